import type { Stage } from '../contract/options.ts';
import { withArena } from '../numerics/arena.ts';
import type { Context } from '../shards/context.ts';
import type { Meter } from '../shards/meter.ts';
import type { Task } from '../shards/shard.ts';
import { AreaFitter } from './area-fitter.ts';
import type { Model } from './model.ts';
import { emptyFits, joinFits, type AreaFits, type Pass } from './pass.ts';
import { evaluationWork } from './weighted-likelihood.ts';
import { indexOf, typicalWindowSize, type Weighting } from './weighting.ts';

/**
 * A calculation that needs passes over the map. It yields each pass and receives its fits, so that the
 * same code runs spread over shards and, inside one bootstrap replicate, on a single thread.
 */
export type Procedure<Result> = Generator<Pass, Result, AreaFits>;

/** Passes are split into this many items at most: enough to share out, few enough to send cheaply. */
const MOST_ITEMS = 512;
const LEAST_AREAS_PER_ITEM = 48;
const TYPICAL_EVALUATIONS = 5;
/** Finding, weighing and gathering one row of a window. */
const LOADING_WORK = 0.04;

const placeCount = ({ targets, model }: Pass): number => targets?.x.length ?? model.size;
const areasPerItem = (pass: Pass): number =>
  Math.max(LEAST_AREAS_PER_ITEM, Math.ceil(placeCount(pass) / MOST_ITEMS));
const itemCount = (pass: Pass): number => Math.ceil(placeCount(pass) / areasPerItem(pass));

export const localFitTask: Task<Pass, AreaFits> = {
  name: 'local-fit',
  run: (pass, start, end, meter) =>
    withArena(
      (arena) => new AreaFitter(arena, pass),
      (fitter) => {
        const { objective } = fitter.solver;
        const loadingWork = LOADING_WORK * typicalWindowSize(pass.weighting, pass.bandwidth);
        return Array.from({ length: end - start }, (_, item) => {
          const first = (start + item) * areasPerItem(pass);
          const count = Math.min(areasPerItem(pass), placeCount(pass) - first);
          const fits = emptyFits(pass, count);
          for (let slot = 0; slot < count; slot++) {
            objective.work = loadingWork;
            fitter.fit(first + slot, fits, slot);
            meter.spend(objective.work);
          }
          return fits;
        });
      },
    ),
};

/** An estimate of one pass's work. */
export function passWork(model: Model, weighting: Weighting, bandwidth: number): number {
  const rows = typicalWindowSize(weighting, bandwidth);
  return model.size * (LOADING_WORK * rows + TYPICAL_EVALUATIONS * evaluationWork(model, rows));
}

function join(pass: Pass, parts: AreaFits[]): AreaFits {
  return joinFits(
    pass,
    parts,
    pass.targets ? [...pass.targets.x.keys()] : indexOf(pass.weighting.places).order,
  );
}

export async function runOnShards<Result>(
  procedure: Procedure<Result>,
  context: Context,
  stage: Stage,
): Promise<Result> {
  let step = procedure.next();
  while (!step.done) {
    const pass = step.value;
    const slowdown = { newton: 1, bfgs: 10, em: 50, 'nelder-mead': 200 }[pass.optimizer ?? 'newton'];
    const work =
      (slowdown * passWork(pass.model, pass.weighting, pass.bandwidth) * placeCount(pass)) / pass.model.size;
    const parts = await context.runShards(localFitTask, pass, { stage, count: itemCount(pass), work });
    step = procedure.next(join(pass, parts));
  }
  return step.value;
}

export function runHere<Result>(procedure: Procedure<Result>, meter: Meter): Result {
  let step = procedure.next();
  while (!step.done) {
    const pass = step.value;
    step = procedure.next(join(pass, localFitTask.run(pass, 0, itemCount(pass), meter)));
  }
  return step.value;
}
