import type { FamilyName, FitResult, Term } from '../contract/fit.ts';
import type { Effect } from '../contract/study.ts';
import type { Areas } from '../input/areas.ts';
import { finiteOrNull } from '../numerics/vectors.ts';
import { encodePredictor, type Regressor } from '../regression/predictors.ts';
import { allPredictorsOf, referenceLevelOf } from '../regression/specification.ts';

/** A slope, with what is needed to put it into words. */
export interface Slope {
  effect: Effect;
  regressor: Regressor;
  /** Its place among the fit's coefficients, global or local. */
  position: number;
  /** Turns a coefficient into the effect of one step. */
  convert(coefficient: number): number;
}

/** The nearest of 1, 2 and 5 times a power of ten. A predictor of whole numbers moves by at least 1. */
function stepOf({ values, deviation }: Regressor): number {
  const power = Math.floor(Math.log10(deviation));
  const gap = (step: number): number => Math.abs(Math.log(step / deviation));
  const [nearest] = [1, 2, 5, 10]
    .map((digit) => Number(`${digit}e${power}`))
    .sort((first, second) => gap(first) - gap(second));
  return values.every(Number.isInteger) ? Math.max(1, nearest) : nearest;
}

function kindOf(family: FamilyName, { equation }: Term): Effect['kind'] {
  if (family === 'gaussian') return 'difference';
  return equation === 'zero' || family === 'ordinal' || family === 'binomial' ? 'odds' : 'rate';
}

/** The global model's slopes, in the fit's order. */
export function slopesOf(areas: Areas, { global, settings }: FitResult): Slope[] {
  const regressors = allPredictorsOf(settings).flatMap((predictor) =>
    encodePredictor(areas, predictor, referenceLevelOf(settings, predictor)),
  );
  // The ordinal model's slopes are for the odds of a lower level.
  const sign = settings.family === 'ordinal' ? -1 : 1;
  return global.coefficients.flatMap((coefficient, position) => {
    const { equation, response, term, p } = coefficient;
    const regressor = regressors.find((own) => own.term === term);
    if (!regressor || equation === 'threshold') return [];
    const [step, kind] = [stepOf(regressor), kindOf(settings.family, coefficient)];
    const convert = (value: number): number =>
      kind === 'difference' ? step * value : Math.exp(sign * step * value);
    const [estimate, ...ends] = [coefficient.estimate, coefficient.lower, coefficient.upper].map((value) =>
      finiteOrNull(convert(value ?? NaN)),
    );
    const [lower, upper] = sign > 0 ? ends : ends.reverse();
    const effect = {
      equation,
      ...(response !== undefined && { response }),
      term,
      predictor: regressor.predictor,
      ...{ step, kind, estimate, lower, upper, p },
      significant: p !== null && p <= settings.level,
    };
    return [{ effect, regressor, position, convert }];
  });
}
