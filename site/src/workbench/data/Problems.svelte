<script lang="ts">
  import type { Preview } from '#engine/files';
  import { messageIn } from '#engine/notices';
  import { language, t } from '../../i18n/language.ts';
  import Callout from '../../ui/Callout.svelte';
  import { PREVIEW } from './words.ts';

  const { preview, onshow }: { preview: Preview; onshow(row: number, column: string): void } = $props();

  const MOST_LISTED = 5;
</script>

{#if preview.problemCount > 0}
  <Callout tone={preview.problems[0].severity === 'error' ? 'fault' : 'caution'}>
    <h3>{t(PREVIEW.problems(preview.problemCount))}</h3>
    {#each preview.problems.slice(0, MOST_LISTED) as problem (problem)}
      <p>
        {messageIn(problem, language())}
        <button class="link" onclick={() => onshow(problem.row, problem.column)}>{t(PREVIEW.show)}</button>
      </p>
    {/each}
    <p class="note">{t(PREVIEW.mend)}</p>
  </Callout>
{/if}
