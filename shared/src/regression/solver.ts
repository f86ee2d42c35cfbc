import type { FitStatus, OptimizerName } from '../contract/fit.ts';
import { IMPOSSIBLE_LOGIT } from '../families/logistic.ts';
import type { Arena } from '../numerics/arena.ts';
import { Cholesky } from '../numerics/cholesky.ts';
import { maximiseByBfgs } from '../numerics/optimisers/bfgs.ts';
import { maximiseByNelderMead } from '../numerics/optimisers/nelder-mead.ts';
import { FULL_PRECISION, Newton, type NewtonOutcome, type Precision } from '../numerics/optimisers/newton.ts';
import { copy, dot, largestMagnitude } from '../numerics/vectors.ts';
import { maximiseByEm } from './expectation-maximisation.ts';
import { parametersWhere, type Model } from './model.ts';
import { PENALTY_WEIGHT } from './penalty.ts';
import { WeightedLikelihood } from './weighted-likelihood.ts';

/** Where a fit starts, and what it may not change. */
export interface Constraints {
  /** The start, the centre of the penalty, and the value of every held parameter. */
  anchor: Float64Array;
  held: Uint8Array;
}

export const freeCount = (held: Uint8Array): number => held.filter((isHeld) => isHeld === 0).length;

/** An optimiser has truly converged within a thousandth of a standard error of the maximum. */
const CONVERGED_DECREMENT = 1e-6;
/** Information below this is none: it leaves a standardised coefficient uncertain by a thousand. */
const NO_INFORMATION = 1e-6;
/** With less weight than this for each parameter, a likelihood can have a second peak. */
const SMALL_WINDOW = 5;
const OTHER_DISPERSION = 1;

export const isMaximum = (status: FitStatus): boolean => status === 'ok' || status === 'boundary';

/**
 * Maximises the likelihood of the loaded window and says which case holds: an interior maximum, one on a
 * boundary (α = 0 or π = 0), or none, in which case the penalised likelihood is maximised instead. The
 * public fields describe the last `solve`.
 */
export class Solver {
  optimizer: OptimizerName = 'newton';
  precision: Precision = FULL_PRECISION;
  readonly objective: WeightedLikelihood;
  readonly estimates: Float64Array;
  /** 1 for each parameter that, on the user's scale, the data do not determine. */
  readonly undetermined: Uint8Array;
  status: FitStatus = 'ok';
  iterations = 0;
  readonly #model: Model;
  readonly #newton: Newton;
  readonly #cholesky: Cholesky;
  readonly #zeroParameters: number[];
  readonly #logVariance: number;
  readonly #dispersion: number;
  #value = NaN;

  constructor(arena: Arena, model: Model) {
    const size = model.parameters.length;
    this.#model = model;
    this.objective = new WeightedLikelihood(arena, model);
    this.estimates = new Float64Array(size);
    this.undetermined = new Uint8Array(size);
    this.#newton = new Newton(this.objective);
    this.#cholesky = new Cholesky(size);
    this.#zeroParameters = parametersWhere(model, ({ kind }) => kind === 'zero');
    this.#dispersion = model.parameters.findIndex(({ kind }) => kind === 'dispersion');
    this.#logVariance = model.parameters.findIndex(({ kind }) => kind === 'log-variance');
  }

