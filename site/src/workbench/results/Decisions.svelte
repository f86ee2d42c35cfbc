<script lang="ts">
  import type { Decision } from '#engine/contract';
  import { worded } from '../wording.ts';

  const { decisions }: { decisions: Decision[] } = $props();
</script>

<ol class="stack">
  {#each decisions as decision (decision)}<li>{worded(decision)}</li>{/each}
</ol>

<style>
  ol {
    gap: 8px;
    max-width: 84ch;
    padding-left: 1.5em;
    font-size: 14px;
  }
  li::marker {
    color: var(--soft);
  }
</style>
