import { Cholesky, type Definiteness } from '../cholesky.ts';
import { copy, dot, largestMagnitude } from '../vectors.ts';
import { MOST_HALVINGS, SUFFICIENT_GAIN, type Objective } from './objective.ts';

/**
 * When to take a last step and stop. Convergence is quadratic, so the error that is left is of the order
 * of `decrement` standard errors.
 */
export interface Precision {
  /** gᵀ·I⁻¹·g: the squared distance to the maximum, in standard errors. */
  decrement: number;
  step: number;
}

export const FULL_PRECISION: Precision = { decrement: 1e-10, step: 1e-3 };

/** `unbounded`: the function is flat along some direction, or still rising towards infinity along it. */
export type NewtonOutcome = 'converged' | 'unbounded' | 'stalled';

const MOST_ITERATIONS = 200;
/** Towards a true maximum the step shrinks with the decrement. Towards infinity only the decrement does. */
const FLAT_ITERATIONS = 3;
const LONGEST_STEP = 10;

/** Newton's method with lower bounds, step halving and a safeguard for indefinite Hessians. */
export class Newton {
  /** Of the last `maximise`. The value is the one before the last, negligible step. */
  iterations = 0;
  value = NaN;
  readonly #objective: Objective;
  readonly #cholesky: Cholesky;
  readonly #resting: Uint8Array;
  readonly #step: Float64Array;
  readonly #origin: Float64Array;
  #definiteness: Definiteness = 'definite';

  constructor(objective: Objective) {
    const size = objective.held.length;
    this.#objective = objective;
    this.#cholesky = new Cholesky(size);
    this.#resting = new Uint8Array(size);
    this.#step = new Float64Array(size);
    this.#origin = new Float64Array(size);
  }

  /** Moves `point` to the maximum. */
  maximise(point: Float64Array, precision: Precision): NewtonOutcome {
    this.iterations = 0;
    this.value = this.#objective.evaluate(point, 2);
    if (!Number.isFinite(this.value)) return 'stalled';
    let flatIterations = 0;
    let previous = Infinity;
    while (this.iterations++ < MOST_ITERATIONS) {
      const decrement = this.#findStep(point);
      const length = largestMagnitude(this.#step);
      // With counts in the billions, rounding in the gradient keeps the decrement from falling further.
      const atNoise = decrement < this.#objective.noise && decrement > 0.9 * previous;
      if (
        this.#definiteness === 'definite' &&
        (decrement < precision.decrement || atNoise) &&
        length < precision.step
      ) {
        copy(point, this.#origin);
        this.#moveTo(point, 1);
        return 'converged';
      }
      if ((decrement < FULL_PRECISION.decrement || atNoise) && ++flatIterations >= FLAT_ITERATIONS)
        return 'unbounded';
      if (!this.#searchLine(point, decrement, length)) return 'stalled';
      previous = decrement;
    }
    return 'stalled';
  }

  /** How far `point` is from a maximum, whoever found it; infinite where the function curves upwards. */
  decrementAt(point: Float64Array): number {
    if (!Number.isFinite(this.#objective.evaluate(point, 2))) return Infinity;
    const decrement = this.#findStep(point);
    return this.#definiteness === 'indefinite' ? Infinity : decrement;
  }

  /** Gives the decrement. A parameter rests on its bound while the gradient or the step points outside. */
  #findStep(point: Float64Array): number {
    const { gradient, information, held, lowerBounds } = this.#objective;
    const resting = this.#resting;
    const step = this.#step;
    for (let index = 0; index < point.length; index++) {
      resting[index] =
        held[index] !== 0 || (point[index] <= lowerBounds[index] && gradient[index] <= 0) ? 1 : 0;
    }
    for (let blocked = true; blocked;) {
      this.#definiteness = this.#cholesky.factorSafely(information, resting);
      this.#cholesky.solve(gradient, step);
      blocked = false;
      for (let index = 0; index < point.length; index++) {
        if (resting[index] !== 0 || point[index] > lowerBounds[index] || !(step[index] < 0)) continue;
        resting[index] = 1;
        blocked = true;
      }
    }
    return dot(gradient, step);
  }

  #searchLine(point: Float64Array, decrement: number, length: number): boolean {
    const { lowerBounds, noise } = this.#objective;
    let share = Math.min(1, (LONGEST_STEP + largestMagnitude(point)) / length);
    for (let index = 0; index < point.length; index++) {
      // A hair past the bound, so that rounding cannot leave the parameter just short of it.
      const reachesBound = (1 + 1e-12) * ((lowerBounds[index] - point[index]) / this.#step[index]);
      if (this.#step[index] < 0) share = Math.min(share, reachesBound);
    }
    copy(point, this.#origin);
    for (let halvings = 0; halvings < MOST_HALVINGS && Number.isFinite(decrement); halvings++, share /= 2) {
      this.#moveTo(point, share);
      const value = this.#objective.evaluate(point, 2);
      if (Number.isFinite(value) && value >= this.value + SUFFICIENT_GAIN * share * decrement - noise) {
        this.value = value;
        return true;
      }
    }
    copy(this.#origin, point);
    return false;
  }

  #moveTo(point: Float64Array, share: number): void {
    const { lowerBounds } = this.#objective;
    for (let index = 0; index < point.length; index++) {
      point[index] = Math.max(lowerBounds[index], this.#origin[index] + share * this.#step[index]);
    }
  }
}
