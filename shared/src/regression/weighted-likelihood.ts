import type { Likelihood } from '../families/family.ts';
import { families } from '../families/index.ts';
import type { Arena } from '../numerics/arena.ts';
import type { Objective, Order } from '../numerics/optimisers/objective.ts';
import { copy, largestMagnitude } from '../numerics/vectors.ts';
import type { Model } from './model.ts';
import { Penalty } from './penalty.ts';
import { Window } from './window.ts';

const CALL_NANOSECONDS = 300;

/** About how many units of work one evaluation over `rows` rows takes. */
export function evaluationWork(model: Model, rows: number): number {
  const rowCost = families[model.family].rowCost + 0.25 * model.parameters.length ** 2;
  return (rows * rowCost + CALL_NANOSECONDS * model.equations.length) / 1000;
}

/** Σ wⱼ·ℓⱼ(θ) over a window, for any family: the chain rule from linear predictors to coefficients. */
export class WeightedLikelihood implements Objective {
  readonly window: Window;
  readonly likelihood: Likelihood;
  readonly penalty: Penalty;
  readonly lowerBounds: Float64Array;
  readonly held: Uint8Array;
  readonly gradient: Float64Array;
  readonly information: Float64Array;
  readonly noise: number;
  /** The point last evaluated. */
  readonly point: Float64Array;
  /** Work done since this was last set to 0. */
  work = 0;
  readonly #model: Model;
  readonly #zeros: Float64Array;
  readonly #callWork: number;
  readonly #rowWork: number;

  constructor(arena: Arena, model: Model) {
    const size = model.parameters.length;
    this.#model = model;
    this.window = new Window(arena, model);
    this.likelihood = families[model.family].likelihood(this.window);
    this.lowerBounds = Float64Array.from(model.parameters, ({ lowerBound }) => lowerBound);
    this.held = new Uint8Array(size);
    this.penalty = new Penalty(model, this.held);
    this.gradient = arena.vector(size);
    this.information = arena.vector(size * size);
    this.point = arena.vector(size);
    this.#zeros = this.window.scratch();
    this.#callWork = evaluationWork(model, 0);
    this.#rowWork = evaluationWork(model, 1) - this.#callWork;
    // A count's log-likelihood is a small difference of terms as large as y·ln y.
    const largest = model.family === 'gaussian' ? 0 : Math.max(...model.responses.map(largestMagnitude));
    this.noise = 1e-14 * Math.sqrt(model.size) * (largest + Math.sqrt(model.size));
  }

  evaluate(point: Float64Array, order: Order): number {
    const { window } = this;
    const { kernels, count, stride, weights } = window;
    const { equations } = this.#model;
    const columns = window.columns[0].byteOffset;
    this.work += this.#callWork + this.#rowWork * count;
    copy(point, this.point);
    for (let index = 0; index < equations.length; index++) {
      const { firstColumn, firstParameter, length, offset } = equations[index];
      kernels.linearPredictor(
        window.predictors[index].byteOffset,
        (offset === undefined ? this.#zeros : window.offsets[offset]).byteOffset,
        columns + firstColumn * stride,
        length,
        stride,
        this.point.byteOffset + 8 * firstParameter,
        count,
      );
    }
    if (!this.likelihood.evaluate()) return -Infinity;
    if (order >= 1) this.#sumGradient();
    if (order >= 2) this.sumInformation(weights, this.information);
    const value = kernels.dot(weights.byteOffset, window.logLik.byteOffset, count);
    return this.penalty.active ? value + this.penalty.add(point, this.gradient, this.information) : value;
  }

  /** Replaces `information` by the expected information, where that differs. */
  expectInformation(): void {
    if (!this.likelihood.expectInformation) return;
    this.likelihood.expectInformation();
    this.sumInformation(this.window.weights, this.information);
    if (this.penalty.active) this.penalty.add(this.point, this.gradient, this.information);
  }

  /** target = Σ weightⱼ·Iⱼ, from the rows' information as last evaluated. Both must lie in the arena. */
  sumInformation(weights: Float64Array, target: Float64Array): void {
    const { kernels, count, stride, blocks } = this.window;
    const { equations } = this.#model;
    const columns = this.window.columns[0].byteOffset;
    const size = this.held.length;
    // The penalty adds to entries that no block writes.
    if (2 * blocks.length < equations.length * (equations.length + 1)) target.fill(0);
    for (let index = 0; index < blocks.length; index++) {
      const { first, second, values } = blocks[index];
      const left = equations[first];
      const right = equations[second];
      kernels.crossProduct(
        target.byteOffset + 8 * (left.firstParameter * size + right.firstParameter),
        size,
        weights.byteOffset,
        values.byteOffset,
        columns + left.firstColumn * stride,
        left.length,
        columns + right.firstColumn * stride,
        right.length,
        stride,
        count,
      );
      if (first === second) continue;
      for (let row = left.firstParameter; row < left.firstParameter + left.length; row++) {
        for (let column = right.firstParameter; column < right.firstParameter + right.length; column++) {
          target[column * size + row] = target[row * size + column];
        }
      }
    }
  }

  #sumGradient(): void {
    const { kernels, count, stride, weights, scores } = this.window;
    const { equations } = this.#model;
    const ones = this.window.columns[0].byteOffset;
    for (let index = 0; index < equations.length; index++) {
      const { firstColumn, firstParameter, length } = equations[index];
      kernels.crossProduct(
        this.gradient.byteOffset + 8 * firstParameter,
        length,
        weights.byteOffset,
        scores[index].byteOffset,
        ones,
        1,
        ones + firstColumn * stride,
        length,
        stride,
        count,
      );
    }
  }
}
