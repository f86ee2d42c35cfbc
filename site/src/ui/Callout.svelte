<script lang="ts">
  import type { Snippet } from 'svelte';

  const { tone, children }: { tone: 'fault' | 'caution' | 'neutral'; children: Snippet } = $props();
</script>

<div class="stack {tone}" role={tone === 'fault' ? 'alert' : undefined}>{@render children()}</div>

<style>
  div {
    justify-items: start;
    gap: 8px;
    padding: 12px 16px;
    border-radius: 6px;
    background: var(--panel);
    font-size: 14px;
    overflow-wrap: anywhere;
  }
  .fault {
    background: var(--fault-tint);
    color: #6d1508;
  }
  .caution {
    background: var(--caution-tint);
  }
</style>
