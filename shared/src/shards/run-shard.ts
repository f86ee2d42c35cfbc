import { KantongError } from '../contract/notices.ts';
import { Meter } from './meter.ts';
import type { Shard, ShardOutcome } from './shard.ts';
import { tasks } from './tasks.ts';

/** Runs a shard that arrived from elsewhere. A refusal comes back as data, which survives the trip. */
export function runShard({ task: name, input, start, end, workLimit }: Shard): ShardOutcome {
  const task = tasks.find((candidate) => candidate.name === name);
  if (!task) throw new Error(`No task is registered as "${name}".`);
  const meter = new Meter(workLimit);
  try {
    return { items: task.run(input, start, end, meter), work: meter.spent };
  } catch (error) {
    if (error instanceof KantongError) return { error: error.toJSON() };
    throw error;
  }
}
