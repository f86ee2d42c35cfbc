<!-- @component The chosen area's figures and equation. -->
<script lang="ts">
  import { absenceOf, columnsOf, nameOf, type MapModel } from '#engine/maps';
  import { language, t } from '../../i18n/language.ts';
  import { keyFiguresOf } from './area-figures.ts';
  import Equations from './Equations.svelte';
  import type { Parts } from './parts.ts';
  import { AREA } from './words.ts';

  interface Props {
    parts: Parts;
    model: MapModel;
    selected?: string | null;
    onclear(): void;
  }

  const { parts, model, selected, onclear }: Props = $props();
  const onMap = $derived(model.areas.findIndex(({ id }) => id === selected));
  const area = $derived(parts.ids.indexOf(selected ?? ''));
  let showsAll = $state(false);
  const layers = $derived(
    showsAll ? model.layers.map((layer) => ({ layer, column: columnsOf(layer, language())[0] })) : [],
  );
</script>

<div class="stack panel" aria-live="polite" data-area>
  {#if onMap < 0}
    <p class="note">{t(AREA.prompt)}</p>
  {:else}
    {@const name = nameOf(model.areas[onMap])}
    <div class="heading">
      <h3>{Number.isInteger(Number(name)) ? t(AREA.unnamed(name)) : name}</h3>
      <button class="link" onclick={onclear}>{t(AREA.clear)}</button>
    </div>
    {#if area < 0}
      <p class="note">{t(AREA.leftOut)}</p>
    {:else}
      <dl>
        {#each keyFiguresOf(parts, area) as { label, value, note } (label)}
          <div>
            <dt>{t(label)}</dt>
            <dd><b>{value}</b> {note}</dd>
          </div>
        {/each}
      </dl>
      {#if parts.fit}<Equations fit={parts.fit} local={parts.local && { model: parts.local, area }} />{/if}
    {/if}
    <details bind:open={showsAll}>
      <summary>{t(AREA.all)}</summary>
      <table>
        <tbody>
          {#each layers as { layer, column } (layer.id)}
            <tr>
              <th scope="row">{column.label}</th>
              <td>{column.text(onMap) ?? absenceOf(layer, onMap, language())}</td>
            </tr>
          {/each}
        </tbody>
      </table>
    </details>
  {/if}
</div>

<style>
  .panel {
    gap: 12px;
    padding: 14px 18px;
    border-radius: 6px;
    background: var(--panel);
  }
  .heading {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    gap: 16px;
  }
  h3 {
    min-width: 0;
    font: 600 20px/1.2 var(--serif);
  }
  dl {
    display: flex;
    flex-wrap: wrap;
    gap: 10px 28px;
    color: var(--soft);
    font-size: 12.5px;
  }
  b {
    display: block;
    color: var(--ink);
    font-size: 20px;
    line-height: 1.25;
  }
  summary {
    font-size: 13px;
  }
  td {
    font-variant-numeric: tabular-nums;
    text-align: right;
  }
</style>
