<!-- @component A label and a hint around one control, which takes the attributes that it is handed. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    hint?: string;
    wide?: boolean;
    children: Snippet<[{ id: string; class: string; 'aria-describedby'?: string }]>;
  }

  const { label, hint, wide = false, children }: Props = $props();
  const id = $props.id();
</script>

<div class:wide>
  <label class="label" for={id}>{label}</label>
  {@render children({ id, class: 'control', 'aria-describedby': hint ? `${id}-hint` : undefined })}
  {#if hint}<p class="note" id="{id}-hint">{hint}</p>{/if}
</div>

<style>
  p {
    margin-top: 5px;
    font-size: 12.5px;
    line-height: 1.4;
  }
</style>
