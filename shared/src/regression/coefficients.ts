import type { GlobalFit, LocalFit, Term } from '../contract/fit.ts';
import { families } from '../families/index.ts';
import { IMPOSSIBLE_LOGIT } from '../families/logistic.ts';
import { normalQuantile, normalTwoSidedP } from '../numerics/distributions.ts';
import { finiteOrNull } from '../numerics/vectors.ts';
import type { GlobalSolution } from './global.ts';
import type { LocalSolution } from './local.ts';
import type { Model } from './model.ts';

/** The parameters that a result lists as coefficients, with their positions. */
export function reportedTerms(model: Model): { index: number; term: Term }[] {
  return model.parameters.flatMap(({ term }, index) => (term ? [{ index, term }] : []));
}

/** A name for a term that is unique within its model. */
export function termLabel({ equation, response, term }: Term): string {
  const prefix = equation === 'zero' ? equation : response;
  return prefix === undefined ? term : `${prefix}: ${term}`;
}

/** One parameter on the user's scale, from each of a run of fits. NaN for a zero equation that is absent. */
export function userEstimates(model: Model, estimates: Float64Array, index: number): Float64Array {
  const { toUserScale, kind } = model.parameters[index];
  const size = toUserScale.length;
  const zeroIntercept =
    kind === 'zero' ? model.parameters.findIndex((parameter) => parameter.kind === kind) : -1;
  const values = new Float64Array(estimates.length / size);
  for (let fit = 0; fit < values.length; fit++) {
    for (let other = 0; other < size; other++)
      values[fit] += toUserScale[other] * estimates[fit * size + other];
    if (zeroIntercept >= 0 && estimates[fit * size + zeroIntercept] <= IMPOSSIBLE_LOGIT) values[fit] = NaN;
  }
  return values;
}

/** α, or a Gaussian model's variance, from each of a run of fits; undefined if the family has neither. */
export function dispersionsOf(model: Model, estimates: Float64Array): Float64Array | undefined {
  const index = model.parameters.findIndex(({ term }) => !term);
  if (index < 0) return undefined;
  const values = userEstimates(model, estimates, index);
  return model.parameters[index].kind === 'log-variance' ? values.map(Math.exp) : values;
}

export function figures(values: Float64Array): (number | null)[] {
  const list = new Array<number | null>(values.length);
  for (let index = 0; index < values.length; index++) list[index] = finiteOrNull(values[index]);
  return list;
}

/** Wald inference on one parameter, for each of a run of fits. */
function waldOf(
  model: Model,
  estimates: Float64Array,
  variances: Float64Array,
  index: number,
  level: number,
) {
  const size = model.parameters.length;
  const { kind, predictor } = model.parameters[index];
  const critical = normalQuantile(1 - level / 2);
  const estimate = userEstimates(model, estimates, index);
  const se = estimate.map((value, fit) =>
    Number.isNaN(value) ? NaN : Math.sqrt(variances[fit * size + index]) || NaN,
  );
  const z = estimate.map((value, fit) => value / se[fit]);
  const [lower, upper] = [-critical, critical].map((reach) =>
    estimate.map((value, fit) => value + reach * se[fit]),
  );
  const ratioKind = kind === 'zero' ? 'odds' : families[model.family].ratio;
  const [ratio, ratioLower, ratioUpper] = [estimate, lower, upper].map((values) =>
    figures(values.map(Math.exp)),
  );
  return {
    estimate: figures(estimate),
    se: figures(se),
    z: figures(z),
    p: figures(z.map(normalTwoSidedP)),
    lower,
    upper,
    ratio:
      predictor === undefined || !ratioKind
        ? undefined
        : { kind: ratioKind, estimate: ratio, lower: ratioLower, upper: ratioUpper },
  };
}

export function globalCoefficients(
  model: Model,
  { estimates, variances }: GlobalSolution,
  level: number,
): GlobalFit['coefficients'] {
  return reportedTerms(model).map(({ index, term }) => {
    const { estimate, se, z, p, lower, upper, ratio } = waldOf(model, estimates, variances, index, level);
    return {
      ...term,
      estimate: estimate[0],
      se: se[0],
      z: z[0],
      p: p[0],
      lower: finiteOrNull(lower[0]),
      upper: finiteOrNull(upper[0]),
      ...(ratio && {
        ratio: {
          kind: ratio.kind,
          estimate: ratio.estimate[0],
          lower: ratio.lower[0],
          upper: ratio.upper[0],
        },
      }),
    };
  });
}

export function localCoefficients(
  model: Model,
  { pass, fits }: LocalSolution,
  level: number,
): LocalFit['coefficients'] {
  return reportedTerms(model).map(({ index, term }) => {
    const { estimate, se, z, p, ratio } = waldOf(model, fits.estimates, fits.variances, index, level);
    return {
      ...term,
      global: pass.constraints.held[index] !== 0,
      estimate,
      se,
      z,
      p,
      ...(ratio && { ratio }),
    };
  });
}
