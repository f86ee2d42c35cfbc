<script lang="ts">
  import { goto } from '$app/navigation';
  import { onDestroy, untrack } from 'svelte';
  import { noticeOf } from '../engine/messages.ts';
  import { reader } from '../engine/thread.ts';
  import { t } from '../i18n/language.ts';
  import { PROJECT_EXTENSION, projectFileOf } from '../project/project.ts';
  import Callout from '../ui/Callout.svelte';
  import { fileStem } from '../ui/download.ts';
  import DropAnywhere from '../ui/DropAnywhere.svelte';
  import AnalysisStep from './analysis/AnalysisStep.svelte';
  import DataStep from './data/DataStep.svelte';
  import Download from './export/Download.svelte';
  import { EXPORT } from './export/words.ts';
  import Heading from './Heading.svelte';
  import { RESULTS } from './results/words.ts';
  import ResultSteps from './ResultSteps.svelte';
  import RunBar from './run/RunBar.svelte';
  import RunQuestion from './run/RunQuestion.svelte';
  import { provideSession, type Session } from './session.svelte.ts';
  import { isProjectFile } from './sessions.ts';
  import { linkTo, type Step } from './steps.ts';
  import { STEP_NAMES, WORKBENCH } from './words.ts';

  interface Props {
    /** Fixed for the life of the component. */
    session: Session;
    step: Step;
    onprojectfile(files: File[]): void;
  }

  const { session, step, onprojectfile }: Props = $props();
  provideSession(untrack(() => session));
  const { project, run } = $derived(session);

  const isSetting = $derived(step === 'data' || step === 'analysis');
  const needsRun = $derived(
    !project.finished || session.isStale || run.where || run.error || session.presentation.error,
  );

  let isMounted = true;
  onDestroy(() => (isMounted = false));

  async function show(wanted: Step): Promise<void> {
    if (isMounted && step !== wanted) await goto(linkTo(session, wanted));
  }

  /** A file replaces one of the same name, so a mended table can be dropped over the old. */
  async function add(dropped: File[]): Promise<void> {
    if (dropped.some(isProjectFile)) return onprojectfile(dropped);
    try {
      const added = await Promise.all(dropped.map((file) => projectFileOf(file.name, file)));
      const kept = project.files.filter(({ name }) => !added.some((file) => file.name === name));
      void session.changeFiles([...kept, ...added]);
    } catch (error) {
      session.inspection.error = noticeOf(error);
    }
    await show('data');
  }
</script>

<svelte:head><title>{t(STEP_NAMES[step])} · {t(project.title)} · Kantong</title></svelte:head>

<div class="workbench">
  {#if step !== 'report'}<Heading {step} />{/if}
  <div class="page">
    {#if session.saving === 'failed'}
      <div class="unsaved screen-only">
        <Callout tone="caution">
          <Download
            label={t(EXPORT.project)}
            note={t(WORKBENCH.failed)}
            name={fileStem(t(project.title)) + PROJECT_EXTENSION}
            make={() => reader.call('writeProjectFile', project)}
          />
        </Callout>
      </div>
    {/if}
    {#if step === 'data'}
      <DataStep onfiles={add} />
    {:else if step === 'analysis'}
      <AnalysisStep />
    {:else}
      <ResultSteps {step} />
    {/if}
  </div>
  {#if isSetting || needsRun}<RunBar {step} onfinished={() => show('results')} />{/if}
</div>
<p class="unseen" role="status">{session.presentation.value && !run.where ? t(RESULTS.ready) : ''}</p>
<RunQuestion />
<DropAnywhere label={t(WORKBENCH.dropToAdd)} onfiles={add} />

<style>
  @media screen {
    .workbench {
      display: flex;
      flex-direction: column;
      min-height: inherit;
    }
  }
  .unsaved {
    margin-top: 24px;
  }
</style>
