<!-- @component Any number of short choices, such as columns. The value keeps the order of the choices. -->
<script lang="ts">
  interface Props {
    label: string;
    hint?: string;
    value: string[];
    choices: { value: string; label: string }[];
    onchange(value: string[]): void;
  }

  const { label, hint, value, choices, onchange }: Props = $props();

  function toggle(toggled: string, isOn: boolean): void {
    const all = choices.map((choice) => choice.value);
    onchange(all.filter((choice) => (choice === toggled ? isOn : value.includes(choice))));
  }
</script>

<fieldset class="wide">
  <legend class="label">{label}</legend>
  <div>
    {#each choices as choice (choice.value)}
      <label>
        <input
          type="checkbox"
          bind:checked={() => value.includes(choice.value), (isOn) => toggle(choice.value, isOn)}
        /><span>{choice.label}</span>
      </label>
    {/each}
  </div>
  {#if hint}<p class="note">{hint}</p>{/if}
</fieldset>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
  }
  label {
    display: flex;
    align-items: center;
    gap: 7px;
    max-width: 100%;
    padding: 5px 11px 5px 8px;
    border: 1px solid var(--rule);
    border-radius: 5px;
    font-size: 13.5px;
    cursor: pointer;
  }
  label:hover,
  label:has(:checked) {
    border-color: var(--edge);
    background: var(--panel);
  }
  span {
    min-width: 0;
  }
  p {
    margin-top: 6px;
    font-size: 12.5px;
  }
</style>
