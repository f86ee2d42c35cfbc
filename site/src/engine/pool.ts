import type { Shard, ShardOutcome, ShardRunner } from '#engine/shards';
import { Thread } from './thread.ts';

/** Runs shards on Web Workers, each of which takes the next as it comes free. */
export class Pool implements ShardRunner {
  readonly concurrency: number;
  /** A new worker takes about this long to load the engine and warm up. */
  readonly leastWork = 150_000;
  /** Small enough to keep the progress bar moving, and the workers finishing together. */
  readonly shardWork = 100_000;
  readonly #threads: Thread[];

  constructor(size: number) {
    this.concurrency = size;
    this.#threads = Array.from({ length: size }, () => new Thread());
  }

  async run(shards: Shard[], onFinished: (shard: Shard) => void): Promise<ShardOutcome[]> {
    const outcomes: ShardOutcome[] = [];
    const waiting = shards.entries();
    const work = async (thread: Thread): Promise<void> => {
      let held: unknown;
      for (const [position, shard] of waiting) {
        const { input, ...range } = shard;
        if (input !== held) await thread.call('holdInput', (held = input));
        outcomes[position] = await thread.call('runHeldShard', range);
        onFinished(shard);
      }
    };
    await Promise.all(this.#threads.map(work));
    return outcomes;
  }

  close(): void {
    for (const thread of this.#threads) thread.stop();
  }
}
