<script lang="ts">
  import { t } from '../../i18n/language.ts';
  import { projectFileOf } from '../../project/project.ts';
  import FileButton from '../../ui/FileButton.svelte';
  import Section from '../../ui/Section.svelte';
  import { useSession } from '../session.svelte.ts';
  import { ANALYSIS } from './words.ts';

  const session = useSession();
  const { newPlaces } = $derived(session.project);

  async function choose([file]: File[]): Promise<void> {
    session.run.forget();
    await session.change({ newPlaces: await projectFileOf(file.name, file) });
  }
</script>

<Section title={t(ANALYSIS.prediction)} note={t(ANALYSIS.predictionNote)}>
  <div class="row">
    <FileButton label={t(ANALYSIS.addPlaces)} onfiles={choose} />
    {#if newPlaces}
      <button class="link" onclick={() => session.change({ newPlaces: undefined })}>
        {t(ANALYSIS.remove(newPlaces.name))}
      </button>
    {/if}
  </div>
</Section>
