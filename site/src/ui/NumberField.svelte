<!-- @component Text that is not a number is passed on as it is, for the engine to refuse by name. -->
<script lang="ts">
  import { language, t } from '../i18n/language.ts';
  import { readNumber, readNumbers, writeNumber } from '../i18n/typed-numbers.ts';
  import Field from './Field.svelte';
  import { COMMON } from './words.ts';

  interface Props {
    label: string;
    hint?: string;
    value: unknown;
    isList?: boolean;
    onchange(value: unknown): void;
  }

  const { label, hint, value, isList = false, onchange }: Props = $props();
  const items = $derived([value ?? []].flat());
  const text = $derived(items.map((item) => writeNumber(item, language())).join(' '));
  const isInvalid = $derived(items.some((item) => typeof item !== 'number' && item !== ''));

  function commit({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    const typed = input.value.trim();
    onchange(typed === '' ? undefined : (isList ? readNumbers : readNumber)(typed, language()));
    // Shows how it was understood, also where that changed nothing.
    input.value = text;
  }
</script>

<Field {label} hint={isInvalid ? t(COMMON.notANumber) : hint}>
  {#snippet children(attributes)}
    <input
      {...attributes}
      inputmode={isList ? 'text' : 'decimal'}
      autocomplete="off"
      aria-invalid={isInvalid}
      value={text}
      onchange={commit}
    />
  {/snippet}
</Field>
