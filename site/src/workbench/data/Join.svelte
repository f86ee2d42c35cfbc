<!-- @component Which areas found a boundary and how, with a way to match the rest. -->
<script lang="ts">
  import type { JoinReport } from '#engine/files';
  import { t } from '../../i18n/language.ts';
  import Scroller from '../../ui/Scroller.svelte';
  import Select from '../../ui/Select.svelte';
  import { JOIN } from './words.ts';

  type Matches = Record<string, string | null>;

  const {
    join,
    matches,
    onchange,
  }: { join: JoinReport; matches?: Matches; onchange(matches: Matches): void } = $props();

  /** Past these, the join is on the wrong column or the lists would swamp the page. */
  const MOST_BY_HAND = 30;
  const MOST_LISTED = 500;

  const { matched, unmatchedAreas, unmatchedBoundaries } = $derived(join);
  const loose = $derived(
    matched.flatMap(({ method, ...match }) =>
      method === 'normalised' || method === 'prefix' ? { ...match, method } : [],
    ),
  );
  // In a fixed order, so that a field stays where it is once it has been matched.
  const byHand: { id: string; name: string; boundary?: string; suggestion?: string }[] = $derived(
    [...matched.filter(({ method }) => method === 'manual'), ...unmatchedAreas.slice(0, MOST_BY_HAND)].sort(
      (a, b) => a.id.localeCompare(b.id),
    ),
  );

  function choicesFor({
    boundary,
    suggestion,
  }: (typeof byHand)[number]): { value: string | null; label: string }[] {
    const names = new Set(
      [boundary ?? [], suggestion ?? [], unmatchedBoundaries.slice(0, MOST_LISTED)].flat(),
    );
    return [
      { value: null, label: t(JOIN.noBoundary) },
      ...[...names].map((name) => ({
        value: name,
        label: name === suggestion ? t(JOIN.likely(name)) : name,
      })),
    ];
  }
</script>

<p role="status">
  <b class:whole={unmatchedAreas.length === 0}>
    {t(JOIN.matched(matched.length, matched.length + unmatchedAreas.length))}
  </b>
  <span class="note">{t(JOIN.joinedOn(join.column, join.property))}</span>
</p>
{#if byHand.length > 0}
  <div class="stack hand" role="group" aria-label={t(JOIN.byHand)}>
    <h3>{t(JOIN.byHand)}</h3>
    <div class="fields">
      {#each byHand as area (area.id)}
        <Select
          label={area.name}
          value={area.boundary ?? null}
          choices={choicesFor(area)}
          onchange={(boundary) => onchange({ ...matches, [area.id]: boundary })}
        />
      {/each}
    </div>
  </div>
{/if}
{#if unmatchedBoundaries.length > 0}<p class="note">{t(JOIN.spare(unmatchedBoundaries))}</p>{/if}
{#if loose.length > 0}
  <details>
    <summary>{t(JOIN.loosely(loose.length))}</summary>
    <Scroller label={t(JOIN.loosely(loose.length))} height="320px">
      <table>
        <thead><tr><th>{t(JOIN.area)}</th><th>{t(JOIN.boundary)}</th><th>{t(JOIN.how)}</th></tr></thead>
        <tbody>
          {#each loose.slice(0, MOST_LISTED) as { id, name, boundary, method } (id)}
            <tr><td>{name}</td><td>{boundary}</td><td>{t(JOIN[method])}</td></tr>
          {/each}
        </tbody>
      </table>
    </Scroller>
  </details>
{/if}

<style>
  b {
    display: block;
    color: var(--caution);
  }
  .whole {
    color: var(--good);
  }
  .hand {
    gap: 10px;
    padding: 14px 16px 18px;
    border-radius: 6px;
    background: var(--panel);
  }
</style>
