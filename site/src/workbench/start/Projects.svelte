<script lang="ts">
  import { dateAndTime } from '../../i18n/figures.ts';
  import { t } from '../../i18n/language.ts';
  import { listProjects, type Listed } from '../../project/storage.ts';
  import Dialog from '../../ui/Dialog.svelte';
  import Refusal from '../Refusal.svelte';
  import Section from '../../ui/Section.svelte';
  import { Loader } from '../loader.svelte.ts';
  import { deleteSession } from '../sessions.ts';
  import { linkTo } from '../steps.ts';
  import { START } from './words.ts';

  const projects = new Loader<Listed[]>();
  const deletion = new Loader<unknown>();
  let doomed: Listed | undefined = $state.raw();

  void projects.load(listProjects);

  async function answer(isConfirmed: boolean): Promise<void> {
    const id = doomed?.id;
    doomed = undefined;
    if (!isConfirmed || !id) return;
    await deletion.load(() => deleteSession(id));
    await projects.load(listProjects);
  }
</script>

{#if projects.value?.length}
  <Section title={t(START.saved)} note={t(START.savedNote)}>
    <Refusal notice={deletion.error} />
    <ul class="plain">
      {#each projects.value as project (project.id)}
        <li>
          <a href={linkTo({ address: { project: project.id } })}>{t(project.title)}</a>
          <span class="note">{dateAndTime(project.savedAt)}</span>
          <button class="link" onclick={() => (doomed = project)}>
            {t(START.delete)}<span class="unseen"> {t(project.title)}</span>
          </button>
        </li>
      {/each}
    </ul>
  </Section>
{/if}

{#if doomed}
  <Dialog title={t(START.confirmDelete)} action={t(START.delete)} onanswer={answer}>
    <p>{t(START.deleteWhat(t(doomed.title)))}</p>
  </Dialog>
{/if}

<style>
  li {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0 24px;
    padding-block: 8px;
  }
  li + li {
    border-top: 1px solid var(--rule);
  }
  a {
    flex: 1 1 240px;
    min-width: 0;
    padding-block: 1px;
    font-weight: 600;
    text-decoration: none;
  }
  a:hover {
    text-decoration: underline;
  }
</style>
