<!-- @component What was run, where and when. -->
<script lang="ts">
  import { dateAndTime } from '../../i18n/figures.ts';
  import { t } from '../../i18n/language.ts';
  import { OPERATIONS } from '../analysis/words.ts';
  import { useSession } from '../session.svelte.ts';
  import { RESULTS } from './words.ts';

  const session = useSession();
  const { finished } = $derived(session.project);
</script>

{#if finished}
  <p class="note" data-byline>
    {t(OPERATIONS[finished.operation].name)}. {t(RESULTS[finished.place](dateAndTime(finished.finishedAt)))}.
  </p>
{/if}
