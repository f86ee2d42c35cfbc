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

  // Set afresh whenever the choices change: choosing can remove a placeholder, and so shift the rest.
  function showValue(select: HTMLSelectElement): void {
    select.selectedIndex = choices.findIndex((choice) => choice.value === value);
  }
</script>

<Field {label} {hint}>
  {#snippet children({ id, 'aria-describedby': describedBy })}
    <select
      {id}
      class="control"
      aria-describedby={describedBy}
      onchange={({ currentTarget }) => onchange(choices[currentTarget.selectedIndex].value)}
      {@attach showValue}
    >
      {#each choices as choice, position (position)}<option>{choice.label}</option>{/each}
    </select>
  {/snippet}
</Field>
