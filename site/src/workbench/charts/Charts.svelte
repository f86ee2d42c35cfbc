<script lang="ts">
  import type { Outcome } from '#engine/results';
  import { t } from '../../i18n/language.ts';
  import Section from '../../ui/Section.svelte';
  import { COMMON } from '../../ui/words.ts';
  import { RESULTS } from '../results/words.ts';
  import Figure from './Figure.svelte';

  interface Props {
    outcome: Outcome;
    names: Map<string, string>;
    selected?: string | null;
  }

  const { outcome, names, selected }: Props = $props();
  const loading = import('./charts.ts');
</script>

{#await loading then { chartsOf }}
  {@const charts = chartsOf(outcome, names)}
  {#if charts.length > 0}
    <Section title={t(RESULTS.charts)}>
      <div>
        {#each charts as chart (chart.key)}<Figure {chart} {selected} />{/each}
      </div>
    </Section>
  {/if}
{:catch}
  <Section title={t(RESULTS.charts)}><p class="note">{t(COMMON.notLoaded)}</p></Section>
{/await}

<style>
  div {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(300px, 100%), 1fr));
    gap: 36px 40px;
  }
</style>
