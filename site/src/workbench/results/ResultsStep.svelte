<script lang="ts">
  import { nameOf } from '#engine/maps';

  import type { Presentation } from '../../engine/present.ts';
  import { t } from '../../i18n/language.ts';
  import type { Project } from '../../project/project.ts';
  import Callout from '../../ui/Callout.svelte';
  import MapView from '../../ui/Map.svelte';
  import Section from '../../ui/Section.svelte';
  import Charts from '../charts/Charts.svelte';
  import { useSession } from '../session.svelte.ts';
  import AreaPanel from './AreaPanel.svelte';
  import Byline from './Byline.svelte';
  import Decisions from './Decisions.svelte';
  import Findings from './Findings.svelte';
  import { partsOf } from './parts.ts';
  import SummaryTable from './SummaryTable.svelte';
  import { layerFor } from './finding-layers.ts';
  import { RESULTS } from './words.ts';

  const { presentation }: { presentation: Presentation } = $props();
  const session = useSession();
  const { outcome, tables, warnings } = $derived(presentation);
  const { view, credit } = $derived(session.project);
  const model = $derived(presentation.model && { ...presentation.model, source: credit });
  const parts = $derived(partsOf(outcome));
  const names = $derived(new Map(model?.areas.map((area) => [area.id, nameOf(area)])));

  /** A study has many tables, of which these matter to every reader. */
  const LEADING = ['effects', 'clusters', 'highest-rates', 'models', 'groups'];
  const folded = $derived(
    outcome.operation === 'study' ? tables.filter(({ key }) => !LEADING.includes(key)) : [],
  );

  let mapColumn: HTMLElement;
  let mapHeight = $state(0);

  const look = (changes: Project['view']): unknown => session.update({ view: { ...view, ...changes } });

  function showLayer(layer: string): void {
    look({ layer });
    mapColumn.scrollIntoView({ block: 'nearest' });
  }
</script>

<div class="opening">
  <section class="stack">
    <div>
      <h2>{t(RESULTS.findings)}</h2>
      <Byline />
    </div>
    <Findings {outcome} {warnings}>
      {#snippet action(statement)}
        {@const layer = model && layerFor(statement, model, parts)}
        {#if layer}
          <button class="link" onclick={() => showLayer(layer.id)}>
            {t(RESULTS.showOnMap)}<span class="unseen">: {t(layer.label)}</span>
          </button>
        {/if}
      {/snippet}
    </Findings>
  </section>
  <section
    class="stack map"
    bind:this={mapColumn}
    bind:clientHeight={mapHeight}
    style:--height="{mapHeight}px"
  >
    <h2 class="unseen">{t(RESULTS.map)}</h2>
    {#if model}
      <MapView {model} {...view} onchange={look} />
      <AreaPanel {parts} {model} selected={view.selected} onclear={() => look({ selected: null })} />
    {:else}
      <Callout tone="neutral">{t(RESULTS.noMap)}</Callout>
    {/if}
  </section>
</div>
<Charts {outcome} {names} selected={view.selected} />
<Section title={t(RESULTS.tables)}>
  {#each tables.filter((table) => !folded.includes(table)) as table (table.key)}<SummaryTable
      {table}
    />{/each}
  {#if folded.length > 0}
    <details>
      <summary>{t(RESULTS.moreTables(folded.length))}</summary>
      <div class="stack">
        {#each folded as table (table.key)}<SummaryTable {table} />{/each}
      </div>
    </details>
  {/if}
</Section>
{#if outcome.operation === 'study'}
  <Section title={t(RESULTS.decisions)} note={t(RESULTS.decisionsNote)}>
    <Decisions decisions={outcome.result.decisions} />
  </Section>
{/if}

<style>
  .opening {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: start;
    gap: 32px 48px;
    padding-block: 28px 40px;
    border-bottom: 1px solid var(--rule);
  }
  h2 {
    margin-bottom: 4px;
    font-size: 22px;
  }
  .link {
    min-height: 0;
    margin-left: 2px;
    font: 13px var(--sans);
    white-space: nowrap;
  }
  .map {
    gap: 10px;
  }
  @media (min-width: 960px) {
    .opening {
      grid-template-columns: minmax(0, 5fr) minmax(0, 7fr);
    }
    .map {
      position: sticky;
      /* A map taller than the window sticks by its foot, so that all of it can be reached. */
      top: min(16px, 100vh - var(--height) - 16px);
    }
  }
</style>
