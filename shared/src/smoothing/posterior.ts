import { mixtureTerm } from '../families/gamma-mixture.ts';
import { logistic } from '../families/logistic.ts';
import { predictorsAt, type Model } from '../regression/model.ts';

/** What the model says of one area before its count is seen. */
export interface Prior {
  /** μ. */
  mean: number;
  /** α = 1/ν. The formulas use α, so that they hold at α = 0. */
  dispersion: number;
  /** The logit of π, the chance of an excess zero; −∞ where there are none. */
  zeroLogit: number;
}

/** An area's true mean count λ, given its count: 0 with chance `zeroChance`, and otherwise a gamma. */
export interface Posterior {
  zeroChance: number;
  gammaMean: number;
  gammaVariance: number;
  /** Of the whole mixture: the estimate, and Nadhiroh's g. */
  mean: number;
  variance: number;
  /** γ = μ/(μ + ν). */
  weight: number;
}

/** The equations are the mean, the dispersion and, for zinb, the zeros. */
export function priorAt(model: Model, row: number, estimates: Float64Array, withZeros: boolean): Prior {
  const [logMean, dispersion, zeroLogit = -Infinity] = predictorsAt(model, row, estimates);
  return { mean: Math.exp(logMean), dispersion, zeroLogit: withZeros ? zeroLogit : -Infinity };
}

export function posteriorOf({ mean, dispersion, zeroLogit }: Prior, count: number): Posterior {
  const spread = 1 + dispersion * mean;
  const weight = (dispersion * mean) / spread;
  // μ(y + ν)/(μ + ν) and μ²(y + ν)/(μ + ν)².
  const gammaMean = (mean * (1 + dispersion * count)) / spread;
  const gammaVariance = gammaMean * weight;
  if (count > 0 || zeroLogit === -Infinity) {
    return { zeroChance: 0, gammaMean, gammaVariance, mean: gammaMean, variance: gammaVariance, weight };
  }
  // π/(π + (1 − π)f(0)) has the logit ζ − ln f(0).
  const logit = zeroLogit + mixtureTerm(0, mean, dispersion);
  const [zeroChance, rest] = [logistic(logit), logistic(-logit)];
  const variance = rest * (gammaVariance + zeroChance * gammaMean ** 2);
  return { zeroChance, gammaMean, gammaVariance, mean: rest * gammaMean, variance, weight };
}
