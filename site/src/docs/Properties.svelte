<script lang="ts">
  import { SvelteSet } from 'svelte/reactivity';
  import { t } from '../i18n/language.ts';
  import type { Property } from './openapi.ts';
  import Properties from './Properties.svelte';
  import { REFERENCE } from './words.ts';

  const { properties, isInput }: { properties: Property[]; isInput: boolean } = $props();
  const opened = new SvelteSet<string>();
</script>

<dl>
  {#each properties as property (property.name)}
    {@const inner = property.properties()}
    <div>
      <dt>
        <code><b>{property.name}</b></code>
        {#if isInput && property.required}<span>{t(REFERENCE.required)}</span>{/if}
      </dt>
      <dd>
        <code>{property.type}</code>
        {#if property.description}<p lang="en">{property.description}</p>{/if}
        {#if isInput && property.default !== undefined}
          <p>{t(REFERENCE.default)}: <code>{JSON.stringify(property.default)}</code></p>
        {/if}
      </dd>
      {#if inner.length > 0}
        <dd class="inner">
          <details ontoggle={() => opened.add(property.name)}>
            <summary>{t(REFERENCE.fieldsOf(property.name))}</summary>
            {#if opened.has(property.name)}<Properties properties={inner} {isInput} />{/if}
          </details>
        </dd>
      {/if}
    </div>
  {/each}
</dl>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    gap: 0 16px;
    padding-block: 8px;
    border-top: 1px solid var(--rule);
    font-size: 14px;
  }
  dt {
    flex: 0 0 200px;
  }
  dd {
    flex: 1 1 280px;
    min-width: 0;
  }
  dd > code {
    color: var(--soft);
  }
  span {
    margin-left: 4px;
    color: var(--brand);
    font-size: 12px;
  }
  .inner {
    flex-basis: 100%;
    padding-left: 16px;
  }
  summary {
    color: var(--soft);
    font-size: 13px;
    font-weight: 400;
  }
</style>
