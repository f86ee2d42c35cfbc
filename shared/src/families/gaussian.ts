import { randomNormal } from 'd3-random';
import { mean, standardDeviation } from '../numerics/vectors.ts';
import type { Family, Likelihood, Rows } from './family.ts';

const [MEAN, LOG_VARIANCE] = [0, 1];

/** A variance this far below the response's own marks a perfect fit, whose likelihood has no maximum. */
const LEAST_VARIANCE_SHARE = 1e-14;

/** ℓ = −½(ln 2π + s + (y − η)²/eˢ), with s the logarithm of the variance. */
class GaussianLikelihood implements Likelihood {
  readonly #rows: Rows;
  readonly #aboutMean: Float64Array;
  readonly #aboutBoth: Float64Array;
  readonly #aboutVariance: Float64Array;

  constructor(rows: Rows) {
    this.#rows = rows;
    this.#aboutMean = rows.information(MEAN, MEAN);
    this.#aboutBoth = rows.information(MEAN, LOG_VARIANCE);
    this.#aboutVariance = rows.information(LOG_VARIANCE, LOG_VARIANCE);
  }

  evaluate(): boolean {
    const { count, responses, predictors, logLik, scores } = this.#rows;
    const logVariance = predictors[LOG_VARIANCE][0];
    const precision = Math.exp(-logVariance);
    for (let row = 0; row < count; row++) {
      const residual = responses[0][row] - predictors[MEAN][row];
      const halfSquare = (residual * residual * precision) / 2;
      logLik[row] = -logVariance / 2 - halfSquare;
      scores[MEAN][row] = residual * precision;
      scores[LOG_VARIANCE][row] = halfSquare - 0.5;
      this.#aboutMean[row] = precision;
      this.#aboutBoth[row] = residual * precision;
      this.#aboutVariance[row] = halfSquare;
    }
    return true;
  }

  /** Summed at a maximum, this equals the observed information; row by row it is never negative. */
  expectInformation(): void {
    this.#aboutBoth.fill(0, 0, this.#rows.count);
    this.#aboutVariance.fill(0.5, 0, this.#rows.count);
  }
}

export const gaussian: Family = {
  errors: 'expected',
  rowCost: 6,
  equations([values]) {
    const unit = standardDeviation(values);
    const logVariance = 2 * Math.log(unit);
    return [
      { kind: 'mean', intercept: mean(values), unit },
      {
        kind: 'log-variance',
        intercept: logVariance,
        lowerBound: logVariance + Math.log(LEAST_VARIANCE_SHARE),
      },
    ];
  },
  likelihood: (rows) => new GaussianLikelihood(rows),
  constant: () => -Math.log(2 * Math.PI) / 2,
  deviance: ([value], [fitted, logVariance]) => (value - fitted) ** 2 / Math.exp(logVariance),
  expect: ([fitted, logVariance]) => ({ fitted, mean: fitted, variance: Math.exp(logVariance) }),
  draw: ([fitted, logVariance], _, random) => [
    randomNormal.source(random)(fitted, Math.exp(logVariance / 2))(),
  ],
};
