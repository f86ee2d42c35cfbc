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

/** Jiang, Lahiri and Wan (2002), for each area. */
export interface Jackknife {
  /** M₁: the posterior variance, corrected for bias. */
  corrected: Float64Array;
  /** M₂: the variance that comes from estimating the prior. */
  ofPrior: Float64Array;
  /** Whether the plain correction would have left M₁ at or below 0. */
  damped: boolean[];
  failed: number;
}

const MOST_SINGLE_DELETIONS = 500;
const GROUPS_OF_LARGE_MAP = 100;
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

/** `full` holds each area's posterior under the prior that was fitted to every area. */
export async function jackknife(
  plan: JackknifePlan,
  full: Posterior[],
  context: Context,
): Promise<Jackknife> {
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
  const damped = full.map(({ variance }, row) => variance > 0 && variance <= factor * bias[row]);
  const corrected = bias.map((total, row) => {
    const { variance } = full[row];
    if (variance === 0) return 0;
    return damped[row] ? variance * Math.exp((-factor * total) / variance) : variance - factor * total;
  });
  return { corrected, ofPrior: squares.map((total) => factor * total), damped, failed: groups - used };
}
