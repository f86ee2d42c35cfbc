<!-- @component A long page, with links to its parts in the margin of a wide screen. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    contents: { id: string; text: string }[];
    children: Snippet;
  }

  const { label, contents, children }: Props = $props();
</script>

<div class="page">
  <div class="stack">{@render children()}</div>
  {#if contents.length > 1}
    <nav class="screen-only" aria-label={label}>
      <p class="label">{label}</p>
      <ul class="plain" lang="en">
        {#each contents as { id, text } (id)}<li><a href="#{id}">{text}</a></li>{/each}
      </ul>
    </nav>
  {/if}
</div>

<style>
  .page {
    padding-block: clamp(28px, 5vw, 56px) 80px;
  }
  nav {
    display: none;
  }
  a {
    display: block;
    padding-block: 4px;
    color: var(--soft);
    font-size: 13.5px;
    line-height: 1.35;
    text-decoration: none;
  }
  a:hover {
    color: var(--ink);
  }
  @media screen and (min-width: 960px) {
    .page {
      display: grid;
      grid-template-columns: minmax(0, 860px) 240px;
      justify-content: space-between;
      gap: 56px;
    }
    nav {
      position: sticky;
      top: 24px;
      display: block;
      align-self: start;
      max-height: calc(100vh - 48px);
      padding: 0 4px 0 20px;
      overflow: auto;
      border-left: 1px solid var(--rule);
    }
  }
</style>
