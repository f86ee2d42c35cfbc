<script lang="ts">
  import { DOCS } from '../../../docs/words.ts';
  import { language, localPath, t } from '../../../i18n/language.ts';
  import Section from '../../../ui/Section.svelte';
  import type { PageProps } from './$types';

  const { data }: PageProps = $props();

  const isMethod = ({ path }: { path: string }): boolean => path.startsWith('methods/');
  const groups = $derived([
    { title: DOCS.methods, articles: data.articles.filter(isMethod) },
    { title: DOCS.guides, articles: data.articles.filter((article) => !isMethod(article)) },
  ]);
</script>

<svelte:head>
  <title>{t(DOCS.title)} · Kantong</title>
  <meta name="description" content={t(DOCS.lede)} />
</svelte:head>

<div class="page">
  <div class="stack opening">
    <h1>{t(DOCS.title)}</h1>
    <p class="lede">{t(DOCS.lede)}</p>
    {#if language() !== 'en'}<p class="note">{t(DOCS.englishOnly)}</p>{/if}
  </div>
  {#each groups as { title, articles } (title.en)}
    <Section title={t(title)}>
      <ul class="plain" lang="en">
        {#each articles as article (article.path)}
          <li>
            <a href={localPath(`/docs/${article.path}`)}>{article.title}</a>
            <p class="note">
              {#each article.summary.split('`') as piece, position (position)}{#if position % 2}<code>
                    {piece}
                  </code>{:else}{piece}{/if}{/each}
            </p>
          </li>
        {/each}
      </ul>
    </Section>
  {/each}
</div>

<style>
  .page {
    padding-block: clamp(28px, 5vw, 56px) 48px;
  }
  .opening {
    padding-bottom: 32px;
    border-bottom: 1px solid var(--ink);
  }
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(320px, 100%), 1fr));
    gap: 24px 40px;
  }
  a {
    display: inline-block;
    padding-block: 1px;
    font-weight: 600;
    text-decoration: none;
  }
  a:hover {
    text-decoration: underline;
  }
</style>
