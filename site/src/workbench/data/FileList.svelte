<script lang="ts">
  import { formatNumber } from '#engine/notices';
  import { language, t } from '../../i18n/language.ts';
  import type { ProjectFile } from '../../project/project.ts';
  import FileButton from '../../ui/FileButton.svelte';
  import Refusal from '../Refusal.svelte';
  import Warnings from '../Warnings.svelte';
  import { useSession } from '../session.svelte.ts';
  import ReadingOptions from './ReadingOptions.svelte';
  import { FILES } from './words.ts';

  const { onfiles }: { onfiles(files: File[]): void } = $props();
  const session = useSession();
  const { inspection } = session;
  const { files, areas } = $derived(session.project);
  const { read, preview, error = inspection.error } = $derived(inspection.value ?? {});

  function describe({ name, content: { size } }: ProjectFile): string {
    // What a zip holds is listed under its own names, which no dropped file has.
    const isUnpacked = (file: { name: string }): boolean => !files.some((own) => own.name === file.name);
    const held =
      read?.files.filter((file) => file.name === name || (/\.zip$/i.test(name) && isUnpacked(file))) ?? [];
    const used = held.filter(({ kind }) => kind !== 'ignored');
    const kinds = new Set((used.length > 0 ? used : held).map(({ kind }) => t(FILES[kind])));
    const [amount, unit] = size < 1e6 ? [Math.ceil(size / 1e3), 'kB'] : [size / 1e6, 'MB'];
    return [...kinds, `${formatNumber(amount, language())} ${unit}`].join(' · ');
  }
</script>

<div class="files">
  <ul class="plain">
    {#each files as file (file.id)}
      <li>
        <p><b>{file.name}</b> <span class="note">{describe(file)}</span></p>
        <button class="link" onclick={() => session.changeFiles(files.filter((other) => other !== file))}>
          {t(FILES.remove)}<span class="unseen"> {file.name}</span>
        </button>
      </li>
    {/each}
  </ul>
  <FileButton label={t(FILES.add)} {onfiles} />
</div>
{#if inspection.isBusy && !inspection.value}<p class="note" role="status">{t(FILES.reading)}</p>{/if}
<Refusal notice={error}>
  {#if Object.values(areas).some((value) => value !== undefined)}
    <button class="link" onclick={() => session.change({ areas: {} })}>{t(FILES.reset)}</button>
  {/if}
</Refusal>
<Warnings notices={[...(read?.warnings ?? []), ...(preview?.warnings ?? [])]} />
<ReadingOptions />

<style>
  .files {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    gap: 12px 40px;
  }
  ul {
    flex: 1 1 300px;
    min-width: 0;
  }
  li {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    gap: 16px;
    padding-block: 7px;
    border-bottom: 1px solid var(--rule);
  }
  li p {
    min-width: 0;
  }
  b {
    margin-right: 8px;
    font-size: 14px;
  }
  span.note {
    white-space: nowrap;
  }
</style>
