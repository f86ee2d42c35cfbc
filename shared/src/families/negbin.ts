import { drawGammaFactor, drawPoisson } from '../numerics/random.ts';
import { countConstant, logRatioTerm, meanEquations } from './counts.ts';
import type { Family, Likelihood, Rows } from './family.ts';
import { dispersionEquation, GammaMixture, mixtureTerm } from './gamma-mixture.ts';

const [MEAN, DISPERSION] = [0, 1];

/** ℓ = yη + (the gamma mixture's terms) − ln y!, with μ = exp(η) and Var = μ + αμ². */
class NegbinLikelihood implements Likelihood {
  readonly #rows: Rows;
  readonly #mixture: GammaMixture;
  readonly #means: Float64Array;
  readonly #aboutMean: Float64Array;
  readonly #aboutBoth: Float64Array;

  constructor(rows: Rows) {
    this.#rows = rows;
    this.#mixture = new GammaMixture(rows, DISPERSION);
    this.#means = rows.scratch();
    this.#aboutMean = rows.information(MEAN, MEAN);
    this.#aboutBoth = rows.information(MEAN, DISPERSION);
  }

  evaluate(): boolean {
    const { count, responses, predictors, logLik, scores } = this.#rows;
    const { shrink } = this.#mixture;
    const means = this.#means;
    const counts = responses[0];
    const logMeans = predictors[MEAN];
    const dispersion = predictors[DISPERSION][0];
    const score = scores[MEAN];
    const aboutMean = this.#aboutMean;
    const aboutBoth = this.#aboutBoth;
    this.#rows.exp(means, logMeans);
    this.#mixture.evaluate(counts, means, dispersion);
    for (let row = 0; row < count; row++) {
      const observed = counts[row];
      const shrunk = shrink[row];
      const expectedInformation = means[row] * shrunk;
      const residual = (observed - means[row]) * shrunk;
      logLik[row] += observed * logMeans[row];
      score[row] = residual;
      aboutMean[row] = expectedInformation * (1 + dispersion * observed) * shrunk;
      aboutBoth[row] = expectedInformation * residual;
    }
    return true;
  }

  expectInformation(): void {
    this.#mixture.expectInformation(this.#means);
    for (let row = 0; row < this.#rows.count; row++) {
      this.#aboutMean[row] = this.#means[row] * this.#mixture.shrink[row];
      this.#aboutBoth[row] = 0;
    }
  }
}

export const negbin: Family = {
  ratio: 'rate',
  errors: 'expected',
  rowCost: 25,
  equations: (responses, offsets) => [
    ...meanEquations(responses, offsets),
    dispersionEquation(responses[0], offsets[0]),
  ],
  likelihood: (rows) => new NegbinLikelihood(rows),
  constant: countConstant,
  deviance: ([count], [logMean, dispersion]) =>
    2 *
    (logRatioTerm(count, logMean) +
      mixtureTerm(count, Math.exp(logMean), dispersion) -
      mixtureTerm(count, count, dispersion)),
  expect([logMean, dispersion]) {
    const mean = Math.exp(logMean);
    const chanceOfZero = Math.exp(-mixtureTerm(0, mean, dispersion));
    return { fitted: mean, mean, variance: mean + dispersion * mean * mean, chanceOfZero };
  },
  draw: ([logMean, dispersion], _, random) => [
    drawPoisson(random, Math.exp(logMean) * drawGammaFactor(random, dispersion)),
  ],
};
