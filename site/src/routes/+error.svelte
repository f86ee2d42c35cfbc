<script lang="ts">
  import { page } from '$app/state';
  import { localPath, t } from '../i18n/language.ts';
  import { SHELL } from '../shell/words.ts';

  const title = $derived(t(page.status === 404 ? SHELL.notFound : SHELL.notLoaded));
</script>

<svelte:head><title>{title} · Kantong</title></svelte:head>

<div class="page stack">
  <h1>{title}</h1>
  <p class="lede">{t(SHELL.workIsSafe)}</p>
  <p><a class="button" href={localPath('/')}>{t(SHELL.home)}</a></p>
</div>

<style>
  div {
    padding-block: 80px;
  }
</style>
