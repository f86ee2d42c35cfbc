import type { OptimizerName } from '../contract/fit.ts';
import { sum } from '../numerics/vectors.ts';
import { addSharedVariance, backfit } from './backfitting.ts';
import { sumOfConstants } from './criteria.ts';
import { constraintsNear, type GlobalSolution } from './global.ts';
import type { Model } from './model.ts';
import type { AreaFits, Pass } from './pass.ts';
import type { Procedure } from './run-pass.ts';
import { freeCount, hasNoExcessZeros, type Constraints } from './solver.ts';
import type { Weighting } from './weighting.ts';

/** A local model, but for its bandwidth. */
export interface LocalModel {
  model: Model;
  weighting: Weighting;
  constraints: Constraints;
  shared: number[];
  /** How many parameters are estimated once for the whole map. */
  globalCount: number;
  /** The part of the log-likelihood that no parameter touches. */
  constant: number;
}

export interface LocalSolution {
  /** The pass that was run, with a mixed model's shared parameters at their estimates. */
  pass: Pass;
  fits: AreaFits;
  logLik: number;
  effectiveParameters: number;
}

/** The local counterpart of a global fit, with the parameters in `constantOverSpace` kept global. */
export function localModelOf(
  model: Model,
  weighting: Weighting,
  global: GlobalSolution,
  constantOverSpace: number[],
): LocalModel {
  const { anchor } = constraintsNear(model, global);
  const held = global.held.slice();
  const kept = constantOverSpace.filter((index) => held[index] === 0);
  for (const index of kept) {
    held[index] = 1;
    anchor[index] = global.estimates[index];
  }
  // What the whole map cannot determine, backfitting cannot either: it keeps its global value.
  const isAbsent = (index: number): boolean =>
    model.parameters[index].kind === 'zero' && hasNoExcessZeros(model, global.estimates);
  const shared = kept.filter((index) => !Number.isNaN(global.variances[index]) && !isAbsent(index));
  const globalCount = global.parameterCount - freeCount(held);
  return {
    model,
    weighting,
    constraints: { anchor, held },
    shared,
    globalCount,
    constant: sumOfConstants(model),
  };
}

/** Fits at every area with one bandwidth; undefined where a mixed model does not settle. */
export function* fitLocally(
  { globalCount, constant, ...problem }: LocalModel,
  bandwidth: number,
  options: Pick<Pass, 'purpose' | 'rough' | 'warmStarts'> & { optimizer?: OptimizerName },
): Procedure<LocalSolution | undefined> {
  const pass = yield* backfit({ ...problem, bandwidth, ...options });
  if (!pass) return undefined;
  const fits = yield pass;
  if (pass.purpose === 'report') addSharedVariance(pass, fits);
  return {
    pass,
    fits,
    logLik: sum(fits.logLik) + constant,
    effectiveParameters: sum(fits.leverage) + globalCount,
  };
}
