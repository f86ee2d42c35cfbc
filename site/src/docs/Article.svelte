<script lang="ts">
  import type { Article } from './markdown.ts';

  const { article }: { article: Article } = $props();
</script>

<article lang="en">
  <h1>{article.title}</h1>
  <!-- eslint-disable-next-line svelte/no-at-html-tags -- the project's own documents -->
  {@html article.html}
</article>

<style>
  article {
    font: 18px/1.6 var(--serif);
  }
  article :global {
    :is(p, ul, ol, pre, .scroller, blockquote) {
      margin-block: 16px;
    }
    :is(p, ul, ol) {
      max-width: 70ch;
    }
    li {
      margin-block: 6px;
    }
    h2 {
      margin-top: 44px;
    }
    :is(h3, h4) {
      margin-top: 30px;
      font: 600 16px/1.35 var(--sans);
    }
    :is(p, li) code {
      padding: 1px 4px;
      border-radius: 3px;
      background: var(--panel);
      font-size: 0.78em;
    }
    img {
      max-width: 100%;
      border: 1px solid var(--rule);
    }
    [align='right'] {
      font-variant-numeric: tabular-nums;
      text-align: right;
    }
  }
</style>
