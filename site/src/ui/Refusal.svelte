<script lang="ts">
  import { messageIn, type Notice } from '#engine/notices';
  import type { Snippet } from 'svelte';
  import { language } from '../i18n/language.ts';
  import Callout from './Callout.svelte';

  const { notice, children }: { notice?: Notice; children?: Snippet } = $props();
</script>

{#if notice}
  <Callout tone="fault">
    <p>{messageIn(notice, language())}</p>
    {@render children?.()}
  </Callout>
{/if}
