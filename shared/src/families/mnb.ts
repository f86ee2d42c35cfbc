import { drawGammaFactor, drawPoisson } from '../numerics/random.ts';
import { sum } from '../numerics/vectors.ts';
import { countConstant, logRatioTerm, meanEquations } from './counts.ts';
import type { Family, Likelihood, Rows } from './family.ts';
import { dispersionEquation, GammaMixture, mixtureTerm } from './gamma-mixture.ts';

/**
 * The multivariate negative binomial (Dewi and others): Poisson counts that share one gamma factor.
 * ℓ = Σ yⱼηⱼ + (the gamma mixture's terms, at the totals y₊ and μ₊) − Σ ln yⱼ!. The dispersion is the
 * last equation.
 */
class MnbLikelihood implements Likelihood {
  readonly #rows: Rows;
  readonly #mixture: GammaMixture;
  readonly #means: Float64Array[];
  readonly #totalCounts: Float64Array;
  readonly #totalMeans: Float64Array;
  /** For each response: its information with each response up to itself, and with the dispersion. */
  readonly #aboutMeans: Float64Array[][];
  readonly #aboutDispersion: Float64Array[];

  constructor(rows: Rows) {
    const { responses } = rows;
    this.#rows = rows;
    this.#mixture = new GammaMixture(rows, responses.length);
    this.#means = responses.map(() => rows.scratch());
    this.#totalCounts = rows.scratch();
    this.#totalMeans = rows.scratch();
    this.#aboutMeans = responses.map((_, first) =>
      responses.slice(0, first + 1).map((_, second) => rows.information(first, second)),
    );
    this.#aboutDispersion = responses.map((_, response) => rows.information(response, responses.length));
  }

  evaluate(): boolean {
    const { count, responses, predictors } = this.#rows;
    const dispersion = predictors[responses.length][0];
    const totalCounts = this.#totalCounts.fill(0, 0, count);
    const totalMeans = this.#totalMeans.fill(0, 0, count);
    for (let response = 0; response < responses.length; response++) {
      const counts = responses[response];
      const means = this.#means[response];
      this.#rows.exp(means, predictors[response]);
      for (let row = 0; row < count; row++) {
        totalCounts[row] += counts[row];
        totalMeans[row] += means[row];
      }
    }
    this.#mixture.evaluate(totalCounts, totalMeans, dispersion);
    for (let response = 0; response < responses.length; response++) this.#addResponse(response, dispersion);
    return true;
  }

  /** The observed information is linear in y₊, so its expectation is its value at y₊ = μ₊. */
  expectInformation(): void {
    const { count, responses, predictors } = this.#rows;
    for (let row = 0; row < count; row++) this.#totalCounts[row] = this.#totalMeans[row];
    for (let response = 0; response < responses.length; response++)
      this.#addResponse(response, predictors[responses.length][0]);
    this.#mixture.expectInformation(this.#totalMeans);
  }

  #addResponse(response: number, dispersion: number): void {
    const { count, responses, predictors, logLik, scores } = this.#rows;
    const { shrink } = this.#mixture;
    const totalCounts = this.#totalCounts;
    const counts = responses[response];
    const means = this.#means[response];
    const logMeans = predictors[response];
    const score = scores[response];
    const aboutDispersion = this.#aboutDispersion[response];
    const aboutItself = this.#aboutMeans[response][response];
    for (let row = 0; row < count; row++) {
      // μⱼ times the posterior mean of the shared factor, (1 + αy₊)/(1 + αμ₊).
      const adjustedMean = means[row] * (1 + dispersion * totalCounts[row]) * shrink[row];
      logLik[row] += counts[row] * logMeans[row];
      score[row] = counts[row] - adjustedMean;
      aboutItself[row] = adjustedMean * (1 - dispersion * means[row] * shrink[row]);
      aboutDispersion[row] =
        means[row] * (totalCounts[row] - this.#totalMeans[row]) * shrink[row] * shrink[row];
    }
    for (let other = 0; other < response; other++) {
      const aboutBoth = this.#aboutMeans[response][other];
      const otherMeans = this.#means[other];
      for (let row = 0; row < count; row++) {
        aboutBoth[row] =
          -dispersion *
          means[row] *
          otherMeans[row] *
          (1 + dispersion * totalCounts[row]) *
          shrink[row] *
          shrink[row];
      }
    }
  }
}

const meansOf = (predictors: number[]): number[] => predictors.slice(0, -1).map(Math.exp);
const dispersionOf = (predictors: number[]): number => predictors[predictors.length - 1];

export const mnb: Family = {
  ratio: 'rate',
  errors: 'observed',
  rowCost: 50,
  equations: (responses, offsets) => [
    ...meanEquations(responses, offsets),
    dispersionEquation(responses[0], offsets[0]),
  ],
  likelihood: (rows) => new MnbLikelihood(rows),
  constant: countConstant,
  deviance(responses, predictors) {
    const [total, dispersion] = [sum(responses), dispersionOf(predictors)];
    const logRatios = sum(responses.map((count, response) => logRatioTerm(count, predictors[response])));
    return (
      2 *
      (logRatios +
        mixtureTerm(total, sum(meansOf(predictors)), dispersion) -
        mixtureTerm(total, total, dispersion))
    );
  },
  expect(predictors) {
    const parts = meansOf(predictors);
    const mean = sum(parts);
    return { fitted: mean, mean, variance: mean + dispersionOf(predictors) * mean * mean, parts };
  },
  squaredError: (responses, { parts = [] }) =>
    sum(parts.map((mean, response) => (responses[response] - mean) ** 2)),
  draw(predictors, _, random) {
    const factor = drawGammaFactor(random, dispersionOf(predictors));
    return meansOf(predictors).map((mean) => drawPoisson(random, mean * factor));
  },
};
