import { randomBinomial } from 'd3-random';
import { sum } from '../numerics/vectors.ts';
import { countConstant, logRatioTerm } from './counts.ts';
import type { Family, Likelihood, LogisticVectors, Rows } from './family.ts';
import { logistic, logisticVectors, softplus } from './logistic.ts';

/** ℓ = y·ln p + (m − y)·ln(1 − p) + ln C(m, y). The two responses are the successes and the failures. */
class BinomialLikelihood implements Likelihood {
  readonly #rows: Rows;
  readonly #logistic: LogisticVectors;
  readonly #information: Float64Array;

  constructor(rows: Rows) {
    this.#rows = rows;
    this.#logistic = logisticVectors(rows);
    this.#information = rows.information(0, 0);
  }

  evaluate(): boolean {
    const { count, responses, predictors, logLik, scores } = this.#rows;
    const { chance, complement, surprise, complementSurprise } = this.#logistic;
    const successes = responses[0];
    const failures = responses[1];
    const score = scores[0];
    this.#rows.logistic(this.#logistic, predictors[0]);
    for (let row = 0; row < count; row++) {
      logLik[row] = -successes[row] * surprise[row] - failures[row] * complementSurprise[row];
      score[row] = successes[row] * complement[row] - failures[row] * chance[row];
      this.#information[row] = (successes[row] + failures[row]) * chance[row] * complement[row];
    }
    return true;
  }
}

export const binomial: Family = {
  ratio: 'odds',
  errors: 'expected',
  rowCost: 14,
  equations: ([successes, failures]) => [
    { kind: 'mean', intercept: Math.log((sum(successes) + 0.5) / (sum(failures) + 0.5)) },
  ],
  likelihood: (rows) => new BinomialLikelihood(rows),
  constant: (responses) => countConstant(responses) - countConstant([sum(responses)]),
  deviance([successes, failures], [logit]) {
    const logTrials = Math.log(successes + failures);
    return (
      2 *
      (logRatioTerm(successes, logTrials - softplus(-logit)) +
        logRatioTerm(failures, logTrials - softplus(logit)))
    );
  },
  expect([logit], responses) {
    const mean = logistic(logit);
    return { fitted: mean, mean, variance: (mean * logistic(-logit)) / sum(responses) };
  },
  observed: ([successes, failures]) => successes / (successes + failures),
  draw([logit], responses, random) {
    const successes = randomBinomial.source(random)(sum(responses), logistic(logit))();
    return [successes, sum(responses) - successes];
  },
};
