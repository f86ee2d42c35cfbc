import { logGamma } from '../numerics/distributions.ts';

/** Below this, α × expected adds nothing measurable to any area's variance. */
const LEAST_EXTRA_VARIANCE = 1e-4;
const LARGEST_DISPERSION = 1e6;
/** In ln α. */
const GRID_STEP = 1.5;
const PRECISION = 1e-12;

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

/** ln x − ψ(x), by the asymptotic series, for x from LONGEST_PRODUCT. */
function digammaGap(x: number): number {
  const square = 1 / (x * x);
  return 1 / (2 * x) + square * (1 / 12 - square * (1 / 120 - square / 252));
}

/** The derivative of the log-likelihood with respect to ln α. */
function score(cases: Float64Array, expected: Float64Array, dispersion: number): number {
  const shape = 1 / dispersion;
  let total = 0;
  cases.forEach((count, area) => {
    // Σ j/(ν + j) over j < y: term by term at first, and the rest through ψ.
    for (let step = 1; step < Math.min(count, LONGEST_PRODUCT); step++) total += step / (shape + step);
    const [rest, start] = [count - LONGEST_PRODUCT, shape + LONGEST_PRODUCT];
    if (rest > 0)
      total += rest - shape * (Math.log1p(rest / start) + digammaGap(start) - digammaGap(start + rest));
    const spread = dispersion * expected[area];
    total += shape * Math.log1p(spread) - ((count + shape) * spread) / (1 + spread);
  });
  return total;
}

/**
 * The maximum likelihood α of NB(expected, α), or 0 where Poisson fits as well. Areas of very different
 * sizes can give the likelihood two peaks, so a grid comes first. The score's root then places the peak:
 * comparing likelihoods would leave the sixth digit to rounding, which differs between JavaScript engines.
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
  let [low, high] = [best - GRID_STEP, best + GRID_STEP];
  while (high - low > PRECISION) {
    const middle = (low + high) / 2;
    if (score(cases, expected, Math.exp(middle)) > 0) low = middle;
    else high = middle;
  }
  return gainAt(low) > 0 ? Math.exp(low) : 0;
}
