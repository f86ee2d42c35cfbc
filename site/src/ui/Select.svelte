<script lang="ts" generics="Value">
  import Field from './Field.svelte';

  interface Props {
    label: string;
    hint?: string;
    value: Value;
    choices: { value: Value; label: string }[];
    onchange(value: Value): void;
  }

  const { label, hint, value, choices, onchange }: Props = $props();
  const chosen = $derived(choices.findIndex((choice) => choice.value === value));
</script>

<Field {label} {hint}>
  {#snippet children(attributes)}
    <select {...attributes} bind:value={() => chosen, (position) => onchange(choices[position].value)}>
      {#each choices as choice, position (position)}<option value={position}>{choice.label}</option>{/each}
    </select>
  {/snippet}
</Field>
