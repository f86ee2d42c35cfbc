// The part of the negative binomial likelihoods that involves the dispersion α. With ν = 1/α,
//
//   ln[Γ(ν + y)/Γ(ν) · ν^ν/(ν + μ)^(ν + y)] = G(y) − y·ln(1 + αμ) − μ·L(αμ),
//
// where G(y) = Σ ln(1 + αj) over j < y, and L(x) = ln(1 + x)/x. Unlike the gamma functions on the left,
// the right side stays accurate as α falls to 0, where it is the Poisson's −μ.
import { mean, sum } from '../numerics/vectors.ts';
import { CountSums, logRatioVectors } from './count-sums.ts';
import type { EquationPlan, LogRatioVectors, Rows } from './family.ts';

/** (y + ν)·ln(1 + αμ). At y = 0 it is −ln P(Y = 0). */
export function mixtureTerm(count: number, meanCount: number, dispersion: number): number {
  const logarithm = Math.log1p(dispersion * meanCount);
  return count * logarithm + (logarithm > 0 ? logarithm / dispersion : meanCount);
}

/** The dispersion's equation, starting at a moment estimate that is kept away from the extremes. */
export function dispersionEquation(counts: Float64Array, offsets: Float64Array): EquationPlan {
  const exposures = offsets.map(Math.exp);
  const rate = sum(counts) / sum(exposures);
  const excess = mean(counts.map((count, row) => (count - rate * exposures[row]) ** 2 - count));
  const moment = excess / mean(exposures.map((exposure) => (rate * exposure) ** 2));
  return { kind: 'dispersion', intercept: Math.min(Math.max(moment / 2 || 0, 0.001), 1), lowerBound: 0 };
}

/** Computes the expression above, and its derivatives with respect to α, for every row of a window. */
export class GammaMixture {
  /** 1/(1 + αμ) for each row, as of the last `evaluate`. */
  readonly shrink: Float64Array;
  readonly #rows: Rows;
  readonly #score: Float64Array;
  readonly #information: Float64Array;
  readonly #terms: LogRatioVectors;
  readonly #countSums: CountSums;

  constructor(rows: Rows, equation: number) {
    this.#rows = rows;
    this.#score = rows.scores[equation];
    this.#information = rows.information(equation, equation);
    this.#terms = logRatioVectors(rows);
    this.#countSums = new CountSums(rows);
    this.shrink = this.#terms.shrink;
  }

  /** Sets each row's log-likelihood to the expression, and fills the score and information of α. */
  evaluate(counts: Float64Array, means: Float64Array, dispersion: number): void {
    const { count: size, logLik } = this.#rows;
    const { logs, shrink, ratio, slope, curvature } = this.#terms;
    const score = this.#score;
    const information = this.#information;
    this.#countSums.evaluate(counts, dispersion, logLik, score, information);
    for (let row = 0; row < size; row++) shrink[row] = dispersion * means[row];
    this.#rows.logRatio(this.#terms, size);
    for (let row = 0; row < size; row++) {
      const count = counts[row];
      const meanCount = means[row];
      const shrunk = shrink[row];
      logLik[row] -= count * logs[row] + meanCount * ratio[row];
      score[row] -= meanCount * (count * shrunk + meanCount * slope[row]);
      information[row] += meanCount * meanCount * (meanCount * curvature[row] - count * shrunk * shrunk);
    }
  }

  /**
   * α's expected information, as ½(μ/(1 + αμ))². That is exact only at α = 0; the true value is an infinite
   * sum. It serves just to share α's one degree of freedom among the rows, for which ratios are enough.
   */
  expectInformation(means: Float64Array): void {
    for (let row = 0; row < this.#rows.count; row++)
      this.#information[row] = (means[row] * this.shrink[row]) ** 2 / 2;
  }
}
