import { FULL_PRECISION, type Newton } from '../numerics/optimisers/newton.ts';
import type { WeightedLikelihood } from './weighted-likelihood.ts';

const MOST_ITERATIONS = 20_000;
const SMALLEST_DECREMENT = 1e-13;
/** Slow progress is judged over this many iterations. */
const PATIENCE = 200;

/**
 * Moves `point` towards the maximum by EM (Purhadi and others), and gives the number of iterations. The
 * complete-data likelihood is a weighted count model plus a weighted logit model with no parameter in
 * common, so one run of Newton's method on it is both M steps.
 */
export function maximiseByEm(objective: WeightedLikelihood, newton: Newton, point: Float64Array): number {
  let iterations = 0;
  for (let earlier = Infinity; iterations < MOST_ITERATIONS;) {
    // Evaluating the observed likelihood is the E step too.
    const decrement = newton.decrementAt(point);
    if (decrement < SMALLEST_DECREMENT) break;
    if (iterations % PATIENCE === 0) {
      if (decrement < FULL_PRECISION.decrement && decrement > earlier / 2) break;
      earlier = decrement;
    }
    iterations++;
    objective.likelihood.freezeLatent?.(true);
    const outcome = newton.maximise(point, FULL_PRECISION);
    objective.likelihood.freezeLatent?.(false);
    if (outcome !== 'converged') break;
  }
  return iterations;
}
