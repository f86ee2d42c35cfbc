<script lang="ts">
  import type { Notice } from '#engine/notices';

  import Callout from '../ui/Callout.svelte';
  import { worded } from './wording.ts';

  const { notices }: { notices: Notice[] } = $props();
  const messages = $derived([...new Set(notices.map(worded))]);
</script>

{#if messages.length > 0}
  <Callout tone="caution">
    {#each messages as message (message)}<p>{message}</p>{/each}
  </Callout>
{/if}
