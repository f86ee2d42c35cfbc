<!-- @component The steps that need a result, or what stands in for them until there is one. -->
<script lang="ts">
  import { t } from '../i18n/language.ts';
  import Callout from '../ui/Callout.svelte';
  import Refusal from './Refusal.svelte';
  import { COMMON } from '../ui/words.ts';
  import ExportStep from './export/ExportStep.svelte';
  import Report from './export/Report.svelte';
  import PublishStep from './publish/PublishStep.svelte';
  import ResultsStep from './results/ResultsStep.svelte';
  import { RESULTS } from './results/words.ts';
  import { useSession } from './session.svelte.ts';
  import type { Step } from './steps.ts';

  const { step }: { step: Step } = $props();
  const session = useSession();
  const { files, finished } = $derived(session.project);
  const { value: presentation, error } = $derived(session.presentation);
  const isWaiting = $derived(session.run.where || session.inspection.isBusy || session.presentation.isBusy);
</script>

{#if presentation && finished}
  {#if session.isStale}<div class="aside screen-only">
      <Callout tone="caution">{t(RESULTS.stale)}</Callout>
    </div>{/if}
  {#if step === 'results'}
    <ResultsStep {presentation} />
  {:else if step === 'export'}
    <ExportStep {presentation} shown={{ files, finished }} />
  {:else if step === 'report'}
    <Report {presentation} />
  {:else if presentation.model}
    <PublishStep model={presentation.model} shown={{ files, finished }} />
  {:else}
    <div class="aside"><Callout tone="neutral">{t(RESULTS.noMap)}</Callout></div>
  {/if}
{:else if error && !isWaiting}
  <div class="aside"><Refusal notice={error} /></div>
{:else}
  <div class="stack empty">
    <h2>{t(session.run.where ? RESULTS.underWay : isWaiting ? COMMON.loading : RESULTS.none)}</h2>
    {#if !isWaiting}<p class="note">{t(RESULTS.noneNote)}</p>{/if}
  </div>
{/if}

<style>
  .aside {
    margin-top: 24px;
  }
  .empty {
    justify-items: center;
    gap: 6px;
    padding-block: 18vh;
    color: var(--soft);
    text-align: center;
  }
</style>
