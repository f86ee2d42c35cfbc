<script lang="ts">
  import { formatCell, type SummaryTable } from '#engine/results';
  import { language, t } from '../../i18n/language.ts';
  import { typeset } from '../../i18n/typeset.ts';
  import Scroller from '../../ui/Scroller.svelte';
  import { COMMON } from '../../ui/words.ts';

  const { table, whole = false }: { table: SummaryTable; whole?: boolean } = $props();

  const FIRST_ROWS = 6;
  /** A table only a little longer than that is not worth folding. */
  const isLong = $derived(!whole && table.rows.length > 2 * FIRST_ROWS);
  let isOpen = $state(false);
  const rows = $derived(isLong && !isOpen ? table.rows.slice(0, FIRST_ROWS) : table.rows);
</script>

<div class="stack" data-table={table.key}>
  <h3>{t(table.title)}</h3>
  {#if table.note}<p class="note">{typeset(t(table.note))}</p>{/if}
  <Scroller label={t(table.title)}>
    <table class:folds={!whole}>
      <thead>
        <tr>
          {#each table.columns as { heading, kind }, position (position)}
            <th class:number={kind !== 'text'}>{t(heading)}</th>
          {/each}
        </tr>
      </thead>
      <tbody>
        {#each rows as row, line (line)}
          <tr>
            {#each table.columns as { kind }, position (position)}
              {@const text = formatCell(row[position], kind, language())}
              {#if kind === 'text'}
                <td class:long={text.length > 24}>{text}</td>
              {:else}
                <td class="number">{text.replace(/^-/, '−')}</td>
              {/if}
            {/each}
          </tr>
        {/each}
      </tbody>
    </table>
  </Scroller>
  {#if isLong}
    <button class="link" aria-expanded={isOpen} onclick={() => (isOpen = !isOpen)}>
      {t(isOpen ? COMMON.showFewer : COMMON.showAll(table.rows.length))}
    </button>
  {/if}
</div>

<style>
  div {
    gap: 4px;
    margin-bottom: 14px;
  }
  h3,
  p {
    break-after: avoid;
  }
  button {
    justify-self: start;
  }
  @media screen {
    .folds td {
      white-space: nowrap;
    }
    .folds .long {
      min-width: 220px;
      white-space: normal;
    }
  }
</style>
