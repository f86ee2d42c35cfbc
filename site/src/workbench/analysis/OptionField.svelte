<script lang="ts">
  import { t } from '../../i18n/language.ts';
  import Checkbox from '../../ui/Checkbox.svelte';
  import Chips from '../../ui/Chips.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import Select from '../../ui/Select.svelte';
  import { choicesOf, type Field, type Situation } from './field.ts';
  import { ANALYSIS } from './words.ts';

  interface Props {
    field: Field;
    situation: Situation;
    onchange(value: unknown): void;
  }

  const { field, situation, onchange }: Props = $props();

  /** Stands for a number that has yet to be typed. */
  const BLANK = '';

  const label = $derived(t(field.label));
  const hint = $derived(field.hint && t(field.hint));
  const value = $derived(situation.valueOf(field.path));
  const listed = $derived(
    choicesOf(field, situation).map((choice) => ({ ...choice, label: t(choice.label) })),
  );
  const chosen = $derived(listed.find((choice) => JSON.stringify(choice.value) === JSON.stringify(value)));
</script>

{#if field.kind === 'step'}
  <div class="wide"><Checkbox {label} checked={value === true} {onchange} /></div>
{:else if field.kind === 'choices'}
  {@const choices = listed.map((choice) => ({ ...choice, value: String(choice.value) }))}
  <Chips {label} {hint} value={value as string[]} {choices} {onchange} />
{:else if field.kind === 'choice'}
  {@const choices = field.orNumber ? [...listed, { value: BLANK, label: t(field.orNumber) }] : listed}
  <Select {label} {hint} value={chosen ? chosen.value : BLANK} {choices} {onchange} />
  {#if field.orNumber && !chosen}
    <NumberField label={t(ANALYSIS.value(label))} {value} onchange={(typed) => onchange(typed ?? BLANK)} />
  {/if}
{:else}
  <NumberField {label} {hint} {value} isList={field.kind === 'numbers'} {onchange} />
{/if}
