<!-- @component Only the scan needs to know whether the exposure counts people or expected cases. -->
<script lang="ts">
  import { t } from '../../i18n/language.ts';
  import Section from '../../ui/Section.svelte';
  import Select from '../../ui/Select.svelte';
  import { useSession } from '../session.svelte.ts';
  import { ANALYSIS } from './words.ts';

  const session = useSession();
  const { columns } = $derived(session.project);
  const exposure = $derived(columns.responses.at(0)?.exposure);
</script>

{#if exposure}
  <Section title={t(ANALYSIS.exposure)}>
    <div class="fields">
      <Select
        label={t(ANALYSIS.exposureKind(exposure))}
        value={columns.exposureKind}
        choices={(['population', 'expected'] as const).map((value) => ({ value, label: t(ANALYSIS[value]) }))}
        onchange={(exposureKind) => session.change({ columns: { ...columns, exposureKind } })}
      />
    </div>
  </Section>
{/if}
