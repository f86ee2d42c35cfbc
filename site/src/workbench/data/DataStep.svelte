<script lang="ts">
  import { t } from '../../i18n/language.ts';
  import Section from '../../ui/Section.svelte';
  import { useSession } from '../session.svelte.ts';
  import FileList from './FileList.svelte';
  import Places from './Places.svelte';
  import PreviewTable from './PreviewTable.svelte';
  import Problems from './Problems.svelte';
  import Roles from './Roles.svelte';
  import { FILES, PLACING, PREVIEW, ROLES } from './words.ts';

  const { onfiles }: { onfiles(files: File[]): void } = $props();
  const session = useSession();
  const { preview } = $derived(session.inspection.value ?? {});
</script>

<Section title={t(FILES.title)} note={t(FILES.note)}><FileList {onfiles} /></Section>
{#if preview}
  {@const size = t(PREVIEW.size(preview.rowCount, preview.columns.length))}
  <Section title={t(ROLES.title)} note={t(ROLES.note)}><Roles {preview} /><Problems {preview} /></Section>
  <Section title={t(PLACING.title)} note={t(PLACING.note)}><Places {preview} /></Section>
  <Section
    title={t(PREVIEW.title)}
    note={preview.rows.length < preview.rowCount ? `${size} ${t(PREVIEW.partly)}` : size}
    full
  >
    <PreviewTable {preview} />
  </Section>
{/if}
