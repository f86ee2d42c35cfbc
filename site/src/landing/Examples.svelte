<script lang="ts">
  import type { Snippet } from 'svelte';
  import { localPath, t } from '../i18n/language.ts';
  import { EXAMPLES } from '../project/examples.ts';
  import { EXAMPLE_KINDS } from './words.ts';

  /** Fills the last place of the grid. */
  const { children }: { children?: Snippet } = $props();
</script>

<ul class="plain">
  {#each EXAMPLES as { key, title, description } (key)}
    <li>
      <img src="/thumbnails/{key}.svg" alt="" width="420" height="280" loading="lazy" />
      <div>
        <p class="eyebrow">{t(EXAMPLE_KINDS[key] ?? '')}</p>
        <h3><a href="{localPath('/workbench')}?example={key}">{t(title)}</a></h3>
        <p class="note">{t(description)}</p>
      </div>
    </li>
  {/each}
  {#if children}<li class="last">{@render children()}</li>{/if}
</ul>

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(240px, 1fr));
    gap: 36px 28px;
  }
  li {
    position: relative;
    display: grid;
    align-content: start;
    gap: 12px;
  }
  img {
    width: 100%;
    height: auto;
    border: 1px solid var(--rule);
    border-radius: 6px;
  }
  li:hover img {
    border-color: var(--edge);
  }
  .eyebrow {
    font-size: 11px;
  }
  h3 {
    margin-block: 2px 4px;
    font: 600 18px/1.25 var(--serif);
  }
  a {
    color: inherit;
    text-decoration: none;
  }
  a:hover {
    text-decoration: underline 1px;
  }
  .last {
    display: block;
  }
  /* The whole card is the link. */
  a::after {
    content: '';
    position: absolute;
    inset: 0;
  }
  @media (max-width: 560px) {
    ul {
      gap: 22px;
    }
    li {
      grid-template-columns: 112px minmax(0, 1fr);
      gap: 14px;
    }
  }
</style>
