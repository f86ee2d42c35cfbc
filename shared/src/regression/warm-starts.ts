// Guesses at every area's estimates. A good one saves iterations; a poor one only costs some.
import { IMPOSSIBLE_LOGIT } from '../families/logistic.ts';
import type { GlobalSolution } from './global.ts';
import type { LocalSolution } from './local.ts';
import { PENALISED } from './pass.ts';
import type { Constraints } from './solver.ts';

/** What is kept of a bandwidth that has been tried. */
export interface Fitted {
  bandwidth: number;
  constraints: Constraints;
  estimates: Float64Array;
}

/** Interpolates between the nearest bandwidths below and above, or takes the one side that there is. */
export function startBetween(fitted: Fitted[], bandwidth: number): Fitted | undefined {
  const sorted = fitted.toSorted((first, second) => first.bandwidth - second.bandwidth);
  const below = sorted.findLast((other) => other.bandwidth < bandwidth);
  const above = sorted.find((other) => other.bandwidth > bandwidth);
  if (!below || !above) return below ?? above;
  const share = Math.log(bandwidth / below.bandwidth) / Math.log(above.bandwidth / below.bandwidth);
  const estimates = new Float64Array(below.estimates.length);
  for (let entry = 0; entry < estimates.length; entry++) {
    const low = below.estimates[entry];
    const high = above.estimates[entry];
    estimates[entry] =
      Math.min(low, high) <= IMPOSSIBLE_LOGIT ? IMPOSSIBLE_LOGIT : low + share * (high - low);
  }
  return { bandwidth, constraints: (share < 0.5 ? below : above).constraints, estimates };
}

/** Starts for a model with fewer terms: each area departs from its global fit as it does from the full one. */
export function shiftedStarts(
  { pass, fits }: LocalSolution,
  full: GlobalSolution,
  reduced: GlobalSolution,
): Float64Array {
  const { parameters } = pass.model;
  return fits.estimates.map((estimate, entry) => {
    const index = entry % parameters.length;
    if (full.status === 'penalised' || fits.status[(entry - index) / parameters.length] >= PENALISED)
      return NaN;
    if (estimate <= IMPOSSIBLE_LOGIT || full.estimates[index] <= IMPOSSIBLE_LOGIT) return IMPOSSIBLE_LOGIT;
    return Math.max(
      parameters[index].lowerBound,
      reduced.estimates[index] + estimate - full.estimates[index],
    );
  });
}
