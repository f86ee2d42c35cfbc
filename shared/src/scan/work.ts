import type { ScanMethod } from '../contract/scan.ts';
import type { Baseline } from './statistic.ts';

/** What the scan's steps cost, in the meter's units. */
export const WORK = {
  /** For each area of the map, once. */
  preparation: 5,
  /** For each area of the map, in each replicate. */
  draw: 0.12,
  gammaDraw: 0.1,
  score: 0.05,
  /** For each area of each window: finding it once, then adding it up or trying its circle. */
  nearest: 0.4,
  sum: 0.003,
  circle: 0.012,
  /** For each member of a window that has to be searched. */
  opening: 0.05,
  connectorBranch: 0.05,
  cappedBranch: 0.05,
};

/** The binomial model draws without replacement, which takes this many passes' worth of draws. */
const PASSES_WITHOUT_REPLACEMENT = 3;

export function drawWork({ sizes, binomial }: Baseline, dispersion: number): number {
  if (dispersion > 0) return sizes.length * (WORK.draw + WORK.gammaDraw);
  return sizes.length * WORK.draw * (binomial ? PASSES_WITHOUT_REPLACEMENT : 1);
}

/** Finding the windows, and estimating the dispersion. */
export function preparationWork({ sizes }: Baseline, { maxAreas }: ScanMethod): number {
  return sizes.length * (WORK.preparation + Math.min(maxAreas, sizes.length) * WORK.nearest);
}

/** Searching the few windows that need it, spread over all: typical figures, the first per length². */
const SEARCH_WORK = 0.0007;
const RESTRICTED_SEARCH_WORK = 0.1;

/** An estimate for all the replicates of one p-value. The search itself counts what it really does. */
export function replicatesWork(baseline: Baseline, method: ScanMethod, dispersion: number): number {
  const areaCount = baseline.sizes.length;
  const length = Math.min(method.maxAreas, areaCount);
  const sides = method.direction === 'both' ? 2 : 1;
  const searching = method.statistic === 'original' ? length * length * SEARCH_WORK : RESTRICTED_SEARCH_WORK;
  const flexible = WORK.score + length * WORK.sum + searching;
  const window = method.shape === 'circular' ? length * WORK.circle : flexible;
  return method.replicates * (drawWork(baseline, dispersion) + sides * areaCount * window);
}
