<script lang="ts">
  import { t } from '../../i18n/language.ts';
  import type { Chart } from './chart.ts';

  const { chart, selected }: { chart: Chart; selected?: string | null } = $props();

  /** Below this the margins would leave no room. The drawing is scaled down instead. */
  const NARROWEST = 240;
  let width = $state(0);

  function draw(frame: HTMLElement): void {
    if (width > 0) frame.replaceChildren(chart.draw(Math.max(width, NARROWEST), selected));
  }
</script>

<figure class:wide={chart.isWide} data-chart={chart.key}>
  <figcaption>
    <h3>{t(chart.title)}</h3>
    <p class="note">{chart.notes.map(t).join(' ')}</p>
  </figcaption>
  <div role="img" aria-label={t(chart.title)} bind:clientWidth={width} {@attach draw}></div>
</figure>

<style>
  figure {
    display: grid;
    grid-row: span 2;
    grid-template: subgrid / minmax(0, 1fr);
    gap: 10px;
    break-inside: avoid;
  }
  .wide {
    grid-column: 1 / -1;
  }
  p {
    margin-top: 2px;
  }
</style>
