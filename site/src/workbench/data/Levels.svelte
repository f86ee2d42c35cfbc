<!-- @component The order of a response's categories. Choosing a level for a place swaps the two. -->
<script lang="ts">
  import { t } from '../../i18n/language.ts';
  import { ROLES } from './words.ts';

  const { levels, onchange }: { levels: string[]; onchange(levels: string[]): void } = $props();

  const swap = (position: number, level: string): void =>
    onchange(levels.with(levels.indexOf(level), levels[position]).with(position, level));
</script>

<fieldset>
  <legend class="label">{t(ROLES.levels)}</legend>
  <div class="row">
    {#each levels as level, position (position)}
      {#if position > 0}<span aria-hidden="true">&lt;</span>{/if}
      <select
        class="control"
        aria-label={t(ROLES.level(position + 1))}
        bind:value={() => level, (chosen) => swap(position, chosen)}
      >
        {#each levels.toSorted() as other (other)}<option>{other}</option>{/each}
      </select>
    {/each}
  </div>
</fieldset>

<style>
  select {
    width: auto;
    max-width: 100%;
  }
</style>
