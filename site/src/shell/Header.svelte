<script lang="ts">
  import { afterNavigate } from '$app/navigation';
  import { page } from '$app/state';
  import { language, localPath, t } from '../i18n/language.ts';
  import { SHELL } from './words.ts';

  const LINKS = [
    { path: '/workbench', label: SHELL.workbench },
    { path: '/docs', label: SHELL.methods },
    { path: '/api-reference', label: SHELL.api },
  ];

  // A prerendered page has no query, so it joins the link only in the browser.
  let query = $state('');
  afterNavigate(() => (query = location.search));

  const other = $derived(language() === 'en' ? 'id' : 'en');
</script>

<header class="screen-only">
  <a class="skip button" href="#content">{t(SHELL.skip)}</a>
  <div class="page">
    <a class="name" href={localPath('/')}><img src="/favicon.svg" alt="" width="22" height="22" />Kantong</a>
    <nav aria-label={t(SHELL.navigation)}>
      {#each LINKS as { path, label } (path)}
        {@const href = localPath(path)}
        <a {href} aria-current={page.url.pathname.startsWith(href) ? 'true' : undefined}>{t(label)}</a>
      {/each}
    </nav>
    <a class="language" href={localPath(page.url.pathname, other) + query} lang={other} hreflang={other}>
      {other === 'id' ? 'Bahasa Indonesia' : 'English'}
    </a>
  </div>
</header>

<style>
  header {
    border-bottom: 1px solid var(--rule);
  }
  .page {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    column-gap: 40px;
  }
  .page a {
    padding-block: 18px;
    color: var(--soft);
    font-size: 14px;
    font-weight: 500;
    text-decoration: none;
    outline-offset: -8px;
  }
  .page a:hover,
  .page [aria-current] {
    color: var(--ink);
  }
  [aria-current] {
    box-shadow: 0 1px var(--ink);
  }
  .page .name {
    display: flex;
    align-items: center;
    gap: 7px;
    padding-block: 12px;
    color: var(--ink);
    font: 650 23px/1 var(--serif);
    letter-spacing: -0.015em;
  }
  nav {
    display: flex;
    gap: 26px;
  }
  .language {
    margin-left: auto;
  }
  .skip {
    position: absolute;
    top: 8px;
    left: 8px;
    z-index: 5;
  }
  .skip:not(:focus) {
    translate: 0 -200%;
  }
  @media (max-width: 620px) {
    nav {
      order: 1;
      width: 100%;
    }
    .page nav a {
      padding-block: 2px 10px;
    }
    .page a {
      padding-block: 14px;
      outline-offset: -2px;
    }
  }
</style>
