<script lang="ts">
  import { localPath, t } from '../../i18n/language.ts';
  import Examples from '../../landing/Examples.svelte';
  import Hero from '../../landing/Hero.svelte';
  import OwnData from '../../landing/OwnData.svelte';
  import { LANDING, PRINCIPLES } from '../../landing/words.ts';
</script>

<svelte:head>
  <title>Kantong · {t(LANDING.title)}</title>
  <meta name="description" content={t(LANDING.lede)} />
</svelte:head>

<Hero />
<div class="page">
  <section class="stack" id="examples">
    <div>
      <h2>{t(LANDING.examples)}</h2>
      <p class="note">{t(LANDING.examplesNote)}</p>
    </div>
    <Examples><OwnData /></Examples>
  </section>
  <section class="stack">
    <h2>{t(LANDING.principles)}</h2>
    <ul class="plain">
      {#each PRINCIPLES as { title, text, link, path } (path)}
        <li>
          <h3>{t(title)}</h3>
          <p>{t(text)}</p>
          <a class="link" href={localPath(path)}>{t(link)}</a>
        </li>
      {/each}
    </ul>
  </section>
</div>

<style>
  section {
    gap: 24px;
    padding-block: clamp(36px, 5vw, 60px);
  }
  section + section {
    border-top: 1px solid var(--rule);
  }
  h2 {
    font-size: clamp(24px, 3vw, 30px);
  }
  .note {
    margin-top: 4px;
    font-size: 14px;
  }
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(260px, 1fr));
    gap: 28px 48px;
  }
  li {
    display: grid;
    grid-template-rows: auto 1fr auto;
    justify-items: start;
    gap: 6px;
  }
  li p {
    color: var(--soft);
    font: 17px/1.5 var(--serif);
  }
</style>
