import { logGamma } from '../numerics/distributions.ts';

/** Below this, α × expected adds nothing measurable to any area's variance. */
const LEAST_EXTRA_VARIANCE = 1e-4;
const LARGEST_DISPERSION = 1e6;
/** In ln α. */
const GRID_STEP = 1.5;
const PRECISION = 1e-6;
const GOLDEN_SHARE = (3 - Math.sqrt(5)) / 2;

/** Up to this count, Γ(y + ν)/Γ(ν) is multiplied out: quicker, and exact however large ν is. */
const LONGEST_PRODUCT = 20;

/** ln [Γ(y + ν) / (Γ(ν) ν^y)], with ν = 1/α. */
function logRisingFactor(count: number, dispersion: number): number {
  if (count > LONGEST_PRODUCT) {
    return logGamma(count + 1 / dispersion) - logGamma(1 / dispersion) + count * Math.log(dispersion);
  }
  let product = 1;
  for (let step = 1; step < count; step++) product *= 1 + step * dispersion;
  return Math.log(product);
}

/** The log-likelihood of NB(expected, α), less that of Poisson(expected). */
function gainOverPoisson(cases: Float64Array, expected: Float64Array, dispersion: number): number {
  let gain = 0;
  for (let area = 0; area < cases.length; area++) {
    const spread = (cases[area] + 1 / dispersion) * Math.log1p(dispersion * expected[area]);
    gain += logRisingFactor(cases[area], dispersion) - spread + expected[area];
  }
  return gain;
}

/**
 * The maximum likelihood α of NB(expected, α), or 0 where Poisson fits as well. Areas of very different
 * sizes can give the likelihood two peaks, so a grid comes before the golden section.
 */
export function estimateDispersion(cases: Float64Array, expected: Float64Array): number {
  const gainAt = (logarithm: number): number => gainOverPoisson(cases, expected, Math.exp(logarithm));
  const least = Math.log(LEAST_EXTRA_VARIANCE / expected.reduce((most, value) => Math.max(most, value)));
  let best = least;
  let bestGain = -Infinity;
  for (let point = least; point < Math.log(LARGEST_DISPERSION); point += GRID_STEP) {
    const gain = gainAt(point);
    if (gain > bestGain) [best, bestGain] = [point, gain];
  }
  if (best === least) return 0;
  for (let [low, high] = [best - GRID_STEP, best + GRID_STEP]; high - low > PRECISION;) {
    const probe = best + GOLDEN_SHARE * (high - best > best - low ? high - best : low - best);
    const gain = gainAt(probe);
    const loser = gain > bestGain ? best : probe;
    if (gain > bestGain) [best, bestGain] = [probe, gain];
    if (loser < best) low = loser;
    else high = loser;
  }
  return bestGain > 0 ? Math.exp(best) : 0;
}
