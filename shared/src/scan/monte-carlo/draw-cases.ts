import { randomGamma } from 'd3-random';
import type { RandomSource } from '../../numerics/random.ts';
import type { Baseline } from '../statistic.ts';
import { drawBinomial } from './draw-binomial.ts';

/** A very large dispersion can round every gamma factor to 0, which would leave the cases nowhere to go. */
const LEAST_FACTOR = 1e-200;

/** Draws maps with no cluster and the data's number of cases. Each draw overwrites the last. */
export class CaseDrawer {
  readonly #baseline: Baseline;
  readonly #dispersion: number;
  readonly #cases: Float64Array;
  readonly #weights: Float64Array;
  readonly #weightsSoFar: Float64Array;

  constructor(baseline: Baseline, dispersion: number) {
    this.#baseline = baseline;
    this.#dispersion = dispersion;
    this.#cases = new Float64Array(baseline.sizes.length);
    this.#weights = baseline.sizes.slice();
    this.#weightsSoFar = new Float64Array(baseline.sizes.length);
  }

  draw(random: RandomSource): Float64Array {
    const { binomial, totalCases } = this.#baseline;
    this.#cases.fill(0);
    if (this.#dispersion > 0) this.#drawWeights(random);
    if (!binomial) this.#scatter(random, totalCases);
    else if (this.#dispersion === 0) this.#choosePeople(random);
    else for (let left = totalCases; left > 0; left = this.#removeOverflow()) this.#scatter(random, left);
    return this.#cases;
  }

  #drawWeights(random: RandomSource): void {
    const { sizes } = this.#baseline;
    const drawFactor = randomGamma.source(random)(1 / this.#dispersion, this.#dispersion);
    for (let area = 0; area < sizes.length; area++) {
      this.#weights[area] = sizes[area] * Math.max(drawFactor(), LEAST_FACTOR);
    }
  }

  /** Adds a multinomial draw: each area in turn takes a binomial share of the cases that are left. */
  #scatter(random: RandomSource, total: number): void {
    const weights = this.#weights;
    const soFar = this.#weightsSoFar;
    const cases = this.#cases;
    for (let area = 0, sum = 0; area < weights.length; area++) soFar[area] = sum += weights[area];
    for (let area = weights.length - 1, left = total; area >= 0 && left > 0; area--) {
      const count = drawBinomial(random, left, weights[area] / soFar[area]);
      cases[area] += count;
      left -= count;
    }
  }

  /** Takes back the cases beyond each area's population, closes those areas, and gives the number taken. */
  #removeOverflow(): number {
    let overflow = 0;
    this.#baseline.sizes.forEach((people, area) => {
      if (this.#cases[area] <= people) return;
      overflow += this.#cases[area] - people;
      this.#cases[area] = people;
      this.#weights[area] = 0;
    });
    return overflow;
  }

  /**
   * Chooses the cases among the people, without replacement. Each round gives everyone the same chance of
   * being added, or of being taken back, so every set is equally likely; and it cuts the shortfall to
   * about its square root, so there are few rounds.
   */
  #choosePeople(random: RandomSource): void {
    const { sizes, totalSize, totalCases } = this.#baseline;
    const cases = this.#cases;
    for (let chosen = 0; chosen !== totalCases;) {
      const adding = chosen < totalCases;
      const chance = adding ? (totalCases - chosen) / (totalSize - chosen) : (chosen - totalCases) / chosen;
      for (let area = 0; area < sizes.length; area++) {
        const change = adding
          ? drawBinomial(random, sizes[area] - cases[area], chance)
          : -drawBinomial(random, cases[area], chance);
        cases[area] += change;
        chosen += change;
      }
    }
  }
}
