import { extent } from 'simple-statistics';
import type { DiagnoseResult } from '../contract/diagnose.ts';
import { dot, finiteOrNull, mean, standardDeviation } from '../numerics/vectors.ts';

/** Variation below this share of a variable's size is rounding error. */
const LEAST_VARIATION = 1e-12;

/** Values with mean 0 and mean square 1; undefined if they are constant. */
export function standardScores(values: Float64Array): Float64Array | undefined {
  const [centre, deviation] = [mean(values), standardDeviation(values)];
  if (!(deviation > LEAST_VARIATION * Math.abs(centre))) return undefined;
  return values.map((value) => (value - centre) / deviation);
}

export function summarise(column: string, values: Float64Array): DiagnoseResult['summaries'][number] {
  const centre = mean(values);
  const variance = (standardDeviation(values) ** 2 * values.length) / (values.length - 1);
  const [minimum, maximum] = extent(Array.from(values));
  const coefficientOfVariation = finiteOrNull(Math.sqrt(variance) / Math.abs(centre));
  return { column, mean: centre, variance, minimum, maximum, coefficientOfVariation };
}

/** Pearson's r of two sets of standard scores. */
export function correlation(first: Float64Array, second: Float64Array): number {
  return first === second ? 1 : Math.max(-1, Math.min(1, dot(first, second) / first.length));
}
