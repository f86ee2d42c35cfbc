import jStat from 'jstat';
import { gammaTails, normalQuantile, normalTwoSidedP } from '../numerics/distributions.ts';
import { logistic } from '../families/logistic.ts';
import { sum } from '../numerics/vectors.ts';
import { posteriorOf, type Posterior, type Prior } from './posterior.ts';

/** Above this shape, Wilson and Hilferty's cube root is as good as the exact gamma, whose cost keeps growing. */
const LARGE_SHAPE = 500;

/**
 * The standard error of α where α = 0, √(2/Σμ²). Data cannot tell a smaller dispersion from none, yet
 * α = 0 would claim that every area's true rate lies exactly on the regression.
 */
export function leastDispersion(priors: Prior[]): number {
  return Math.sqrt(2 / sum(priors.map(({ mean, zeroLogit }) => logistic(-zeroLogit) * mean ** 2)));
}

/** What is known of an area's true mean count: its posterior, widened for the error in the prior. */
export class Uncertainty {
  /** The mean squared error of the estimate under this distribution. */
  readonly squaredError: number;
  readonly #posterior: Posterior;
  readonly #ofPrior: number;
  /** Of the gamma part, which keeps its mean. */
  readonly #shape: number;

  /** `ofPrior` is the jackknife's M₂. */
  constructor(prior: Prior, count: number, ofPrior: number, leastDispersion: number) {
    const own = posteriorOf(prior, count);
    const wide = posteriorOf({ ...prior, dispersion: Math.max(prior.dispersion, leastDispersion) }, count);
    const gammaVariance = wide.gammaVariance + (wide.gammaMean - own.gammaMean) ** 2 + ofPrior;
    this.squaredError = wide.variance + (wide.mean - own.mean) ** 2 + ofPrior;
    this.#posterior = own;
    this.#ofPrior = ofPrior;
    this.#shape = own.gammaMean ** 2 / gammaVariance || 0;
  }

  /** Equal tails. A posterior that is nearly all at 0 still leaves room for the error in its own mean. */
  interval(level: number): [lower: number, upper: number] {
    const least = this.#posterior.mean + normalQuantile(1 - level / 2) * Math.sqrt(this.#ofPrior);
    return [
      Math.min(this.#quantile(level / 2), this.#posterior.mean),
      Math.max(this.#quantile(1 - level / 2), least),
    ];
  }

  chanceAbove(count: number): number {
    const { zeroChance, gammaMean } = this.#posterior;
    const shape = this.#shape;
    if (shape === 0) return 0;
    if (shape <= LARGE_SHAPE) return (1 - zeroChance) * gammaTails(shape, (shape * count) / gammaMean).upper;
    const z = (Math.cbrt(count / gammaMean) - 1 + 1 / (9 * shape)) * 3 * Math.sqrt(shape);
    return (1 - zeroChance) * (z > 0 ? normalTwoSidedP(z) / 2 : 1 - normalTwoSidedP(z) / 2);
  }

  #quantile(probability: number): number {
    const { zeroChance, gammaMean } = this.#posterior;
    const shape = this.#shape;
    if (probability <= zeroChance || shape === 0) return 0;
    const withinGamma = (probability - zeroChance) / (1 - zeroChance);
    // jStat gives NaN for a quantile that is too small to be written.
    if (shape <= LARGE_SHAPE) return jStat.gamma.inv(withinGamma, shape, gammaMean / shape) || 0;
    return gammaMean * (1 - 1 / (9 * shape) + normalQuantile(withinGamma) / (3 * Math.sqrt(shape))) ** 3;
  }
}
