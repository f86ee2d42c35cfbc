<script lang="ts">
  import type { Preview } from '#engine/files';
  import { t } from '../../i18n/language.ts';
  import type { Columns } from '../../project/project.ts';
  import Chips from '../../ui/Chips.svelte';
  import Select from '../../ui/Select.svelte';
  import { COMMON } from '../../ui/words.ts';
  import { useSession } from '../session.svelte.ts';
  import Levels from './Levels.svelte';
  import Responses from './Responses.svelte';
  import { ROLES } from './words.ts';

  const { preview }: { preview: Preview } = $props();
  const session = useSession();
  const { columns, areas, operation } = $derived(session.project);

  const usable = $derived.by(() => {
    const { id, name, location } = preview.roles;
    const placing = [areas.id ?? id, name, ...Object.values(areas.location ?? location ?? {})];
    const used = [
      ...columns.predictors,
      ...columns.strata,
      ...columns.responses.flatMap((response) => Object.values(response)),
    ];
    return preview.columns.filter(
      ({ name, type, levels }) =>
        used.includes(name) || (!placing.includes(name) && (type !== 'text' || levels)),
    );
  });
  const candidates = $derived(
    usable.filter(
      ({ name }) =>
        columns.predictors.includes(name) ||
        !columns.responses.some((response) => Object.values(response).includes(name)),
    ),
  );
  const categorical = $derived(
    candidates.filter(({ name, levels }) => levels && columns.predictors.includes(name)),
  );

  const hasRepeatedIds = $derived(
    columns.strata.length > 0 || preview.problems.some(({ code }) => code === 'repeated-ids'),
  );

  const set = (changes: Partial<Columns>): unknown => session.change({ columns: { ...columns, ...changes } });

  function setReference(name: string, level: string | undefined): void {
    const others = Object.entries(columns.referenceLevels ?? {}).filter(([other]) => other !== name);
    set({ referenceLevels: Object.fromEntries(level === undefined ? others : [...others, [name, level]]) });
  }
</script>

<Responses {columns} profiles={usable} roles={preview.roles} onchange={set} />
{#if columns.levels}<Levels levels={columns.levels} onchange={(levels) => set({ levels })} />{/if}
{#if hasRepeatedIds}
  <Chips
    label={t(ROLES.strata)}
    hint={t(ROLES.strataHint)}
    value={columns.strata}
    choices={candidates.map(({ name }) => ({ value: name, label: name }))}
    onchange={(strata) =>
      set({ strata, predictors: columns.predictors.filter((name) => !strata.includes(name)) })}
  />
{/if}
{#if operation !== 'scan' && candidates.length > 0}
  <div class="fields">
    <Chips
      label={t(ROLES.predictors)}
      value={columns.predictors}
      choices={candidates.map(({ name }) => ({ value: name, label: name }))}
      onchange={(predictors) => set({ predictors })}
    />
    {#each categorical as { name, levels = [] } (name)}
      <Select
        label={t(ROLES.reference(name))}
        value={new Map(Object.entries(columns.referenceLevels ?? {})).get(name)}
        choices={[
          { value: undefined, label: t(COMMON.automatic) },
          ...levels.map((value) => ({ value, label: value })),
        ]}
        onchange={(level) => setReference(name, level)}
      />
    {/each}
  </div>
{/if}
