<script lang="ts">
  import type { AreasSettings } from '#engine/contract';
  import type { Preview } from '#engine/files';
  import { t } from '../../i18n/language.ts';
  import Callout from '../../ui/Callout.svelte';
  import Select from '../../ui/Select.svelte';
  import { COMMON } from '../../ui/words.ts';
  import { useSession } from '../session.svelte.ts';
  import Coordinates from './Coordinates.svelte';
  import Join from './Join.svelte';
  import { PLACING, ROLES } from './words.ts';

  const { preview }: { preview: Preview } = $props();
  const session = useSession();
  const { areas } = $derived(session.project);
  const { join, read } = $derived(session.inspection.value ?? {});
  const hasBoundaries = $derived(read?.layer !== undefined);

  const set = (changes: AreasSettings): unknown => session.change({ areas: { ...areas, ...changes } });
  const orAutomatic = (names: string[]) => [
    { value: undefined, label: t(COMMON.automatic) },
    ...names.map((name) => ({ value: name, label: name })),
  ];
</script>

{#if join}
  <Join {join} matches={areas.matches} onchange={(matches) => set({ matches, boundaryId: join.property })} />
{:else if !hasBoundaries && !areas.location && !preview.roles.location}
  <Callout tone="caution">{t(PLACING.nowhere)}</Callout>
{/if}
<Coordinates {preview} {hasBoundaries} chosen={areas.location} onchange={(location) => set({ location })} />
<details>
  <summary>{t(PLACING.more)}</summary>
  <div class="fields">
    <Select
      label={t(ROLES.id)}
      value={areas.id}
      choices={orAutomatic(preview.columns.map(({ name }) => name))}
      onchange={(id) => set({ id, matches: undefined })}
    />
    {#if join}
      <Select
        label={t(PLACING.boundaryId)}
        value={areas.boundaryId}
        choices={orAutomatic(join.properties)}
        onchange={(boundaryId) => set({ boundaryId, matches: undefined })}
      />
      <Select
        label={t(PLACING.contiguity)}
        value={areas.contiguity ?? 'rook'}
        choices={(['rook', 'queen'] as const).map((value) => ({ value, label: t(PLACING[value]) }))}
        onchange={(contiguity) => set({ contiguity })}
      />
    {/if}
    <Select
      label={t(PLACING.islands)}
      value={areas.islands ?? 'keep'}
      choices={(['keep', 'link'] as const).map((value) => ({ value, label: t(PLACING[value]) }))}
      onchange={(islands) => set({ islands })}
    />
  </div>
</details>
