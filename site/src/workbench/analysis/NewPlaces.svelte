<script lang="ts">
  import { t } from '../../i18n/language.ts';
  import { projectFileOf, type ProjectFile } from '../../project/project.ts';
  import FileButton from '../../ui/FileButton.svelte';
  import Section from '../../ui/Section.svelte';
  import { useSession } from '../session.svelte.ts';
  import { ANALYSIS } from './words.ts';

  const session = useSession();
  const { newPlaces } = $derived(session.project);

  /** A result that predicts at the old places goes with them. */
  function set(newPlaces: ProjectFile | undefined): Promise<void> {
    const hasPredicted = session.project.finished?.request.predict !== undefined;
    return session.change({ newPlaces, ...(hasPredicted && { finished: undefined }) });
  }

  async function choose([file]: File[]): Promise<void> {
    session.run.forget();
    await set(await projectFileOf(file.name, file));
  }
</script>

<Section title={t(ANALYSIS.prediction)} note={t(ANALYSIS.predictionNote)}>
  <div class="row">
    <FileButton label={t(ANALYSIS.addPlaces)} onfiles={choose} />
    {#if newPlaces}
      <button class="link" onclick={() => set(undefined)}>
        {t(ANALYSIS.remove(newPlaces.name))}
      </button>
    {/if}
  </div>
</Section>
