import { moranPermutationsTask } from '../diagnostics/moran.ts';
import { bootstrapTask } from '../regression/bootstrap.ts';
import { localFitTask } from '../regression/run-pass.ts';
import { scanReplicatesTask } from '../scan/monte-carlo/replicates.ts';
import { jackknifeTask } from '../smoothing/jackknife.ts';
import type { Task } from './shard.ts';

/** Every task that can be sent to another thread or isolate. */
export const tasks: Task<unknown, unknown>[] = [
  localFitTask,
  bootstrapTask,
  scanReplicatesTask,
  moranPermutationsTask,
  jackknifeTask,
];
