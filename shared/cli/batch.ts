import type { Shard, ShardOutcome } from '#engine/shards';

/** Shards that every thread gets whole, so that their common input is copied once for each. */
export interface Batch {
  id: number;
  shards: Shard[];
  /** In shared memory: how many shards have been claimed. */
  claimed: Int32Array;
}

export interface Reply {
  batch: number;
  index: number;
  outcome: ShardOutcome;
}

/** The positions of the shards that fall to this thread: whichever is next, each time that it is free. */
export function* claimsOf({ shards, claimed }: Batch): Generator<number> {
  for (let index; (index = Atomics.add(claimed, 0, 1)) < shards.length;) yield index;
}
