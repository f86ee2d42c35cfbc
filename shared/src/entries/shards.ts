// What a thread or an isolate needs in order to share in an operation's work.
export type { RunOptions } from '../shards/context.ts';
export { runShard } from '../shards/run-shard.ts';
export type { Shard, ShardOutcome, ShardRunner } from '../shards/shard.ts';
