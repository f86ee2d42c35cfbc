import type { FitStatus, OptimizerName } from '../contract/fit.ts';
import { families } from '../families/index.ts';
import { withArena } from '../numerics/arena.ts';
import type { Meter } from '../shards/meter.ts';
import { sumOfConstants } from './criteria.ts';
import { Inference } from './inference.ts';
import { observationsPerRow, parametersWhere, predictorsAt, responsesAt, type Model } from './model.ts';
import { freeCount, hasNoExcessZeros, isMaximum, Solver, type Constraints } from './solver.ts';

/** How the dispersion is found: by maximum likelihood, so that deviance/df = 1, or as given. */
export type DispersionRule = 'estimate' | 'deviance' | number;

export interface GlobalSolution {
  /** On the fitting scale. */
  estimates: Float64Array;
  held: Uint8Array;
  /** On the user's scale; NaN where undetermined. */
  variances: Float64Array;
  status: FitStatus;
  iterations: number;
  logLik: number;
  parameterCount: number;
}

/** Starts for the zero equation's intercept beside the family's own: its likelihood can have several peaks. */
const OTHER_ZERO_STARTS = [-3, 1];

/** Fits one model to all of its rows, with whatever constraints are asked for in turn. */
export class GlobalFitter {
  readonly #model: Model;
  readonly #solver: Solver;
  readonly #inference: Inference;
  readonly #meter: Meter;
  readonly #dispersion: number;
  #constant: number | undefined;

  private constructor(model: Model, solver: Solver, inference: Inference, meter: Meter) {
    this.#model = model;
    this.#solver = solver;
    this.#inference = inference;
    this.#meter = meter;
    this.#dispersion = model.parameters.findIndex(({ kind }) => kind === 'dispersion');
  }

  /** The fitter lives only for the call of `use`, which must be synchronous. */
  static for<Result>(model: Model, meter: Meter, use: (fitter: GlobalFitter) => Result): Result {
    return withArena((arena) => {
      const solver = new Solver(arena, model);
      return new GlobalFitter(model, solver, new Inference(arena, model, solver), meter);
    }, use);
  }

  /** Fits from scratch, with the parameters in `dropped` held at 0. */
  fit(
    rule: DispersionRule = 'estimate',
    dropped: number[] = [],
    optimizer: OptimizerName = 'newton',
  ): GlobalSolution {
    const model = this.#model;
    this.#solver.objective.window.loadAll();
    const constraints = { anchor: model.start.slice(), held: new Uint8Array(model.start.length) };
    for (const index of dropped) constraints.held[index] = 1;
    if (rule !== 'estimate') {
      constraints.held[this.#dispersion] = 1;
      constraints.anchor[this.#dispersion] = rule === 'deviance' ? this.#matchDeviance(constraints) : rule;
    }
    this.#solver.optimizer = optimizer;
    let best = this.#solve(constraints);
    const [zeroIntercept] = parametersWhere(model, ({ kind }) => kind === 'zero');
    for (const logit of zeroIntercept === undefined ? [] : OTHER_ZERO_STARTS) {
      const other = this.#solve(constraints, constraints.anchor.with(zeroIntercept, logit));
      if (isMaximum(other.status) && !(other.logLik <= best.logLik + 1e-6)) best = other;
    }
    this.#solver.optimizer = 'newton';
    if (rule !== 'deviance') return best;
    const status = best.status === 'ok' && best.estimates[this.#dispersion] === 0 ? 'boundary' : best.status;
    return { ...best, status, parameterCount: best.parameterCount + 1 };
  }

  /** The estimates from only the rows that pass `test`, starting at a solution for all; undefined on failure. */
  refit(near: GlobalSolution, test: (row: number) => boolean): Float64Array | undefined {
    this.#solver.objective.window.loadAll(test);
    const status = this.#solver.solve(constraintsNear(this.#model, near), near.estimates);
    this.#countWork();
    return status === 'failed' ? undefined : this.#solver.estimates.slice();
  }

  #solve(constraints: Constraints, start?: Float64Array): GlobalSolution {
    const { objective, estimates } = this.#solver;
    this.#solver.solve(constraints, start);
    this.#solver.tryOtherPeak(constraints, this.#model.size);
    const { status } = this.#solver;
    const variances = new Float64Array(estimates.length);
    objective.evaluate(estimates, 2);
    this.#inference.factor();
    // The dispersion's error is always from observed information.
    const ofDispersion = this.#dispersion < 0 ? NaN : this.#inference.inverseInformation(this.#dispersion);
    if (families[this.#model.family].errors === 'expected') objective.expectInformation();
    this.#inference.factor();
    this.#inference.variances(variances, 0);
    if (variances[this.#dispersion] >= 0) variances[this.#dispersion] = ofDispersion;
    objective.penalty.active = false;
    const logLik =
      status === 'failed'
        ? NaN
        : objective.evaluate(estimates, 0) + (this.#constant ??= sumOfConstants(this.#model));
    this.#countWork();
    const { held } = constraints;
    const parameterCount = freeCount(held);
    const { iterations } = this.#solver;
    return { estimates: estimates.slice(), held, variances, status, iterations, logLik, parameterCount };
  }

  /** Sari's rule: the α at which deviance/df = 1, by bisection on ln α. Deviance falls as α grows. */
  #matchDeviance(constraints: Constraints): number {
    const model = this.#model;
    const coefficients = freeCount(constraints.held);
    const degrees = model.size * observationsPerRow(model) - coefficients;
    const isTooSmall = (dispersion: number): boolean => {
      constraints.anchor[this.#dispersion] = dispersion;
      this.#solver.solve(constraints);
      this.#countWork();
      let deviance = 0;
      for (let row = 0; row < model.size; row++) {
        deviance += families[model.family].deviance(
          responsesAt(model, row),
          predictorsAt(model, row, this.#solver.estimates),
        );
      }
      return deviance > degrees;
    };
    if (!isTooSmall(0)) return 0;
    let [low, high] = [1e-14, 1e4];
    while (high / low > 1 + 1e-10) {
      const middle = Math.sqrt(low * high);
      if (isTooSmall(middle)) low = middle;
      else high = middle;
    }
    return high;
  }

  #countWork(): void {
    this.#meter.spend(this.#solver.objective.work);
    this.#solver.objective.work = 0;
  }
}

/** Constraints for fits that should lie near a global solution, and may leave its boundary. */
export function constraintsNear(model: Model, { estimates, held }: GlobalSolution): Constraints {
  const restart = hasNoExcessZeros(model, estimates);
  const anchor = estimates.map((value, index) =>
    restart && model.parameters[index].kind === 'zero' ? model.start[index] : value,
  );
  return { anchor, held };
}
