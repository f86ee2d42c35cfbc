<!-- @component The project's name, whether it is saved, and the steps. -->
<script lang="ts">
  import { localPath, t } from '../i18n/language.ts';
  import Dialog from '../ui/Dialog.svelte';
  import Field from '../ui/Field.svelte';
  import { useSession } from './session.svelte.ts';
  import { linkTo, type Step } from './steps.ts';
  import { STEP_NAMES, WORKBENCH } from './words.ts';

  const { step }: { step: Step } = $props();
  const session = useSession();
  const TABS = ['data', 'analysis', 'results', 'export', 'publish'] as const;

  let newTitle: string | undefined = $state();

  function rename(isConfirmed: boolean): void {
    if (isConfirmed && newTitle?.trim()) void session.change({ title: newTitle.trim() });
    newTitle = undefined;
  }
</script>

<div class="heading">
  <div class="page">
    <div class="title">
      <h1>{t(session.project.title)}</h1>
      <p class="row note">
        {#if 'example' in session.address}
          <span>{t(WORKBENCH.example)}</span>
        {:else if session.saving !== 'failed'}
          <span data-saving={session.saving}>{t(WORKBENCH[session.saving])}</span>
        {/if}
        <button class="link" onclick={() => (newTitle = t(session.project.title))}>
          {t(WORKBENCH.rename)}
        </button>
        <a class="link" href={localPath('/workbench')}>{t(WORKBENCH.projects)}</a>
      </p>
    </div>
    <nav aria-label={t(WORKBENCH.steps)}>
      {#each TABS as tab (tab)}
        <a href={linkTo(session, tab)} aria-current={tab === step ? 'step' : undefined}>
          {t(STEP_NAMES[tab])}
        </a>
      {/each}
    </nav>
  </div>
</div>

{#if newTitle !== undefined}
  <Dialog title={t(WORKBENCH.rename)} action={t(WORKBENCH.rename)} onanswer={rename}>
    <Field label={t(WORKBENCH.name)}>
      {#snippet children(attributes)}<input
          {...attributes}
          required
          maxlength="200"
          bind:value={newTitle}
        />{/snippet}
    </Field>
  </Dialog>
{/if}

<style>
  .heading {
    padding-top: 22px;
    border-bottom: 1px solid var(--rule);
    background: var(--panel);
  }
  .title {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    justify-content: space-between;
    gap: 4px 32px;
  }
  h1 {
    min-width: 0;
    font-size: clamp(24px, 3vw, 32px);
  }
  p {
    align-items: baseline;
    gap: 0 16px;
  }
  p .link {
    font-size: 13px;
  }
  nav {
    display: flex;
    gap: clamp(8px, 5.4vw, 32px);
    margin-top: 8px;
  }
  nav a {
    margin-bottom: -1px;
    padding-block: 10px;
    border-bottom: 2px solid transparent;
    color: var(--soft);
    font-size: 14.5px;
    font-weight: 550;
    text-decoration: none;
  }
  nav a:hover,
  nav [aria-current] {
    color: var(--ink);
  }
  nav [aria-current] {
    border-color: var(--brand);
  }
</style>
