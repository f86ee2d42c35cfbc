import erfc from '@stdlib/math-base-special-erfc';
import logGamma from '@stdlib/math-base-special-gammaln';
import jStat from 'jstat';

export { logGamma };

export function normalQuantile(probability: number): number {
  return jStat.normal.inv(probability, 0, 1);
}

/** P(|Z| ≥ |z|). Like every p-value here it is computed in the tail, never as 1 − cdf, which rounds to 0. */
export function normalTwoSidedP(z: number): number {
  return erfc(Math.abs(z) / Math.SQRT2);
}

export function studentTwoSidedP(t: number, degrees: number): number {
  return jStat.ibeta(degrees / (degrees + t * t), degrees / 2, 0.5);
}

export function fisherUpperTail(f: number, numeratorDegrees: number, denominatorDegrees: number): number {
  const x = denominatorDegrees / (denominatorDegrees + numeratorDegrees * Math.max(f, 0));
  return jStat.ibeta(x, denominatorDegrees / 2, numeratorDegrees / 2);
}

export function chiSquareUpperTail(statistic: number, degrees: number): number {
  return gammaTails(degrees / 2, statistic / 2).upper;
}

/**
 * The regularised incomplete gamma functions P(shape, x) and Q(shape, x), the smaller of them to full
 * relative accuracy. jStat has only P, and stdlib's version calls `eval` when imported, which the site's
 * content security policy forbids.
 */
export function gammaTails(shape: number, x: number): { lower: number; upper: number } {
  if (x <= 0) return { lower: 0, upper: 1 };
  if (x === Infinity) return { lower: 1, upper: 0 };
  const factor = Math.exp(shape * Math.log(x) - x - logGamma(shape));
  if (x < shape + 1) {
    // The power series, DLMF 8.7.1.
    let sum = 0;
    for (let step = 1, term = 1 / shape; term > sum * Number.EPSILON; step++) {
      sum += term;
      term *= x / (shape + step);
    }
    const lower = Math.min(1, factor * sum);
    return { lower, upper: 1 - lower };
  }
  // Legendre's continued fraction, evaluated forwards by Lentz's method.
  let fraction = x + 1 - shape;
  let numeratorRatio = fraction;
  let denominatorRatio = 0;
  for (let step = 1, change = 0; Math.abs(change - 1) > 4 * Number.EPSILON; step++) {
    const partialNumerator = step * (shape - step);
    const partialDenominator = x + 2 * step + 1 - shape;
    denominatorRatio = 1 / (partialDenominator + partialNumerator * denominatorRatio);
    numeratorRatio = partialDenominator + partialNumerator / numeratorRatio;
    change = numeratorRatio * denominatorRatio;
    fraction *= change;
  }
  return { lower: 1 - factor / fraction, upper: factor / fraction };
}
