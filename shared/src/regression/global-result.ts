import type { GlobalFit, Term } from '../contract/fit.ts';
import type { Notice } from '../contract/notices.ts';
import { finiteOrNull, sum } from '../numerics/vectors.ts';
import type { Meter } from '../shards/meter.ts';
import type { BuiltModel } from './build-model.ts';
import { dispersionsOf, globalCoefficients, termLabel } from './coefficients.ts';
import { GlobalFitter, type GlobalSolution } from './global.ts';
import { goodnessOf } from './goodness.ts';
import { likelihoodRatioTest, slopeSets, type SlopeTestName } from './likelihood-ratio.ts';
import { observationsPerRow, type Model } from './model.ts';
import { notConverged } from './refusals.ts';
import { hasNoExcessZeros } from './solver.ts';
import type { FitOptions } from './specification.ts';
import * as warn from './warnings.ts';

export interface GlobalAnalysis {
  solution: GlobalSolution;
  /** The fits without each set of slopes, from which the local tests start. Equal sets share one fit. */
  reduced: [SlopeTestName, GlobalSolution][];
  result: GlobalFit;
  warnings: Notice[];
}

/** Each predictor's coefficients within one equation: one for a number, several for categories. */
function predictorSets(model: Model): { term: Term; indices: number[] }[] {
  const sets = new Map<string, { term: Term; indices: number[] }>();
  model.parameters.forEach(({ term: own, predictor }, index) => {
    if (!own || predictor === undefined) return;
    const term = { ...own, term: predictor };
    const key = termLabel(term);
    sets.set(key, { term, indices: [...(sets.get(key)?.indices ?? []), index] });
  });
  return [...sets.values()];
}

/** Which boundaries a fit lies on. A dispersion that the user set to 0 is no finding. */
export function boundariesOf(
  model: Model,
  estimates: Float64Array,
  options: FitOptions,
): { dispersion: boolean; zeros: boolean } {
  const index = model.parameters.findIndex(({ kind }) => kind === 'dispersion');
  return {
    dispersion: estimates[index] === 0 && typeof options.dispersion !== 'number',
    zeros: hasNoExcessZeros(model, estimates),
  };
}

function dispersionOf(
  model: Model,
  { estimates, variances }: GlobalSolution,
): Pick<GlobalFit, 'dispersion' | 'dispersionSe'> {
  const dispersion = dispersionsOf(model, estimates)?.[0];
  if (dispersion === undefined) return {};
  const index = model.parameters.findIndex(({ term }) => !term);
  const se = Math.sqrt(variances[index]) * (model.parameters[index].kind === 'log-variance' ? dispersion : 1);
  return { dispersion, dispersionSe: finiteOrNull(se || NaN) };
}

export function analyseGlobally(
  { model, levels }: BuiltModel,
  options: FitOptions,
  meter: Meter,
): GlobalAnalysis {
  const { solution, reduced, terms } = GlobalFitter.for(model, meter, (fitter) => {
    const full = fitter.fit(options.dispersion, [], options.optimizer);
    if (full.status === 'failed') throw notConverged(options.optimizer);
    // A dispersion set by the deviance maximises nothing, so nested models are compared at the same one.
    const rule =
      options.dispersion === 'deviance' ? dispersionsOf(model, full.estimates)?.[0] : options.dispersion;
    // Tests often drop the same slopes, as when an equation has one predictor.
    const fits = new Map<string, GlobalSolution>();
    const without = (slopes: number[]): GlobalSolution => {
      const fit = fits.get(slopes.join()) ?? {
        ...fitter.fit(rule, slopes),
        parameterCount: full.parameterCount - slopes.length,
      };
      fits.set(slopes.join(), fit);
      return fit;
    };
    return {
      solution: full,
      reduced: slopeSets(model).map(([name, slopes]): [SlopeTestName, GlobalSolution] => [
        name,
        without(slopes),
      ]),
      terms: predictorSets(model).map(({ term, indices }) => ({
        ...term,
        ...likelihoodRatioTest(full.logLik - without(indices).logLik, indices.length),
      })),
    };
  });
  const { estimates, logLik, parameterCount: parameters, status, iterations } = solution;
  const goodness = goodnessOf(model, estimates, { logLik, parameters, levels });
  const coefficients = globalCoefficients(model, solution, options.level);
  const slopeTests = reduced.map(([name, without]) => [
    name,
    likelihoodRatioTest(logLik - without.logLik, parameters - without.parameterCount),
  ]);
  const result: GlobalFit = {
    coefficients,
    ...dispersionOf(model, solution),
    status,
    converged: true,
    iterations,
    parameters,
    residualDf: model.size * observationsPerRow(model) - coefficients.length,
    pearsonChiSquare: finiteOrNull(sum(goodness.residuals.map((residual) => (residual ?? NaN) ** 2))),
    ...goodness,
    tests: { ...Object.fromEntries(slopeTests), terms },
  };
  const boundaries = boundariesOf(model, estimates, options);
  const warnings = [
    boundaries.dispersion && warn.dispersionAtBoundary(),
    boundaries.zeros && warn.zerosAtBoundary(),
    status === 'penalised' && warn.penalised(),
    result.aicc === null && warn.aiccUndefined(parameters, model.size),
  ].filter((warning) => warning !== false);
  return { solution, reduced, result, warnings };
}
