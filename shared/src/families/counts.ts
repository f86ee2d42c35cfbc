// What the count families share.
import { logGamma } from '../numerics/distributions.ts';
import { sum } from '../numerics/vectors.ts';
import type { EquationPlan } from './family.ts';

/** One equation for each response, starting at its overall rate. */
export function meanEquations(
  responses: Float64Array[],
  offsets: Float64Array[],
): Required<Pick<EquationPlan, 'kind' | 'intercept' | 'response'>>[] {
  return responses.map((counts, response) => ({
    kind: 'mean',
    response,
    intercept: Math.log(Math.max(sum(counts), 0.5) / sum(offsets[response].map(Math.exp))),
  }));
}

const SMALL_LOG_FACTORIALS = Float64Array.from({ length: 256 }, (_, count) => logGamma(count + 1));

/** −Σ ln y!. */
export function countConstant(responses: number[]): number {
  let total = 0;
  for (const count of responses) total -= SMALL_LOG_FACTORIALS[count] ?? logGamma(count + 1);
  return total;
}

/** y·ln(y/μ), taking 0·ln 0 as 0. */
export function logRatioTerm(count: number, logMean: number): number {
  return count > 0 ? count * (Math.log(count) - logMean) : 0;
}
