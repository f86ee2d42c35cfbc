<!-- @component Lets something wide scroll by itself, from the keyboard too. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { label, height, children }: { label: string; height?: string; children: Snippet } = $props();
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div class="scroller" role="group" aria-label={label} tabindex="0" style:max-height={height}>
  {@render children()}
</div>
