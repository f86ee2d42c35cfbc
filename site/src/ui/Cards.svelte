<!-- @component One of a few choices that each need a sentence. -->
<script lang="ts" generics="Value extends string">
  interface Props {
    label: string;
    value: Value;
    choices: { value: Value; label: string; description: string; badge?: string }[];
    onchange(value: Value): void;
  }

  const { label, value, choices, onchange }: Props = $props();
  const name = $props.id();
</script>

<div class="cards" role="radiogroup" aria-label={label}>
  {#each choices as choice (choice.value)}
    <label>
      <input
        type="radio"
        {name}
        value={choice.value}
        checked={choice.value === value}
        onchange={() => onchange(choice.value)}
      />
      <span>
        <b>{choice.label}</b>
        {#if choice.badge}<span class="eyebrow">{choice.badge}</span>{/if}
      </span>
      <span class="note">{choice.description}</span>
    </label>
  {/each}
</div>

<style>
  .cards {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(300px, 100%), 1fr));
    gap: 10px;
  }
  label {
    display: grid;
    grid-template-columns: auto 1fr;
    align-content: start;
    gap: 2px 10px;
    padding: 13px 16px 14px 14px;
    border: 1px solid var(--rule);
    border-radius: 6px;
    cursor: pointer;
  }
  label:has(.eyebrow) {
    grid-column: 1 / -1;
  }
  label:hover {
    border-color: var(--edge);
  }
  label:has(:checked) {
    border-color: var(--ink);
    background: var(--panel);
  }
  input {
    grid-row: span 2;
    margin-top: 3px;
  }
  .eyebrow {
    margin-left: 6px;
    font-size: 11px;
  }
</style>
