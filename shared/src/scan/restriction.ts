import type { Baseline, Sign } from './statistic.ts';

/** Counts less likely than this, beside the likeliest one, cannot move a sum of doubles. */
const NEGLIGIBLE = 1e-20;

/**
 * The count nearest the mean whose mid-p, P(beyond) + P(equal)/2, is below `level`. `growth(y)` is
 * P(y + 1)/P(y), so the law is walked outwards from its mode, with no special function to lose accuracy
 * at large counts.
 */
function criticalCount(mode: number, growth: (count: number) => number, sign: Sign, level: number): number {
  const stepFrom = (count: number, step: number): number => {
    if (step > 0) return growth(count);
    return count > 0 ? 1 / growth(count - 1) : 0;
  };
  const massBeyondMode = (step: number): number => {
    let mass = 0;
    for (let count = mode, chance = 1; chance > NEGLIGIBLE; count += step) {
      chance *= stepFrom(count, step);
      mass += chance;
    }
    return mass;
  };
  let beyond = massBeyondMode(sign);
  const allowed = level * (beyond + 1 + massBeyondMode(-sign));
  let count = mode;
  // One step short of the mode the mid-p is above 1/2, the highest level, so the walk can start there.
  for (let chance = 1; beyond + chance / 2 >= allowed && chance > NEGLIGIBLE; count += sign) {
    chance *= stepFrom(count, sign);
    beyond -= chance;
  }
  return count;
}

/** For each area, the least extreme count at which Tango's (2008) restricted statistic admits it. */
export function criticalCounts(baseline: Baseline, sign: Sign, level: number): Float64Array {
  const rate = baseline.totalCases / baseline.totalSize;
  return baseline.sizes.map((size) => {
    if (!baseline.binomial) {
      return criticalCount(Math.floor(size * rate), (count) => (size * rate) / (count + 1), sign, level);
    }
    const growth = (count: number): number => ((size - count) / (count + 1)) * (rate / (1 - rate));
    return criticalCount(Math.floor((size + 1) * rate), growth, sign, level);
  });
}
