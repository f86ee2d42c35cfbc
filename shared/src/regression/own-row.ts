import type { Cholesky } from '../numerics/cholesky.ts';
import type { Model } from './model.ts';
import type { WeightedLikelihood } from './weighted-likelihood.ts';

/** Reads one row's part out of a window that has just been evaluated, which saves evaluating it alone. */
export class OwnRow {
  /** The row's position in the window. */
  position = 0;
  readonly #model: Model;
  readonly #objective: WeightedLikelihood;
  readonly #moves: Float64Array;
  readonly #design: Float64Array;
  readonly #solution: Float64Array;

  constructor(model: Model, objective: WeightedLikelihood) {
    this.#model = model;
    this.#objective = objective;
    this.#moves = new Float64Array(model.equations.length);
    this.#design = new Float64Array(model.parameters.length);
    this.#solution = new Float64Array(model.parameters.length);
  }

  /**
   * The row's log-likelihood at `estimates`. Where the window was evaluated one last small step before
   * them, Taylor's expansion covers that step, with an error of the third order.
   */
  logLikAt(estimates: Float64Array): number {
    const { window, point } = this.#objective;
    const { equations } = this.#model;
    const { position } = this;
    const moves = this.#moves;
    let logLik = window.logLik[position];
    for (let equation = 0; equation < equations.length; equation++) {
      const { firstColumn, firstParameter, length } = equations[equation];
      let move = 0;
      for (let index = 0; index < length; index++) {
        move +=
          (estimates[firstParameter + index] - point[firstParameter + index]) *
          window.columns[firstColumn + index][position];
      }
      moves[equation] = move;
      logLik += move * window.scores[equation][position];
    }
    for (const { first, second, values } of window.blocks) {
      logLik -= (first === second ? 0.5 : 1) * values[position] * moves[first] * moves[second];
    }
    return logLik;
  }

  /** tr(J⁻¹I), where I is the row's information: Σ I_ab · x_aᵀJ⁻¹x_b over the pairs of equations. */
  leverage(factors: Cholesky): number {
    const { columns, blocks } = this.#objective.window;
    const { equations } = this.#model;
    const { position } = this;
    const design = this.#design;
    let trace = 0;
    for (let equation = 0; equation < equations.length; equation++) {
      const own = equations[equation];
      for (let index = 0; index < design.length; index++) {
        const term = index - own.firstParameter;
        design[index] = term >= 0 && term < own.length ? columns[own.firstColumn + term][position] : 0;
      }
      const solution = factors.solve(design, this.#solution);
      for (const { first, second, values } of blocks) {
        if (first !== equation) continue;
        const { firstColumn, firstParameter, length } = equations[second];
        let product = 0;
        for (let index = 0; index < length; index++)
          product += solution[firstParameter + index] * columns[firstColumn + index][position];
        trace += (first === second ? 1 : 2) * values[position] * product;
      }
    }
    return Math.max(trace, 0);
  }
}
