<!-- @component What only the scan needs to know about the columns. -->
<script lang="ts">
  import { t } from '../../i18n/language.ts';
  import type { Columns } from '../../project/project.ts';
  import Chips from '../../ui/Chips.svelte';
  import Section from '../../ui/Section.svelte';
  import Select from '../../ui/Select.svelte';
  import { useSession } from '../session.svelte.ts';
  import { ANALYSIS } from './words.ts';

  const session = useSession();
  const { columns } = $derived(session.project);
  const response = $derived(columns.responses.at(0));
  const candidates = $derived(
    session.columns
      .filter(({ name, type, levels }) => levels ?? (type === 'count' && name !== response?.column))
      .filter(
        ({ name }) => name !== response?.exposure && name !== session.inspection.value?.preview?.roles.id,
      )
      .map(({ name }) => ({ value: name, label: name })),
  );

  const set = (changes: Partial<Columns>): unknown => session.change({ columns: { ...columns, ...changes } });
</script>

{#if response?.exposure || candidates.length > 0}
  <Section title={t(ANALYSIS.counts)}>
    <div class="fields">
      {#if response?.exposure}
        <Select
          label={t(ANALYSIS.exposureKind(response.exposure))}
          value={columns.exposureKind}
          choices={(['population', 'expected'] as const).map((value) => ({
            value,
            label: t(ANALYSIS[value]),
          }))}
          onchange={(exposureKind) => set({ exposureKind })}
        />
      {/if}
      {#if candidates.length > 0}
        <Chips
          label={t(ANALYSIS.strata)}
          hint={t(ANALYSIS.strataHint)}
          value={columns.strata}
          choices={candidates}
          onchange={(strata) => set({ strata })}
        />
      {/if}
    </div>
  </Section>
{/if}
