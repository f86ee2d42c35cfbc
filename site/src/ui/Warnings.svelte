<script lang="ts">
  import { messageIn, type Notice } from '#engine/notices';
  import { language } from '../i18n/language.ts';
  import Callout from './Callout.svelte';

  const { notices }: { notices: Notice[] } = $props();
  const messages = $derived([...new Set(notices.map((notice) => messageIn(notice, language())))]);
</script>

{#if messages.length > 0}
  <Callout tone="caution">
    {#each messages as message (message)}<p>{message}</p>{/each}
  </Callout>
{/if}
