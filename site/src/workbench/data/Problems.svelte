<script lang="ts">
  import type { Preview } from '#engine/files';
  import { t } from '../../i18n/language.ts';
  import Callout from '../../ui/Callout.svelte';
  import { worded } from '../wording.ts';
  import { cellId } from './cells.ts';
  import { PREVIEW } from './words.ts';

  const { preview }: { preview: Preview } = $props();

  const MOST_LISTED = 5;
</script>

{#if preview.problemCount > 0}
  <Callout tone={preview.problems[0].severity === 'error' ? 'fault' : 'caution'}>
    <h3>{t(PREVIEW.problems(preview.problemCount))}</h3>
    {#each preview.problems.slice(0, MOST_LISTED) as problem (problem)}
      <p>
        {worded(problem)}
        <button
          class="link"
          onclick={() => document.getElementById(cellId(problem.row, problem.column))?.focus()}
        >
          {t(PREVIEW.show)}
        </button>
      </p>
    {/each}
    <p class="note">{t(PREVIEW.mend)}</p>
  </Callout>
{/if}
