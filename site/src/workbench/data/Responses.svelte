<!-- @component Each response beside its own exposure. -->
<script lang="ts">
  import type { Preview, Roles } from '#engine/files';
  import { t } from '../../i18n/language.ts';
  import type { Columns } from '../../project/project.ts';
  import Select from '../../ui/Select.svelte';
  import { COMMON } from '../../ui/words.ts';
  import { ROLES } from './words.ts';

  interface Props {
    columns: Columns;
    profiles: Preview['columns'];
    roles: Roles;
    onchange(changes: Partial<Columns>): void;
  }

  const { columns, profiles, roles, onchange }: Props = $props();
  const { responses } = $derived(columns);
  const rows: Partial<Columns['responses'][number]>[] = $derived(responses.length > 0 ? responses : [{}]);

  const choices = (list: typeof profiles) => list.map(({ name }) => ({ value: name, label: name }));
  const numeric = $derived(profiles.filter(({ type }) => type !== 'text'));
  const spare = $derived(
    roles.counts.find((name) => !responses.some((response) => Object.values(response).includes(name))),
  );

  function set(position: number, column: string | undefined, exposure: string | undefined): void {
    if (column === undefined) return;
    const isNewExposure = position === 0 && exposure !== responses[0]?.exposure;
    onchange({
      responses: responses.toSpliced(position, 1, { column, exposure }),
      predictors: columns.predictors.filter((name) => name !== column && name !== exposure),
      ...(isNewExposure && {
        exposureKind: exposure && exposure === roles.expected ? 'expected' : 'population',
      }),
    });
  }
</script>

{#each rows as { column, exposure }, position (position)}
  {@const number = rows.length > 1 ? ` ${position + 1}` : ''}
  <div class="fields">
    <Select
      label={t(ROLES.response) + number}
      hint={position === 0 ? t(ROLES.responseHint) : undefined}
      value={column}
      choices={[
        ...(column ? [] : [{ value: undefined, label: t(ROLES.choose) }]),
        ...choices(position > 0 ? numeric : profiles),
      ]}
      onchange={(chosen) =>
        set(position, chosen, column || chosen === roles.exposure ? exposure : roles.exposure)}
    />
    {#if column && !columns.levels}
      <Select
        label={t(ROLES.exposure) + number}
        hint={position === 0 ? t(ROLES.exposureHint) : undefined}
        value={exposure}
        choices={[{ value: undefined, label: t(COMMON.none) }, ...choices(numeric)]}
        onchange={(chosen) => set(position, column, chosen)}
      />
    {/if}
    {#if column && position > 0}
      <button class="link" onclick={() => onchange({ responses: responses.toSpliced(position, 1) })}>
        {t(ROLES.removeResponse(column))}
      </button>
    {:else if column && spare && !columns.levels}
      <button class="link" onclick={() => set(responses.length, spare, exposure)}>
        {t(ROLES.addResponse)}
      </button>
    {/if}
  </div>
{/each}

<style>
  button {
    justify-self: start;
  }
  @media (min-width: 1130px) {
    button {
      margin-top: 32px;
    }
  }
</style>
