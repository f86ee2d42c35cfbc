import type { FitStatus, OptimizerName } from '../contract/fit.ts';
import type { Places } from '../geography/places.ts';
import type { Model } from './model.ts';
import type { Constraints } from './solver.ts';
import type { Weighting } from './weighting.ts';

/** One local fit at every area, or at every one of `targets`. */
export interface Pass {
  model: Model;
  weighting: Weighting;
  bandwidth: number;
  constraints: Constraints;
  /**
   * What is wanted beside the estimates. `score`: log-likelihood and leverage. `report`: those, variances
   * and condition numbers. `backfit`: the equations for the shared parameters. `leave-out` and `predict`:
   * nothing, and the area's own row has no part in the fit.
   */
  purpose: 'score' | 'report' | 'backfit' | 'leave-out' | 'predict';
  /** The held parameters that a mixed model estimates once for the whole map. */
  shared: number[];
  /** Whether the fits are only compared with others, never reported, and so may stop a little sooner. */
  rough?: boolean;
  /** Every area's estimates from a similar pass. */
  warmStarts?: Float64Array;
  optimizer?: OptimizerName;
  targets?: Places;
}

export const STATUSES: FitStatus[] = ['ok', 'boundary', 'penalised', 'failed'];
export const [PENALISED, FAILED] = [STATUSES.indexOf('penalised'), STATUSES.indexOf('failed')];

/** How many numbers each field holds for one area. */
function widthsOf({ model, purpose, shared }: Pass) {
  const size = model.parameters.length;
  const reported = Number(purpose === 'report');
  const mixed = purpose === 'report' || purpose === 'backfit' ? shared.length : 0;
  return {
    /** On the fitting scale. */
    estimates: size,
    /** A position in STATUSES. */
    status: 1,
    iterations: reported,
    /** Of the area's own row at its own estimates, less the family's constant. */
    logLik: 1,
    leverage: 1,
    /** On the user's scale. */
    variances: reported * size,
    /** Outside a report, only for penalised windows. */
    conditionNumber: 1,
    /** For each column of the design, 1 where it is constant within a penalised window. */
    constantColumns: reported * model.columns.length,
    /** For each shared parameter, R: how every estimate moves with it. */
    sensitivities: reported * mixed * size,
    /** The own row's score for the shared parameters; its derivative, I·R; and its variance, Rᵀ·I·R. */
    sharedScore: mixed,
    sharedSlope: mixed * mixed,
    sharedVariance: mixed * mixed,
  };
}

/** The results of a pass over some areas, area by area. Whatever a fit could not give is NaN. */
export type AreaFits = Record<keyof ReturnType<typeof widthsOf>, Float64Array>;

export function emptyFits(pass: Pass, count: number): AreaFits {
  const widths = Object.entries(widthsOf(pass));
  // One buffer for all the fields: each costs more to allocate, and to send, than to fill.
  const all = new Float64Array(count * widths.reduce((total, [, width]) => total + width, 0)).fill(NaN);
  let end = 0;
  return Object.fromEntries(
    widths.map(([field, width]) => [field, all.subarray(end, (end += count * width))]),
  ) as AreaFits;
}

/** Joins the fits of consecutive runs of `order` into the data's own order. */
export function joinFits(pass: Pass, parts: AreaFits[], order: ArrayLike<number>): AreaFits {
  const whole = emptyFits(pass, order.length);
  for (const [field, width] of Object.entries(widthsOf(pass)) as [keyof AreaFits, number][]) {
    const target = whole[field];
    let position = 0;
    for (const { [field]: source } of parts) {
      for (let from = 0; from < source.length; from += width) {
        const to = order[position++] * width;
        for (let index = 0; index < width; index++) target[to + index] = source[from + index];
      }
    }
  }
  return whole;
}

export function estimatesAt(model: Model, estimates: Float64Array, area: number): Float64Array {
  const size = model.parameters.length;
  return estimates.subarray(area * size, (area + 1) * size);
}
