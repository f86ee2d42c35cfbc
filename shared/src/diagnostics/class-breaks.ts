import { ckmeans } from 'simple-statistics';

export type ClassMethod = 'natural' | 'quantile' | 'equal';

/**
 * The value at which each class after the first begins, ascending: a class holds its lower break and not
 * its upper one. Equal values always share a class, so there may be fewer classes than were asked for.
 */
export function classBreaks(
  values: ArrayLike<number>,
  method: ClassMethod = 'natural',
  classes = 5,
): number[] {
  const sorted = Float64Array.from(values).sort();
  const distinct = new Set(sorted).size;
  if (distinct < 2 || classes < 2) return [];
  const [lowest, highest] = [sorted[0], sorted[sorted.length - 1]];
  const shares = Array.from({ length: classes - 1 }, (_, index) => index + 1);
  let breaks: number[];
  if (method === 'equal') breaks = shares.map((share) => lowest + ((highest - lowest) * share) / classes);
  else if (method === 'natural') breaks = naturalBreaks(sorted, Math.min(classes, distinct));
  else {
    // Where the lowest value fills several quantiles, as zeros do, it becomes a class of its own.
    const second = sorted[sorted.lastIndexOf(lowest) + 1];
    breaks = shares.map((share) => Math.max(second, sorted[Math.floor((sorted.length * share) / classes)]));
  }
  return [...new Set(breaks)].filter((value) => value > lowest);
}

/**
 * Jenks's criterion, the least sum of squares within classes. Ckmeans (Wang and Song 2011) finds its exact
 * optimum in n log n time, where Jenks's own algorithm takes n².
 */
function naturalBreaks(sorted: Float64Array, classes: number): number[] {
  return ckmeans(Array.from(sorted), classes)
    .slice(1)
    .map(([first]) => first);
}
