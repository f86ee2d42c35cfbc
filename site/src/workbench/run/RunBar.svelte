<!-- @component Starts, follows and cancels a run, and always says where it runs. -->
<script lang="ts">
  import { t } from '../../i18n/language.ts';
  import Refusal from '../Refusal.svelte';
  import { COMMON } from '../../ui/words.ts';
  import { OPERATIONS } from '../analysis/words.ts';
  import { useSession } from '../session.svelte.ts';
  import { linkTo, type Step } from '../steps.ts';
  import { PLACES, RUN, STAGES } from './words.ts';

  const { step, onfinished }: { step: Step; onfinished(): void } = $props();
  const session = useSession();
  const { run } = session;
  const { place, operation, columns } = $derived(session.project);
  const isRead = $derived(session.columns.length > 0);
  const isReady = $derived(isRead && columns.responses.length > 0);

  const status = $derived.by(() => {
    if (run.where) return `${t(run.progress ? STAGES[run.progress.stage] : RUN.working)}…`;
    if (isRead && !isReady) return t(RUN.needsResponse);
    return t(run.wasCancelled ? RUN.cancelled : RUN[place]);
  });

  // One button both starts and cancels, so that it keeps the focus.
  async function toggle(): Promise<void> {
    if (run.where) run.cancel();
    else if (await run.start()) onfinished();
  }
</script>

<div class="bar screen-only" role="group" aria-label={t(RUN.bar)}>
  {#if run.where}
    {@const { done, total } = run.progress ?? { done: 0, total: 0 }}
    <progress aria-label={status} {...total > 1 && { value: done, max: total }}></progress>
  {/if}
  <div class="page stack">
    <Refusal notice={run.error}>
      {#if run.error?.column && step !== 'data'}<a href={linkTo(session, 'data')}>{t(RUN.seeData)}</a>{/if}
    </Refusal>
    <div class="controls">
      {#if run.where}
        <b class="place">{t(PLACES[run.where])}</b>
      {:else}
        <select
          class="control place"
          aria-label={t(RUN.where)}
          bind:value={() => place, (place) => session.change({ place })}
        >
          <option value="device">{t(PLACES.device)}</option>
          <option value="server">{t(PLACES.server)}</option>
        </select>
      {/if}
      <p class="note" role="status">{status}</p>
      {#if step === 'data' && !run.where}<a class="button" href={linkTo(session, 'analysis')}>
          {t(RUN.options)}
        </a>{/if}
      <button class="button" class:primary={!run.where} disabled={!isReady && !run.where} onclick={toggle}>
        {t(run.where ? COMMON.cancel : OPERATIONS[operation].action)}
      </button>
    </div>
  </div>
</div>

<style>
  .bar {
    position: sticky;
    bottom: 0;
    z-index: 3;
    margin-top: auto;
    padding-block: 12px;
    border-top: 1px solid var(--rule);
    background: #fff;
    box-shadow: 0 -6px 18px #1c25300d;
  }
  .stack {
    gap: 10px;
  }
  .controls {
    display: flex;
    align-items: center;
    gap: 4px 12px;
  }
  .place {
    width: auto;
    font-size: 14px;
  }
  /* Undoes the page's scroll padding, which would otherwise make focusing the bar scroll the page. */
  .controls > * {
    scroll-margin-bottom: -140px;
  }
  p {
    flex: 1;
    max-width: none;
  }
  button {
    min-width: 150px;
  }
  progress {
    position: absolute;
    top: -2px;
    width: 100%;
    height: 3px;
    border: 0;
    background: var(--rule);
    appearance: none;
  }
  progress:indeterminate {
    background: linear-gradient(90deg, var(--rule) 35%, var(--brand), var(--rule) 65%) 0 / 200%;
    animation: sweep 1.6s linear infinite;
  }
  progress::-webkit-progress-bar {
    background: none;
  }
  progress::-webkit-progress-value {
    background: var(--brand);
  }
  progress::-moz-progress-bar {
    background: var(--brand);
  }
  @keyframes sweep {
    to {
      background-position: -200%;
    }
  }
  @media (prefers-reduced-motion) {
    progress:indeterminate {
      animation: none;
    }
  }
  @media (max-width: 620px) {
    .bar {
      padding-block: 10px 6px;
    }
    .controls {
      flex-wrap: wrap;
      column-gap: 8px;
    }
    .place,
    button {
      flex: 1;
      min-width: 0;
      padding-left: 8px;
    }
    button {
      padding-right: 8px;
    }
    p {
      flex-basis: 100%;
      order: 1;
    }
    .controls a {
      display: none;
    }
  }
</style>
