import { drawPoisson } from '../numerics/random.ts';
import { countConstant, logRatioTerm, meanEquations } from './counts.ts';
import type { Family, Likelihood, Rows } from './family.ts';

/** ℓ = yη − μ − ln y!, with μ = exp(η). */
class PoissonLikelihood implements Likelihood {
  readonly #rows: Rows;
  /** The information about η is the mean itself. */
  readonly #means: Float64Array;

  constructor(rows: Rows) {
    this.#rows = rows;
    this.#means = rows.information(0, 0);
  }

  evaluate(): boolean {
    const { count, responses, predictors, logLik, scores } = this.#rows;
    const means = this.#means;
    const counts = responses[0];
    const logMeans = predictors[0];
    const score = scores[0];
    this.#rows.exp(means, logMeans);
    for (let row = 0; row < count; row++) {
      const observed = counts[row];
      const mean = means[row];
      logLik[row] = observed * logMeans[row] - mean;
      score[row] = observed - mean;
    }
    return true;
  }
}

export const poisson: Family = {
  ratio: 'rate',
  errors: 'expected',
  rowCost: 5,
  equations: meanEquations,
  likelihood: (rows) => new PoissonLikelihood(rows),
  constant: countConstant,
  deviance: ([count], [logMean]) => 2 * (logRatioTerm(count, logMean) - count + Math.exp(logMean)),
  expect([logMean]) {
    const mean = Math.exp(logMean);
    return { fitted: mean, mean, variance: mean, chanceOfZero: Math.exp(-mean) };
  },
  draw: ([logMean], _, random) => [drawPoisson(random, Math.exp(logMean))],
};
