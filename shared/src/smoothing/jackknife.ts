import { randomStream, shuffle } from '../numerics/random.ts';
import { GlobalFitter, type GlobalSolution } from '../regression/global.ts';
import type { Model } from '../regression/model.ts';
import type { Context } from '../shards/context.ts';
import type { Task } from '../shards/shard.ts';
import { jackknifeFailed } from './messages.ts';
import type { Posterior } from './posterior.ts';

interface RefitPlan {
  model: Model;
  solution: GlobalSolution;
  groupOfRow: Int32Array;
}

export interface JackknifePlan {
  model: Model;
  solution: GlobalSolution;
  groups: number;
  seed: number;
  posteriorAt(row: number, estimates: Float64Array): Posterior;
}

/** The two parts of an area's mean squared error (Jiang, Lahiri and Wan 2002). */
export interface AreaError {
  /** M₁: the posterior variance, corrected for bias. */
  corrected: number;
  /** M₂: the variance that comes from estimating the prior. */
  ofPrior: number;
  /** How the plain formulas were mended, if they had to be. */
  repair?: 'damped' | 'bounded';
}

const MOST_SINGLE_DELETIONS = 500;
const GROUPS_OF_LARGE_MAP = 100;
/** A jackknife error this many times the one that needs no prior has broken down. */
const BREAKDOWN = 10;
/** Sets this random stream apart from others of the same seed. */
const STREAM = 0x7ac4;
/** For each row, in each refit. */
const WORK = { refit: 0.25, posterior: 0.12 };

export function groupCount(areaCount: number, asked: number | undefined): number {
  return Math.min(areaCount, asked ?? (areaCount > MOST_SINGLE_DELETIONS ? GROUPS_OF_LARGE_MAP : areaCount));
}

/**
 * Random groups of equal size. The rows are first sorted by their values, since ids may be row numbers,
 * so the groups depend on neither the order of the rows nor the units of the columns.
 */
function drawGroups({ size, responses, offsets, columns }: Model, groups: number, seed: number): Int32Array {
  const keys = [...responses, ...offsets, ...columns.flatMap(({ values }) => values ?? [])];
  const order = Int32Array.from({ length: size }, (_, row) => row).sort((first, second) => {
    const key = keys.find((values) => values[first] !== values[second]);
    return key ? key[first] - key[second] : 0;
  });
  shuffle(order, randomStream(seed, STREAM));
  const groupOfRow = new Int32Array(size);
  order.forEach((row, rank) => (groupOfRow[row] = rank % groups));
  return groupOfRow;
}

export const jackknifeTask: Task<RefitPlan, Float64Array | null> = {
  name: 'jackknife-refits',
  run: ({ model, solution, groupOfRow }, start, end, meter) =>
    GlobalFitter.for(model, meter, (fitter) =>
      Array.from(
        { length: end - start },
        (_, item) => fitter.refit(solution, (row) => groupOfRow[row] !== start + item) ?? null,
      ),
    ),
};

function errorOf({ mean, variance }: Posterior, count: number, bias: number, ofPrior: number): AreaError {
  const isDamped = variance <= bias;
  const corrected = isDamped ? variance && variance * Math.exp(-bias / variance) : variance - bias;
  // Under a flat prior λ has mean and variance y + 1. That bounds the error whatever the refits do.
  const bound = (mean - count - 1) ** 2 + count + 1;
  if (corrected + ofPrior > BREAKDOWN * bound) {
    const posteriorPart = Math.min(variance, bound);
    return { corrected: posteriorPart, ofPrior: bound - posteriorPart, repair: 'bounded' };
  }
  return { corrected, ofPrior, ...(isDamped && variance > 0 && { repair: 'damped' }) };
}

/** `full` holds each area's posterior under the prior that was fitted to every area. */
export async function jackknife(
  plan: JackknifePlan,
  full: Posterior[],
  context: Context,
): Promise<{ errors: AreaError[]; failed: number }> {
  const { model, solution, groups, seed } = plan;
  const { size } = model;
  context.meter.expect(groups * size * (WORK.refit + WORK.posterior));
  const refits = await context.runShards(
    jackknifeTask,
    { model, solution, groupOfRow: drawGroups(model, groups, seed) },
    { stage: 'smoothing', count: groups, work: groups * size * WORK.refit },
  );

  const [bias, squares, ownBias, ownSquares] = Array.from({ length: 4 }, () => new Float64Array(size));
  let used = 0;
  for (const [group, estimates] of refits.entries()) {
    if (!estimates) continue;
    let check = 0;
    for (let row = 0; row < size; row++) {
      const { mean, variance } = plan.posteriorAt(row, estimates);
      ownBias[row] = variance - full[row].variance;
      ownSquares[row] = (mean - full[row].mean) ** 2;
      check += ownBias[row] + ownSquares[row];
    }
    context.meter.spend(size * WORK.posterior);
    await context.checkpoint('smoothing', group + 1, groups);
    // A refit can overflow when it extrapolates to the area that it left out.
    if (!Number.isFinite(check)) continue;
    used++;
    for (let row = 0; row < size; row++) {
      bias[row] += ownBias[row];
      squares[row] += ownSquares[row];
    }
  }
  if (used <= groups / 2) throw jackknifeFailed(groups - used, groups);

  // (m − 1)/m times the sum over all m refits, of which any that failed are taken to be like the rest.
  const factor = (groups - 1) / used;
  const errors = full.map((posterior, row) =>
    errorOf(posterior, model.responses[0][row], factor * bias[row], factor * squares[row]),
  );
  return { errors, failed: groups - used };
}
