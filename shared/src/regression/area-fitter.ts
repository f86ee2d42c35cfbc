import type { Point } from '../geography/place-index.ts';
import type { Arena } from '../numerics/arena.ts';
import { FULL_PRECISION, type Precision } from '../numerics/optimisers/newton.ts';
import { bilinearForm } from '../numerics/vectors.ts';
import { Conditioning } from './conditioning.ts';
import { Inference } from './inference.ts';
import { FAILED, STATUSES, type AreaFits, type Pass } from './pass.ts';
import { Solver } from './solver.ts';
import { WindowLoader } from './weighting.ts';

/** Leaves estimates about a thousandth of a standard error from the maximum: ample to rank bandwidths. */
const SEARCH_PRECISION: Precision = { decrement: 0.01, step: 0.05 };

/** Makes one pass's fit at one area after another, reusing all of its storage. */
export class AreaFitter {
  readonly solver: Solver;
  readonly #pass: Pass;
  readonly #loader: WindowLoader;
  readonly #inference: Inference;
  readonly #conditioning: Conditioning;
  readonly #warmStart: Float64Array;
  readonly #sensitivities: Float64Array[];

  constructor(arena: Arena, pass: Pass) {
    const { model } = pass;
    this.#pass = pass;
    this.solver = new Solver(arena, model);
    this.solver.optimizer = pass.optimizer ?? 'newton';
    this.solver.precision = pass.rough ? SEARCH_PRECISION : FULL_PRECISION;
    const { window } = this.solver.objective;
    this.#loader = new WindowLoader(window, pass.weighting, pass.bandwidth);
    this.#inference = new Inference(arena, model, this.solver);
    this.#conditioning = new Conditioning(arena, model, window);
    this.#warmStart = new Float64Array(model.parameters.length);
    const needsSensitivities = pass.purpose === 'backfit' || pass.purpose === 'report';
    this.#sensitivities = needsSensitivities
      ? pass.shared.map(() => new Float64Array(model.parameters.length))
      : [];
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
    const status = solver.solve(constraints, this.#warmStartAt(area));
    if (purpose === 'report') fits.iterations[slot] = solver.iterations;
    if (status === 'failed') return;
    fits.status[slot] = STATUSES.indexOf(status);
    const size = solver.estimates.length;
    for (let parameter = 0; parameter < size; parameter++)
      fits.estimates[slot * size + parameter] = solver.estimates[parameter];
    if (purpose === 'leave-out' || purpose === 'predict') return;
    this.#examineWindow(fits, slot);
    this.#examineOwnRow(area, fits, slot);
  }

  #warmStartAt(area: number): Float64Array | undefined {
    const { warmStarts } = this.#pass;
    const start = this.#warmStart;
    if (!warmStarts || Number.isNaN(warmStarts[area * start.length])) return undefined;
    for (let index = 0; index < start.length; index++) start[index] = warmStarts[area * start.length + index];
    return start;
  }

  #examineWindow(fits: AreaFits, slot: number): void {
    const { objective, estimates, status } = this.solver;
    const { purpose, rough, shared } = this.#pass;
    // The solver's last evaluation was one small step short of the estimates.
    if (!rough) objective.evaluate(estimates, 2);
    if (purpose !== 'backfit') objective.expectInformation();
    this.#inference.factor();
    for (let index = 0; index < this.#sensitivities.length; index++)
      this.#inference.sensitivity(shared[index], this.#sensitivities[index]);
    if (purpose !== 'report') return;
    this.#inference.variances(fits.variances, slot * estimates.length);
    fits.conditionNumber[slot] = this.#conditioning.conditionNumber();
    this.#sensitivities.forEach((values, index) =>
      fits.sensitivities.set(values, (slot * shared.length + index) * values.length),
    );
    if (status !== 'penalised') return;
    const { columns, count, weights } = objective.window;
    const heaviest = weights.indexOf(1);
    columns.forEach((values, column) => {
      const varies = values
        .subarray(0, count)
        .some((value, row) => value !== values[heaviest] && weights[row] > 1e-9);
      fits.constantColumns[slot * columns.length + column] = Number(!varies);
    });
  }

  #examineOwnRow(area: number, fits: AreaFits, slot: number): void {
    const { solver } = this;
    const { objective, estimates } = solver;
    const { purpose, shared, constraints } = this.#pass;
    objective.penalty.active = false;
    objective.window.loadOne(area);
    fits.logLik[slot] = objective.evaluate(estimates, 2);
    if (purpose !== 'backfit') objective.expectInformation();
    // A parameter on its boundary has no curvature to measure, but was estimated all the same: it costs
    // the area's share of the window's weight.
    let resting = 0;
    for (let index = 0; index < estimates.length; index++)
      resting += Number(constraints.held[index] === 0 && solver.isPinned(index));
    fits.leverage[slot] = this.#inference.leverage() + resting / this.#loader.totalWeight;

    const sensitivities = this.#sensitivities;
    for (let row = 0; row < sensitivities.length; row++) {
      const at = slot * shared.length + row;
      fits.sharedScore[at] = objective.gradient[shared[row]];
      for (let column = 0; column < shared.length; column++) {
        let slope = 0;
        for (let index = 0; index < estimates.length; index++) {
          slope +=
            objective.information[shared[row] * estimates.length + index] * sensitivities[column][index];
        }
        fits.sharedSlope[at * shared.length + column] = slope;
        fits.sharedVariance[at * shared.length + column] = bilinearForm(
          sensitivities[row],
          objective.information,
          sensitivities[column],
        );
      }
    }
  }
}
