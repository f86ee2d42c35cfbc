import type { Stage } from '../contract/options.ts';
import type { Areas } from '../input/areas.ts';
import { buildModel } from '../regression/build-model.ts';
import { GlobalFitter, type GlobalSolution } from '../regression/global.ts';
import { goodnessOf } from '../regression/goodness.ts';
import type { Model } from '../regression/model.ts';
import { notConverged } from '../regression/refusals.ts';
import type { FitOptions, Specification } from '../regression/specification.ts';
import type { Context } from '../shards/context.ts';

/** A global fit without the tests of its terms: enough to compare families. */
export interface Candidate {
  specification: Specification;
  model: Model;
  solution: GlobalSolution;
  goodness: ReturnType<typeof goodnessOf>;
}

/** For each row: reading it into a model, and judging its fitted value. */
const ROW_WORK = 3;

/** The options of a plain global fit. */
export function withFitDefaults(specification: Specification): FitOptions {
  return { ...specification, optimizer: 'newton', selection: 'none', level: 0.05, seed: 1 };
}

export async function fitCandidate(
  areas: Areas,
  specification: Specification,
  context: Context,
  stage: Stage,
): Promise<Candidate> {
  await context.checkpoint(stage);
  context.meter.spend(areas.ids.length * ROW_WORK);
  const { model, levels } = buildModel(areas, specification);
  const solution = GlobalFitter.for(model, context.meter, (fitter) => fitter.fit());
  if (solution.status === 'failed') throw notConverged('newton');
  const { estimates, logLik, parameterCount: parameters } = solution;
  const goodness = goodnessOf(model, estimates, { logLik, parameters, levels });
  return { specification, model, solution, goodness };
}
