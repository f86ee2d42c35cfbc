import { scanReplicatesTask } from '../scan/monte-carlo/replicates.ts';
import type { Task } from './shard.ts';

/** Every task that can be sent to another thread or isolate. */
export const tasks: Task<unknown, unknown>[] = [scanReplicatesTask];
