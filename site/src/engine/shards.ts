// A pool's side of a worker. The shards of one split share their input, which is sent only once.
import { runShard, type Shard, type ShardOutcome } from '#engine/shards';

let held: unknown;

export function holdInput(input: unknown): void {
  held = input;
}

export function runHeldShard(shard: Omit<Shard, 'input'>): ShardOutcome {
  return runShard({ ...shard, input: held });
}
