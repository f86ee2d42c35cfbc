<script lang="ts">
  interface Props {
    label: string;
    hint?: string;
    checked: boolean;
    onchange(checked: boolean): void;
  }

  const { label, hint, checked, onchange }: Props = $props();
  const id = $props.id();
</script>

<div>
  <label>
    <input
      type="checkbox"
      aria-describedby={hint ? id : undefined}
      bind:checked={() => checked, onchange}
    />{label}
  </label>
  {#if hint}<p class="note" {id}>{hint}</p>{/if}
</div>

<style>
  label {
    display: flex;
    gap: 9px;
    width: fit-content;
    padding-block: 2px;
    font-size: 14px;
    cursor: pointer;
  }
  input {
    margin-top: 2px;
  }
  p {
    margin-left: 25px;
    font-size: 12.5px;
    line-height: 1.4;
  }
</style>
