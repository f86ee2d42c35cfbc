import type { GlobalFit, Prediction } from '../contract/fit.ts';
import type { Expectation } from '../families/family.ts';
import { families } from '../families/index.ts';
import { finiteOrNull, mean, sum } from '../numerics/vectors.ts';
import { figures } from './coefficients.ts';
import { aiccOf, aicOf, observedAt, squaredErrorAt } from './criteria.ts';
import { predictorsAt, responsesAt, type Model } from './model.ts';
import { estimatesAt } from './pass.ts';

type Goodness = Prediction &
  Pick<
    GlobalFit,
    | 'logLik'
    | 'deviance'
    | 'aic'
    | 'aicc'
    | 'mspe'
    | 'residuals'
    | 'expectedZeros'
    | 'confusion'
    | 'correlations'
  >;

/** Each row's linear predictors, from one set of estimates for all rows or from one for each. */
function predictorsByRow(model: Model, estimates: Float64Array): number[][] {
  const isGlobal = estimates.length === model.parameters.length;
  return Array.from({ length: model.size }, (_, row) =>
    predictorsAt(model, row, isGlobal ? estimates : estimatesAt(model, estimates, row)),
  );
}

function expectationsOf(model: Model, predictors: number[][]): Expectation[] {
  return predictors.map((values, row) => families[model.family].expect(values, responsesAt(model, row)));
}

function describeExpectations(
  model: Model,
  expectations: Expectation[],
  levels: string[] | undefined,
): Prediction {
  const list = (pick: (expectation: Expectation) => number | undefined): (number | null)[] =>
    expectations.map((expectation) =>
      Number.isNaN(expectation.mean) ? null : finiteOrNull(pick(expectation) ?? NaN),
    );
  const fitted = list((expectation) => expectation.fitted);
  const [{ parts, excessZero }] = expectations;
  const byPart = parts?.map((_, part) => list((expectation) => expectation.parts?.[part]));
  if (model.family === 'ordinal') {
    return { fitted, probabilities: byPart, category: fitted.map((level) => levels?.[level ?? -1] ?? null) };
  }
  if (byPart) return { fitted, fittedByResponse: byPart };
  return excessZero === undefined
    ? { fitted }
    : { fitted, zeroProbability: list((expectation) => expectation.excessZero) };
}

export function predictionOf(
  model: Model,
  estimates: Float64Array,
  levels: string[] | undefined,
): Prediction {
  return describeExpectations(model, expectationsOf(model, predictorsByRow(model, estimates)), levels);
}

function confusionOf(model: Model, fitted: (number | null)[]): number[][] {
  const table = model.equations.map(() => model.equations.map(() => 0));
  fitted.forEach((level, row) => level !== null && table[model.responses[0][row]][level]++);
  return table;
}

/** Cov(yⱼ, yₖ) = αμⱼμₖ, at the mean fitted counts and the mean dispersion. */
function correlationsOf(predictors: number[][]): (number | null)[][] {
  const fitted = predictors.filter((values) => values.every(Number.isFinite));
  const last = predictors[0].length - 1;
  const dispersion = mean(fitted.map((values) => values[last]));
  const shares = predictors[0].slice(0, last).map((_, response) => {
    const excess = dispersion * mean(fitted.map((values) => Math.exp(values[response])));
    return excess / (1 + excess);
  });
  return shares.map((first, row) =>
    shares.map((second, column) => (row === column ? 1 : finiteOrNull(Math.sqrt(first * second)))),
  );
}

/** The fitted values, and how well they match the data. */
export function goodnessOf(
  model: Model,
  estimates: Float64Array,
  { logLik, parameters, levels }: { logLik: number; parameters: number; levels?: string[] },
): Goodness {
  const family = families[model.family];
  const predictors = predictorsByRow(model, estimates);
  const expectations = expectationsOf(model, predictors);
  const prediction = describeExpectations(model, expectations, levels);
  const residuals = Float64Array.from(expectations, ({ mean, variance }, row) => {
    const departure = observedAt(model, row) - mean;
    return departure === 0 ? 0 : departure / Math.sqrt(variance);
  });
  const hasZeros = expectations[0].chanceOfZero !== undefined;
  return {
    logLik: finiteOrNull(logLik),
    deviance: finiteOrNull(
      Math.max(0, sum(predictors.map((values, row) => family.deviance(responsesAt(model, row), values)))),
    ),
    aic: finiteOrNull(aicOf(logLik, parameters)),
    aicc: finiteOrNull(aiccOf(logLik, parameters, model.size)),
    mspe: finiteOrNull(mean(expectations.map((expectation, row) => squaredErrorAt(model, row, expectation)))),
    ...prediction,
    residuals: figures(residuals),
    ...(hasZeros && {
      expectedZeros: finiteOrNull(sum(expectations.map(({ chanceOfZero = NaN }) => chanceOfZero))),
    }),
    ...(model.family === 'ordinal' && { confusion: confusionOf(model, prediction.fitted) }),
    ...(model.family === 'mnb' && { correlations: correlationsOf(predictors) }),
  };
}
