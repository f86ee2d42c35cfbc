<script lang="ts">
  import type { Preview } from '#engine/files';
  import { messageIn, type Text } from '#engine/notices';
  import { language, t } from '../../i18n/language.ts';
  import { writeNumber } from '../../i18n/typed-numbers.ts';
  import Scroller from '../../ui/Scroller.svelte';
  import { strataOf } from '../analysis/request.ts';
  import { useSession } from '../session.svelte.ts';
  import { cellId } from './cells.ts';
  import { PLACING, PREVIEW, ROLES } from './words.ts';

  const { preview }: { preview: Preview } = $props();
  const session = useSession();

  /** Columns past this are shown only if they have a role. */
  const MOST_COLUMNS = 40;

  const roles = $derived.by(() => {
    const { columns, areas, operation } = session.project;
    const axes = Object.entries(areas.location ?? preview.roles.location ?? {}) as [
      'lon' | 'lat' | 'x' | 'y',
      string,
    ][];
    const all = (names: (string | undefined)[], role: Text) => names.map((name) => [name, role] as const);
    return new Map([
      ...all([preview.roles.name], ROLES.name),
      ...all([preview.roles.id], ROLES.id),
      ...axes.map(([axis, name]) => [name, PLACING[axis]] as const),
      ...all(strataOf(session.project), ROLES.stratum),
      ...all(operation === 'scan' ? [] : columns.predictors, ROLES.predictor),
      ...all(
        columns.responses.map(({ exposure }) => exposure),
        ROLES.exposure,
      ),
      ...all(
        columns.responses.map(({ column }) => column),
        ROLES.response,
      ),
    ]);
  });
  const shown = $derived(
    [...preview.columns.entries()].filter(
      ([position, { name }]) => position < MOST_COLUMNS || roles.has(name),
    ),
  );

  const problems = $derived(
    new Map(preview.problems.map((problem) => [cellId(problem.row, problem.column), problem])),
  );
</script>

<Scroller label={t(PREVIEW.title)} height="408px">
  <table>
    <thead>
      <tr>
        <th class="number">{t(PREVIEW.row)}</th>
        {#each shown as [position, { name, type }] (position)}
          {@const role = roles.get(name)}
          <th class:number={type !== 'text'} class:unused={!role}>
            {#if role}<span class="eyebrow">{t(role)}</span>{/if}
            {name}
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each preview.rows as { row, cells } (row)}
        <tr>
          <th class="number unused" scope="row">{row}</th>
          {#each shown as [position, { name, type }] (position)}
            {@const problem = problems.get(cellId(row, name))}
            {@const text = writeNumber(cells[position], language())}
            {#if problem}
              {@const message = `${t(PREVIEW[problem.severity])}. ${messageIn(problem, language())}`}
              <td
                id={cellId(row, name)}
                class={[problem.severity, { number: type !== 'text' }]}
                title={message}
                tabindex="-1"
              >
                {text}<span class="unseen">{message}</span>
              </td>
            {:else}
              <td class:number={type !== 'text'} class:unused={!roles.has(name)}>{text}</td>
            {/if}
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</Scroller>

<style>
  table {
    border-collapse: separate;
    border-spacing: 0;
    font-size: 13px;
    white-space: nowrap;
  }
  thead th {
    position: sticky;
    top: 0;
    z-index: 1;
    background: #fff;
  }
  th:first-child {
    width: 1%;
  }
  td,
  tbody th {
    max-width: 280px;
    padding-block: 5px;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .eyebrow {
    display: block;
    font-size: 10.5px;
  }
  .unused {
    color: #6a747f;
  }
  .error,
  .warning {
    position: relative;
    font-weight: 600;
    scroll-margin: 80px;
  }
  .error {
    background: var(--fault-tint);
    color: var(--fault);
    box-shadow: inset 0 0 0 1px;
  }
  .warning {
    background: var(--caution-tint);
    color: var(--caution);
    box-shadow: inset 3px 0;
  }
  td:focus {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }
</style>
