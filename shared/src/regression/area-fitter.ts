import { families } from '../families/index.ts';
import type { Point } from '../geography/place-index.ts';
import type { Arena } from '../numerics/arena.ts';
import { FULL_PRECISION, type Precision } from '../numerics/optimisers/newton.ts';
import { bilinearForm, dot } from '../numerics/vectors.ts';
import { Conditioning } from './conditioning.ts';
import { Inference } from './inference.ts';
import type { Model } from './model.ts';
import { OwnRow } from './own-row.ts';
import { FAILED, STATUSES, type AreaFits, type Pass } from './pass.ts';
import { Solver } from './solver.ts';
import { WindowLoader } from './weighting.ts';

/**
 * Leaves estimates about a thousandth of a standard error from the maximum: ample to rank bandwidths.
 * Likelihoods of several equations are further from quadratic, so their last step must be shorter.
 */
const searchPrecision = ({ equations }: Model): Precision => ({
  decrement: equations.length > 1 ? 0.001 : 0.01,
  step: 0.05,
});

/** Makes one pass's fit at one area after another, reusing all of its storage. */
export class AreaFitter {
  readonly solver: Solver;
  readonly #pass: Pass;
  readonly #loader: WindowLoader;
  readonly #inference: Inference;
  readonly #conditioning: Conditioning;
  readonly #ownRow: OwnRow;
  readonly #warmStart: Float64Array;
  readonly #sensitivities: Float64Array[];
  readonly #errorsAreExpected: boolean;

  constructor(arena: Arena, pass: Pass) {
    const { model } = pass;
    this.#pass = pass;
    this.solver = new Solver(arena, model);
    this.solver.optimizer = pass.optimizer ?? 'newton';
    this.solver.precision = pass.rough ? searchPrecision(model) : FULL_PRECISION;
    const { window } = this.solver.objective;
    this.#loader = new WindowLoader(window, pass.weighting, pass.bandwidth);
    this.#inference = new Inference(arena, model, this.solver);
    this.#conditioning = new Conditioning(arena, model, window);
    this.#ownRow = new OwnRow(model, this.solver.objective);
    this.#warmStart = new Float64Array(model.parameters.length);
    this.#sensitivities = pass.shared.map(() => new Float64Array(model.parameters.length));
    this.#errorsAreExpected = families[model.family].errors === 'expected';
  }

  /** Fits at the pass's `position`-th place, and writes the results to `slot` of `fits`. */
  fit(position: number, fits: AreaFits, slot: number): void {
    const { solver } = this;
    const { purpose, constraints, targets } = this.#pass;
    const { index } = this.#loader;
    const area = targets ? -1 : index.order[position];
    const point: Point = targets
      ? index.locate(targets.x[position], targets.y[position])
      : index.pointOf(area);
    fits.status[slot] = FAILED;
    if (!this.#loader.load(point, area, purpose === 'leave-out')) return;
    solver.solve(constraints, this.#warmStartAt(area));
    if (!this.#pass.rough) solver.tryOtherPeak(constraints, this.#loader.totalWeight);
    const { status } = solver;
    if (purpose === 'report') fits.iterations[slot] = solver.iterations;
    if (status === 'failed') return;
    fits.status[slot] = STATUSES.indexOf(status);
    const size = solver.estimates.length;
    for (let parameter = 0; parameter < size; parameter++)
      fits.estimates[slot * size + parameter] = solver.estimates[parameter];
    if (purpose === 'report' || status === 'penalised')
      fits.conditionNumber[slot] = this.#conditioning.conditionNumber();
    if (purpose === 'leave-out' || purpose === 'predict') return;
    this.#examine(area, fits, slot);
  }

  #examine(area: number, fits: AreaFits, slot: number): void {
    const { objective, estimates } = this.solver;
    const { purpose, rough, shared } = this.#pass;
    // The solver's last evaluation was one small step short of the estimates.
    if (!rough) objective.evaluate(estimates, 2);
    if (purpose === 'backfit') {
      this.#findSensitivities();
      return this.#recordSharedTerms(area, fits, slot);
    }
    this.#ownRow.position = this.#loader.ownPosition;
    fits.logLik[slot] = this.#ownRow.logLikAt(estimates);
    if (purpose === 'report' && !this.#errorsAreExpected) this.#report(fits, slot);
    objective.expectInformation();
    if (purpose === 'report' && this.#errorsAreExpected) this.#report(fits, slot);
    fits.leverage[slot] = this.#leverage();
    if (purpose === 'report' && shared.length > 0) this.#recordSharedTerms(area, fits, slot);
  }

  #warmStartAt(area: number): Float64Array | undefined {
    const { warmStarts } = this.#pass;
    const start = this.#warmStart;
    if (!warmStarts || Number.isNaN(warmStarts[area * start.length])) return undefined;
    for (let index = 0; index < start.length; index++) start[index] = warmStarts[area * start.length + index];
    return start;
  }

  #leverage(): number {
    const { held } = this.#pass.constraints;
    this.#inference.factor();
    // A parameter on its boundary has no curvature to measure, but was estimated all the same: it costs
    // the area's share of the window's weight.
    let resting = 0;
    for (let index = 0; index < held.length; index++)
      resting += Number(held[index] === 0 && this.solver.isPinned(index));
    return this.#ownRow.leverage(this.#inference.factors) + resting / this.#loader.totalWeight;
  }

  #report(fits: AreaFits, slot: number): void {
    const { objective, estimates, status } = this.solver;
    this.#findSensitivities();
    this.#sensitivities.forEach((values, index, all) =>
      fits.sensitivities.set(values, (slot * all.length + index) * values.length),
    );
    this.#inference.variances(fits.variances, slot * estimates.length);
    if (status !== 'penalised') return;
    const { columns, count, weights } = objective.window;
    const own = this.#loader.ownPosition;
    columns.forEach((values, column) => {
      const varies = values
        .subarray(0, count)
        .some((value, row) => value !== values[own] && weights[row] > 1e-9);
      fits.constantColumns[slot * columns.length + column] = Number(!varies);
    });
  }

  #findSensitivities(): void {
    this.#inference.factor();
    this.#sensitivities.forEach((target, index) =>
      this.#inference.sensitivity(this.#pass.shared[index], target),
    );
  }

  /** The own row's part in a mixed model's equations. That row then replaces the window. */
  #recordSharedTerms(area: number, fits: AreaFits, slot: number): void {
    const { objective, estimates } = this.solver;
    const { gradient, information } = objective;
    objective.penalty.active = false;
    objective.window.loadOne(area);
    objective.evaluate(estimates, 2);
    if (this.#pass.purpose === 'report' && this.#errorsAreExpected) objective.expectInformation();
    const { shared } = this.#pass;
    const sensitivities = this.#sensitivities;
    for (let row = 0; row < shared.length; row++) {
      const at = slot * shared.length + row;
      fits.sharedScore[at] = gradient[shared[row]];
      for (let column = 0; column < shared.length; column++) {
        fits.sharedSlope[at * shared.length + column] = dot(
          sensitivities[column],
          information.subarray(shared[row] * gradient.length),
        );
        fits.sharedVariance[at * shared.length + column] = bilinearForm(
          sensitivities[row],
          information,
          sensitivities[column],
        );
      }
    }
  }
}
