import type { Notice } from '../contract/notices.ts';
import type { Meter } from './meter.ts';

/**
 * Work made of numbered items: areas, or Monte Carlo replicates. An item's outcome depends only on the
 * input and its number, so a result never depends on the split. Inputs and items cross threads and
 * storage: they hold only plain objects, arrays, typed arrays and primitives.
 */
export interface Task<Input, Item> {
  name: string;
  /** Gives the outcomes of items `start` to `end − 1`, and counts its work on `meter`. */
  run(input: Input, start: number, end: number, meter: Meter): Item[];
}

/** A range of one task's items. Shards that come from one split share the same `input` object. */
export interface Shard {
  task: string;
  input: unknown;
  start: number;
  end: number;
  /** The most work that this shard may do; absent for no limit. */
  workLimit?: number;
}

export type ShardOutcome = { items: unknown[]; work: number } | { error: Notice };

/** Somewhere else to run shards: Web Workers, Node's threads or the edge. Each calls `runShard` there. */
export interface ShardRunner {
  /** How many shards can run at once. */
  concurrency: number;
  /** Work below this is done inline, since sending it would cost more than it saves. */
  leastWork: number;
  /** The work to aim for in one shard. */
  shardWork: number;
  /** Gives the outcomes in the shards' order, and calls `onFinished` as each one ends. */
  run(shards: Shard[], onFinished: (shard: Shard) => void, signal?: AbortSignal): Promise<ShardOutcome[]>;
}
