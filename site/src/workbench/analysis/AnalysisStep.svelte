<script lang="ts">
  import type { OperationName } from '#engine/operations';
  import { t } from '../../i18n/language.ts';
  import Callout from '../../ui/Callout.svelte';
  import Cards from '../../ui/Cards.svelte';
  import Section from '../../ui/Section.svelte';
  import { useSession } from '../session.svelte.ts';
  import { FIELDS } from './fields/index.ts';
  import NewPlaces from './NewPlaces.svelte';
  import OptionGroup from './OptionGroup.svelte';
  import { responsesOf } from './request.ts';
  import ExposureKind from './ExposureKind.svelte';
  import { ANALYSIS, OPERATIONS } from './words.ts';

  const session = useSession();
  const { operation, options, columns } = $derived(session.project);

  const choices = $derived(
    Object.entries(OPERATIONS).map(([value, { name, description }]) => ({
      value: value as OperationName,
      label: t(name),
      description: t(description),
      badge: value === 'study' ? t(ANALYSIS.recommended) : undefined,
    })),
  );
</script>

<Section title={t(ANALYSIS.kind)} note={t(ANALYSIS.kindNote)}>
  <Cards
    label={t(ANALYSIS.kind)}
    value={operation}
    {choices}
    onchange={(operation) => session.change({ operation })}
  />
  {#if responsesOf(session.project).length < columns.responses.length}
    <Callout tone="caution">{t(ANALYSIS.firstOnly(columns.responses[0].column))}</Callout>
  {/if}
  {#if Object.keys(options[operation] ?? {}).length > 0}
    <p>
      <button class="link" onclick={() => session.change({ options: { ...options, [operation]: {} } })}>
        {t(ANALYSIS.reset)}
      </button>
    </p>
  {/if}
</Section>
{#if operation === 'scan'}<ExposureKind />{/if}
{#each FIELDS[operation] as group (group)}<OptionGroup {group} />{/each}
{#if operation === 'fit'}<NewPlaces />{/if}
