<script lang="ts">
  import '@fontsource-variable/inter/wght.css';
  import '@fontsource-variable/source-serif-4/opsz.css';
  import '../styles/base.css';
  import '../styles/controls.css';
  import '../styles/tables.css';
  import type { Snippet } from 'svelte';
  import { language } from '../i18n/language.ts';
  import Footer from '../shell/Footer.svelte';
  import Header from '../shell/Header.svelte';

  const { children }: { children: Snippet } = $props();

  $effect(() => {
    document.documentElement.lang = language();
  });
</script>

<Header />
<main id="content" tabindex="-1">{@render children()}</main>
<Footer />

<style>
  main {
    min-height: calc(100vh - 58px);
  }
</style>