  /** `warmStart` is a solution of a similar problem; it saves iterations. */
  solve({ anchor, held }: Constraints, warmStart?: Float64Array): FitStatus {
    const { objective, estimates } = this;
    const start = warmStart && !hasNoExcessZeros(this.#model, warmStart) ? warmStart : anchor;
    for (let index = 0; index < estimates.length; index++) {
      objective.held[index] = held[index];
      objective.penalty.anchor[index] = anchor[index];
      estimates[index] = held[index] === 0 ? start[index] : anchor[index];
    }
    this.iterations = 0;
    if (hasNoExcessZeros(this.#model, estimates)) this.#removeExcessZeros();
    this.status = this.#solveOrPenalise();
    const mayLackZeros = this.#zeroParameters.length > 0 && objective.held[this.#zeroParameters[0]] === 0;
    if (mayLackZeros && !isMaximum(this.status)) this.#tryWithoutExcessZeros(held);
    return this.status;
  }

  /**
   * With few rows, the likelihood can peak both at α = 0 and inside. After `solve`, this starts again from
   * the other side and keeps the higher peak.
   */
  tryOtherPeak(constraints: Constraints, totalWeight: number): void {
    const { estimates } = this;
    if (totalWeight >= SMALL_WINDOW * estimates.length) return;
    const index = this.#dispersion;
    if (index < 0 || constraints.held[index] !== 0 || !isMaximum(this.status)) return;
    const first = { estimates: estimates.slice(), value: this.#value, iterations: this.iterations };
    const { optimizer } = this;
    this.optimizer = 'newton';
    if (estimates[index] > 0) {
      this.solve({ anchor: first.estimates.with(index, 0), held: constraints.held.with(index, 1) });
    } else {
      this.solve(constraints, first.estimates.with(index, OTHER_DISPERSION));
    }
    const isHigher = isMaximum(this.status) && this.#value > first.value + CONVERGED_DECREMENT;
    if (isHigher) this.optimizer = optimizer;
    this.solve(constraints, isHigher ? estimates.slice() : first.estimates);
    if (!isHigher) copy(first.estimates, estimates);
    this.iterations = first.iterations + (isHigher ? this.iterations : 0);
    this.optimizer = optimizer;
  }

  /** Whether the parameter was held, or came to rest on a boundary. */
  isPinned(index: number): boolean {
    return this.objective.held[index] !== 0 || this.estimates[index] <= this.objective.lowerBounds[index];
  }

  #solveOrPenalise(): FitStatus {
    const { objective, estimates } = this;
    objective.penalty.active = false;
    for (let index = 0; index < estimates.length; index++) this.undetermined[index] = 0;
    const hopeless = objective.likelihood.lacksMaximum?.() ?? false;
    if (!hopeless) {
      const outcome = this.#maximise();
      if (outcome === 'short') return 'failed';
      if (outcome === 'converged' && !this.#fitsPerfectly()) return this.#isOnBoundary() ? 'boundary' : 'ok';
      if (outcome === 'unbounded') this.#markFlatDirections(NO_INFORMATION, 1e-3);
    }
    objective.penalty.active = true;
    copy(objective.penalty.anchor, estimates);
    if (this.#maximise() !== 'converged') return 'failed';
    if (hopeless) {
      this.#markFlatDirections(PENALTY_WEIGHT, 0.1);
      for (const index of parametersWhere(this.#model, ({ kind }) => kind === 'threshold'))
        this.undetermined[index] = 1;
    }
    if (!this.undetermined.includes(1)) this.undetermined.fill(1);
    return 'penalised';
  }

  /** As π falls to 0 its logit runs off to −∞, which looks like any other missing maximum until compared. */
  #tryWithoutExcessZeros(held: Uint8Array): void {
    const { objective, estimates, undetermined } = this;
    const full = {
      status: this.status,
      value: this.#value,
      estimates: estimates.slice(),
      undetermined: undetermined.slice(),
    };
    if (full.status === 'failed' && !objective.penalty.active) return;
    const anchor = objective.penalty.anchor.slice();
    copy(anchor, estimates);
    this.#removeExcessZeros();
    this.status = this.#solveOrPenalise();
    if (this.status !== 'failed' && (full.status === 'failed' || this.#value >= full.value)) return;
    this.status = full.status;
    copy(full.estimates, estimates);
    copy(anchor, objective.penalty.anchor);
    undetermined.set(full.undetermined);
    objective.held.set(held);
    objective.penalty.active = true;
    objective.evaluate(estimates, 2);
  }

  #removeExcessZeros(): void {
    this.#zeroParameters.forEach((index, position) => {
      this.objective.held[index] = 1;
      this.objective.penalty.anchor[index] = this.estimates[index] = position === 0 ? IMPOSSIBLE_LOGIT : 0;
    });
  }

  #maximise(): NewtonOutcome | 'short' {
    if (this.optimizer !== 'newton') return this.#maximiseOtherwise();
    const outcome = this.#newton.maximise(this.estimates, this.precision);
    this.iterations += this.#newton.iterations;
    this.#value = this.#newton.value;
    return outcome;
  }

  /** The other optimisers cannot tell why they stopped, so Newton's method examines the point they reach. */
  #maximiseOtherwise(): NewtonOutcome | 'short' {
    const { objective, estimates } = this;
    if (this.optimizer === 'em') this.iterations += maximiseByEm(objective, this.#newton, estimates);
    else
      this.iterations += (this.optimizer === 'bfgs' ? maximiseByBfgs : maximiseByNelderMead)(
        objective,
        estimates,
      );
    const reached = estimates.slice();
    const outcome = this.#newton.maximise(estimates, FULL_PRECISION);
    this.#value = this.#newton.value;
    if (outcome !== 'converged') return outcome;
    for (let index = 0; index < estimates.length; index++) {
      const gap = reached[index] - objective.lowerBounds[index];
      if (!this.isPinned(index) || gap > 1e-6) estimates[index] = reached[index];
    }
    return this.#newton.decrementAt(estimates) < CONVERGED_DECREMENT + objective.noise
      ? 'converged'
      : 'short';
  }

  #fitsPerfectly(): boolean {
    const index = this.#logVariance;
    return index >= 0 && this.estimates[index] <= this.objective.lowerBounds[index];
  }

  #isOnBoundary(): boolean {
    const { held, lowerBounds } = this.objective;
    for (let index = 0; index < held.length; index++) {
      if (held[index] === 0 && this.estimates[index] <= lowerBounds[index]) return true;
    }
    return hasNoExcessZeros(this.#model, this.estimates);
  }

  /**
   * With J the information at the point reached, λ(J + λI)⁻¹ projects on the directions in which J is below
   * λ. A coefficient is undetermined if more than `share` of it lies in those directions.
   */
  #markFlatDirections(level: number, share: number): void {
    const { objective, estimates } = this;
    const size = estimates.length;
    objective.evaluate(estimates, 2);
    const ridge = level + 1e-13 * largestMagnitude(objective.information);
    for (let index = 0; index < size; index++)
      objective.information[index * size + index] += objective.penalty.active ? 0 : ridge;
    const pinned = objective.held.map((_, index) => Number(this.isPinned(index)));
    this.#cholesky.factorSafely(objective.information, pinned);
    const projected = new Float64Array(size);
    this.#model.parameters.forEach(({ toUserScale }, index) => {
      this.#cholesky.solve(toUserScale, projected);
      this.undetermined[index] = Number(
        ridge ** 2 * dot(projected, projected) > share ** 2 * dot(toUserScale, toUserScale),
      );
    });
    objective.evaluate(estimates, 2);
  }
}

/** Whether these estimates put a zero-inflated model on its boundary, π = 0. Its zero equation is the last. */
export function hasNoExcessZeros(model: Model, estimates: Float64Array): boolean {
  const { kind, firstParameter } = model.equations[model.equations.length - 1];
  return kind === 'zero' && estimates[firstParameter] <= IMPOSSIBLE_LOGIT;
}
