import type { Objective } from './objective.ts';

/** At s = 0 the gradient vanishes whether or not it is the maximum, so a search never starts there. */
const LEAST_START = 0.1;

/**
 * An objective's free parameters, for optimisers that know no bounds. A bounded one becomes bound + s²,
 * which turns a maximum on the bound into an ordinary one at s = 0.
 */
export class Unconstrained {
  readonly start: Float64Array;
  readonly noise: number;
  readonly #objective: Objective;
  readonly #point: Float64Array;
  readonly #free: number[];

  /** `point` follows every evaluation. */
  constructor(objective: Objective, point: Float64Array) {
    this.#objective = objective;
    this.#point = point;
    this.#free = [...point.keys()].filter((index) => objective.held[index] === 0);
    this.noise = objective.noise;
    this.start = Float64Array.from(this.#free, (index) => {
      const bound = objective.lowerBounds[index];
      return Number.isFinite(bound) ? Math.max(Math.sqrt(point[index] - bound), LEAST_START) : point[index];
    });
  }

  /** Gives −∞ outside the domain. */
  evaluate(position: Float64Array, gradient?: Float64Array): number {
    const objective = this.#objective;
    const free = this.#free;
    for (let slot = 0; slot < free.length; slot++) {
      const bound = objective.lowerBounds[free[slot]];
      this.#point[free[slot]] = Number.isFinite(bound) ? bound + position[slot] ** 2 : position[slot];
    }
    const value = objective.evaluate(this.#point, gradient ? 1 : 0);
    for (let slot = 0; gradient && slot < free.length; slot++) {
      const bounded = Number.isFinite(objective.lowerBounds[free[slot]]);
      gradient[slot] = objective.gradient[free[slot]] * (bounded ? 2 * position[slot] : 1);
    }
    return Number.isFinite(value) ? value : -Infinity;
  }
}
