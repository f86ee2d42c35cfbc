import { families } from '../families/index.ts';
import type { Arena } from '../numerics/arena.ts';
import { Cholesky } from '../numerics/cholesky.ts';
import { bilinearForm, dot } from '../numerics/vectors.ts';
import type { Model } from './model.ts';
import type { Solver } from './solver.ts';

/** What follows from the curvature at a solver's solution: variances and sensitivities. */
export class Inference {
  readonly #model: Model;
  readonly #solver: Solver;
  /** Of J = Σ wⱼIⱼ, without the pinned parameters. */
  readonly factors: Cholesky;
  readonly #checker: Cholesky;
  readonly #pinned: Uint8Array;
  readonly #squaredWeights: Float64Array;
  readonly #squaredInformation: Float64Array;
  readonly #solution: Float64Array;

  constructor(arena: Arena, model: Model, solver: Solver) {
    const size = model.parameters.length;
    this.#model = model;
    this.#solver = solver;
    this.factors = new Cholesky(size);
    this.#checker = new Cholesky(size);
    this.#pinned = new Uint8Array(size);
    this.#squaredWeights = solver.objective.window.scratch();
    this.#squaredInformation = arena.vector(size * size);
    this.#solution = new Float64Array(size);
  }

  /** Factors the objective's information as it stands. The other methods build on this. */
  factor(): void {
    for (let index = 0; index < this.#pinned.length; index++)
      this.#pinned[index] = Number(this.#solver.isPinned(index));
    this.factors.factorSafely(this.#solver.objective.information, this.#pinned);
  }

  /** Writes each parameter's variance on the user's scale, from J⁻¹KJ⁻¹ with K = Σ wⱼ²Iⱼ; NaN if undetermined. */
  variances(target: Float64Array, at: number): void {
    const { objective, undetermined } = this.#solver;
    const { weights, count } = objective.window;
    const squared = this.#squaredInformation;
    let total = 0;
    let squares = 0;
    for (let row = 0; row < count; row++) {
      total += weights[row];
      squares += this.#squaredWeights[row] = weights[row] * weights[row];
    }
    objective.sumInformation(this.#squaredWeights, squared);
    // A row's observed information can be negative, and so at times can K. Then every row counts as average.
    if (
      this.#checker.factor(squared, this.#pinned) === 'indefinite' &&
      families[this.#model.family].errors === 'observed'
    ) {
      for (let entry = 0; entry < squared.length; entry++)
        squared[entry] = (objective.information[entry] * squares) / total;
    }
    const { parameters } = this.#model;
    for (let index = 0; index < parameters.length; index++) {
      const direction = this.factors.solve(parameters[index].toUserScale, this.#solution);
      target[at + index] = undetermined[index] === 0 ? bilinearForm(direction, squared, direction) : NaN;
    }
  }

  /** How all the estimates move when one held parameter is raised by 1 and the rest are refitted. */
  sensitivity(held: number, target: Float64Array): void {
    const { information } = this.#solver.objective;
    for (let index = 0; index < target.length; index++)
      target[index] = -information[held * target.length + index];
    this.factors.solve(target, target)[held] = 1;
  }

  /** The variance of one parameter, where all weights are 1. */
  inverseInformation(index: number): number {
    const { toUserScale } = this.#model.parameters[index];
    return dot(toUserScale, this.factors.solve(toUserScale, this.#solution));
  }
}
