<script lang="ts">
  import type { FitResult, LocalFit } from '#engine/contract';
  import { figure } from '../../i18n/figures.ts';
  import { t } from '../../i18n/language.ts';
  import { equationsOf } from './equations.ts';
  import { AREA } from './words.ts';

  const { fit, local }: { fit: FitResult; local?: { model: LocalFit; area: number } } = $props();
  const status = $derived(local?.model.status[local.area]);

  function signed(estimate: number | null, isFirst: boolean): string {
    if (isFirst || estimate === null) return figure(estimate);
    return `${estimate < 0 ? '−' : '+'} ${figure(Math.abs(estimate))}`;
  }
</script>

<div class="stack">
  <p class="note">{t(local ? AREA.localEquation : AREA.globalEquation)}. {t(AREA.bold)}</p>
  {#if status !== 'failed'}
    {#each equationsOf(fit, t(AREA.zero), local) as { left, terms } (left)}
      <p class="equation">
        {left} =
        {#each terms as { name, estimate, isSignificant }, position (position)}
          {position > 0 ? ' ' : ''}<span class:isSignificant>
            {signed(estimate, position === 0)} <i>{name}</i>
          </span>
        {/each}
      </p>
    {/each}
  {/if}
  {#if status === 'failed' || status === 'penalised'}<p class="note">{t(AREA[status])}</p>{/if}
</div>

<style>
  div {
    gap: 4px;
  }
  .equation {
    padding-left: 1.5em;
    font: 16px/1.5 var(--serif);
    text-indent: -1.5em;
  }
  span {
    display: inline-block;
    max-width: 100%;
    text-indent: 0;
  }
  i {
    font: 0.84em var(--sans);
  }
  .isSignificant,
  .isSignificant i {
    font-weight: 650;
  }
</style>
