<script lang="ts">
  import type { Notice } from '#engine/notices';
  import type { Snippet } from 'svelte';

  import Callout from '../ui/Callout.svelte';
  import { worded } from './wording.ts';

  const { notice, children }: { notice?: Notice; children?: Snippet } = $props();
</script>

{#if notice}
  <Callout tone="fault">
    <p>{worded(notice)}</p>
    {@render children?.()}
  </Callout>
{/if}
