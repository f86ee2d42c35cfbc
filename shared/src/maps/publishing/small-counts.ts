import type { Layer, MapModel, Values } from '../model.ts';
import { known } from '../numbers.ts';

export interface CountRange {
  from: number;
  to: number;
}

/** Counts shared out between areas can be fractions, so "1 to 4" means above 0 and below 5. */
export function isSmall(count: number | null, { from, to }: CountRange): boolean {
  return count !== null && count > from - 1 && count < to + 1;
}

/** Every list of numbers that a layer shows for its areas. */
export function seriesOf(layer: Layer): Values[] {
  const own = layer.kind === 'numeric' ? [layer.values] : [];
  return [...own, ...(layer.details ?? []).map(({ values }) => values)];
}

export function looksLikeCounts(values: Values): boolean {
  return known(values).every((value) => Number.isInteger(value) && value >= 0);
}

export function declaredCounts({ counts = [], layers }: MapModel): Values[] {
  const shown = layers.filter(({ kind, relation }) => kind === 'numeric' && relation === 'count');
  return [...counts, ...shown.map(({ values }) => values)];
}

/** The areas where any list has a small count, or where two differ by one. */
export function smallAreas(counts: Values[], areas: number, range: CountRange): boolean[] {
  const rests = smallRests(counts, counts, range);
  return Array.from(
    { length: areas },
    (_, area) => rests.has(area) || counts.some((list) => isSmall(list[area], range)),
  );
}

/** Where one list is nowhere below another, as all cases and deaths are, their difference is a count too. */
export function smallRests(wholes: Values[], parts: Values[], range: CountRange): Set<number> {
  const small = new Set<number>();
  for (const whole of wholes) {
    for (const part of parts) {
      if (whole.some((count, area) => (count ?? Infinity) < (part[area] ?? 0))) continue;
      whole.forEach((count, area) => {
        const rest = count === null || part[area] === null ? 0 : count - part[area];
        if (rest > 0 && isSmall(rest, range)) small.add(area);
      });
    }
  }
  return small;
}

/** Whether two lists agree wherever both have a value, and there is such an area. */
export function isCopy(first: Values, second: Values): boolean {
  const isShared = (area: number): boolean => first[area] !== null && second[area] !== null;
  return (
    first.every((value, area) => !isShared(area) || value === second[area]) &&
    first.some((_, area) => isShared(area))
  );
}

/**
 * A reader who knows the total also knows the sum of the hidden counts. That gives them all back if there
 * is only one, or if all are at the same end of the range. This finds one more area to hide with them: the
 * one with the fewest cases above the range, or failing that one with none.
 */
export function complementFor(counts: Values, hidden: boolean[], range: CountRange): number | undefined {
  const hiddenCounts = known(counts.filter((_, area) => hidden[area]));
  if (!hiddenCounts.some((count) => isSmall(count, range))) return undefined;
  const areAll = (end: number): boolean => hiddenCounts.every((count) => count === end);
  if (hiddenCounts.length > 1 && !areAll(range.from) && !areAll(range.to)) return undefined;
  let best: number | undefined;
  const cost = (area: number): number => counts[area] || Infinity;
  for (const [area, count] of counts.entries()) {
    if (count !== null && !hidden[area] && (best === undefined || cost(area) < cost(best))) best = area;
  }
  return best;
}
