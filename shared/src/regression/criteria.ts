import type { Expectation } from '../families/family.ts';
import { families } from '../families/index.ts';
import { sum } from '../numerics/vectors.ts';
import { predictorsAt, responsesAt, type Model } from './model.ts';
import { estimatesAt, type AreaFits } from './pass.ts';

export function aicOf(logLik: number, parameters: number): number {
  return 2 * (parameters - logLik);
}

/** NaN where the parameters use up the rows. */
export function aiccOf(logLik: number, parameters: number, rows: number): number {
  const spare = rows - parameters - 1;
  return spare > 0 ? aicOf(logLik, parameters) + (2 * parameters * (parameters + 1)) / spare : NaN;
}

export function observedAt(model: Model, row: number): number {
  return (families[model.family].observed ?? sum)(responsesAt(model, row));
}

export function squaredErrorAt(model: Model, row: number, expectation: Expectation): number {
  const { squaredError } = families[model.family];
  return (
    squaredError?.(responsesAt(model, row), expectation) ?? (observedAt(model, row) - expectation.fitted) ** 2
  );
}

export function sumOfConstants(model: Model): number {
  const family = families[model.family];
  return sum(model.responses[0].map((_, row) => family.constant(responsesAt(model, row))));
}

/** Σ(yᵢ − ŷ₋ᵢ)², from fits that left each area's own row out. */
export function crossValidationOf(model: Model, fits: AreaFits): number {
  const family = families[model.family];
  let total = 0;
  for (let area = 0; area < model.size; area++) {
    const predictors = predictorsAt(model, area, estimatesAt(model, fits.estimates, area));
    total += squaredErrorAt(model, area, family.expect(predictors, responsesAt(model, area)));
  }
  return total;
}
