import { logGamma } from '../../numerics/distributions.ts';
import type { RandomSource } from '../../numerics/random.ts';

/** The rejection method holds from this mean up. */
const LEAST_MEAN_FOR_REJECTION = 10;

/**
 * A binomial count, in a time that does not grow with the trials. d3-random's sampler is built once for
 * fixed parameters and recurses through beta draws, while a replicate needs new parameters for every area.
 */
export function drawBinomial(random: RandomSource, trials: number, chance: number): number {
  if (trials === 0 || chance <= 0) return 0;
  if (chance > 0.5) return trials - drawBinomial(random, trials, 1 - chance);
  if (trials * chance < LEAST_MEAN_FOR_REJECTION) return byInversion(random, trials, chance);
  return byRejection(random, trials, chance);
}

function byInversion(random: RandomSource, trials: number, chance: number): number {
  let uniform = random();
  // P(0) is at least 1 − trials × chance, which settles most small areas without a logarithm.
  if (uniform < 1 - trials * chance) return 0;
  const odds = chance / (1 - chance);
  let mass = Math.exp(trials * Math.log1p(-chance));
  let count = 0;
  while (uniform >= mass && count < trials && mass > 0) {
    uniform -= mass;
    mass *= (odds * (trials - count)) / ++count;
  }
  return count;
}

/** Hörmann's (1993) transformed rejection with squeeze, BTRS; a, b, c, u and v are his symbols. */
function byRejection(random: RandomSource, trials: number, chance: number): number {
  const deviation = Math.sqrt(trials * chance * (1 - chance));
  const b = 1.15 + 2.53 * deviation;
  const a = -0.0873 + 0.0248 * b + 0.01 * chance;
  const c = trials * chance + 0.5;
  for (;;) {
    const u = random() - 0.5;
    const v = random();
    const margin = 0.5 - Math.abs(u);
    const count = Math.floor(((2 * a) / margin + b) * u + c);
    if (count < 0 || count > trials) continue;
    if (margin >= 0.07 && v <= 0.92 - 4.2 / b) return count;
    const height = (v * (2.83 + 5.1 / b) * deviation) / (a / (margin * margin) + b);
    if (height <= massOverMode(count, trials, chance)) return count;
  }
}

/** Up to this far from the mode, a product is quicker than four log-gammas. */
const LONGEST_PRODUCT = 30;

/** P(count) / P(the likeliest count). */
function massOverMode(count: number, trials: number, chance: number): number {
  const mode = Math.floor((trials + 1) * chance);
  const odds = chance / (1 - chance);
  if (Math.abs(count - mode) > LONGEST_PRODUCT) {
    const successes = logGamma(mode + 1) - logGamma(count + 1);
    const failures = logGamma(trials - mode + 1) - logGamma(trials - count + 1);
    return Math.exp(successes + failures + (count - mode) * Math.log(odds));
  }
  let growth = 1;
  for (let step = Math.min(count, mode); step < Math.max(count, mode); step++) {
    growth *= (odds * (trials - step)) / (step + 1);
  }
  return count > mode ? growth : 1 / growth;
}
