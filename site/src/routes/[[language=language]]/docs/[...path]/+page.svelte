<script lang="ts">
  import Article from '../../../../docs/Article.svelte';
  import WithContents from '../../../../docs/WithContents.svelte';
  import { DOCS } from '../../../../docs/words.ts';
  import { language, localPath, t } from '../../../../i18n/language.ts';
  import type { PageProps } from './$types';

  const { data }: PageProps = $props();
</script>

<svelte:head>
  <title>{data.article.title} · Kantong</title>
  <meta name="description" content={data.article.summary.replaceAll('`', '')} />
</svelte:head>

<WithContents label={t(DOCS.onThisPage)} contents={data.article.headings}>
  <p><a class="link" href={localPath('/docs')}>{t(DOCS.title)}</a></p>
  {#if language() !== 'en'}<p class="note">{t(DOCS.englishOnly)}</p>{/if}
  <Article article={data.article} />
</WithContents>
