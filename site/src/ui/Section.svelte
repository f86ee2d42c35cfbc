<!-- @component A titled part of a page. On a wide screen the title stands in the margin, unless `full`. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    note?: string;
    full?: boolean;
    children: Snippet;
  }

  const { title, note, full = false, children }: Props = $props();
</script>

<section class:full>
  <div class="heading">
    <h2>{title}</h2>
    {#if note}<p class="note">{note}</p>{/if}
  </div>
  <div class="stack body">{@render children()}</div>
</section>

<style>
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 18px 48px;
    padding-block: 30px 36px;
  }
  :global(section) + section {
    border-top: 1px solid var(--rule);
  }
  h2 {
    font-size: 22px;
  }
  p {
    margin-top: 6px;
  }
  .body {
    gap: 20px;
  }
  @media screen and (min-width: 900px) {
    section:not(.full) {
      grid-template-columns: 240px minmax(0, 1fr);
    }
  }
  @media print {
    section {
      display: block;
      padding-block: 16px;
    }
    .heading {
      margin-bottom: 10px;
      break-after: avoid;
    }
  }
</style>
