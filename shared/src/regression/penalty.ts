import { parametersWhere, type Model } from './model.ts';

/** The precision of a normal prior with a standard deviation of 5, on the standardised coefficients. */
export const PENALTY_WEIGHT = 1 / 25;

/**
 * The weak penalty for a likelihood with no maximum: a ridge towards `anchor`, and a barrier that keeps
 * neighbouring thresholds apart, as a twenty-fifth of an observation in each level between them would.
 */
export class Penalty {
  active = false;
  readonly anchor: Float64Array;
  readonly #held: Uint8Array;
  readonly #upperThresholds: number[];

  constructor(model: Model, held: Uint8Array) {
    this.anchor = model.start.slice();
    this.#held = held;
    this.#upperThresholds = parametersWhere(model, ({ kind }) => kind === 'threshold').slice(1);
  }

  /** Adds the penalty's derivatives to the two arrays, and gives its value. */
  add(point: Float64Array, gradient: Float64Array, information: Float64Array): number {
    const size = point.length;
    let value = 0;
    for (let index = 0; index < size; index++) {
      if (this.#held[index] !== 0) continue;
      const departure = point[index] - this.anchor[index];
      value -= (PENALTY_WEIGHT * departure * departure) / 2;
      gradient[index] -= PENALTY_WEIGHT * departure;
      information[index * size + index] += PENALTY_WEIGHT;
    }
    for (const upper of this.#upperThresholds) {
      const lower = upper - 1;
      const gap = point[upper] - point[lower];
      const slope = 1 / Math.expm1(gap);
      const curvature = PENALTY_WEIGHT * slope * (1 + slope);
      value += PENALTY_WEIGHT * Math.log(-Math.expm1(-gap));
      gradient[upper] += PENALTY_WEIGHT * slope;
      gradient[lower] -= PENALTY_WEIGHT * slope;
      information[upper * size + upper] += curvature;
      information[lower * size + lower] += curvature;
      information[upper * size + lower] -= curvature;
      information[lower * size + upper] -= curvature;
    }
    return value;
  }
}
