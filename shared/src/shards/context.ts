import { KantongError } from '../contract/notices.ts';
import type { Options, Stage } from '../contract/options.ts';
import { Meter } from './meter.ts';
import type { Shard, ShardRunner, Task } from './shard.ts';

export interface RunOptions extends Options {
  runner?: ShardRunner;
  /** The most work that the whole operation may do, wherever it runs. */
  workLimit?: number;
}

export interface Workload {
  stage: Stage;
  /** How many items there are. */
  count: number;
  /** An estimate of their work in all, in the meter's units. */
  work: number;
}

/** About how much inline work is done between chances to cancel. */
const INLINE_SHARD_WORK = 100_000;

function splitEvenly(count: number, wanted: number): { start: number; end: number }[] {
  const pieces = Math.min(count, Math.max(1, wanted));
  const edge = (piece: number): number => Math.floor((piece * count) / pieces);
  return Array.from({ length: pieces }, (_, piece) => ({ start: edge(piece), end: edge(piece + 1) }));
}

/** What one run of an operation carries along: its work count, its progress and where its shards go. */
export class Context {
  readonly meter: Meter;
  readonly #options: RunOptions;
  #spentAtPause = 0;

  constructor(options: RunOptions = {}) {
    this.#options = options;
    this.meter = new Meter(options.workLimit);
  }

  /** Reports progress, and now and then lets the event loop deliver an abort. */
  async checkpoint(stage: Stage, done = 0, total = 1): Promise<void> {
    const { signal, onProgress } = this.#options;
    onProgress?.({ stage, done, total });
    if (signal && this.meter.spent - this.#spentAtPause >= INLINE_SHARD_WORK / 2) {
      this.#spentAtPause = this.meter.spent;
      await new Promise((resolve) => setTimeout(resolve));
    }
    signal?.throwIfAborted();
  }

  /** Gives the outcome of each of the task's items, in order. */
  async runShards<Input, Item>(task: Task<Input, Item>, input: Input, workload: Workload): Promise<Item[]> {
    const { stage, count, work } = workload;
    const { runner } = this.#options;
    this.meter.expect(work);
    await this.checkpoint(stage, 0, count);
    if (runner && work >= runner.leastWork) return this.#runElsewhere(runner, task, input, workload);
    const parts: Item[][] = [];
    for (const { start, end } of splitEvenly(count, Math.ceil(work / INLINE_SHARD_WORK))) {
      parts.push(task.run(input, start, end, this.meter));
      await this.checkpoint(stage, end, count);
    }
    return parts.flat();
  }

  async #runElsewhere<Input, Item>(
    runner: ShardRunner,
    task: Task<Input, Item>,
    input: Input,
    { stage, count, work }: Workload,
  ): Promise<Item[]> {
    const { signal, onProgress } = this.#options;
    const rounds = Math.ceil(work / runner.shardWork / runner.concurrency);
    const remaining = this.meter.limit - this.meter.spent;
    const limit = Number.isFinite(remaining) ? { workLimit: remaining } : {};
    const shards = splitEvenly(count, rounds * runner.concurrency).map((range): Shard => ({
      task: task.name,
      input,
      ...range,
      ...limit,
    }));
    let done = 0;
    const onFinished = ({ start, end }: Shard): void => {
      done += end - start;
      onProgress?.({ stage, done, total: count });
    };
    const outcomes = await runner.run(shards, onFinished, signal);
    signal?.throwIfAborted();
    return outcomes.flatMap((outcome) => {
      if ('error' in outcome) throw new KantongError(outcome.error);
      this.meter.spend(outcome.work);
      return outcome.items as Item[];
    });
  }
}
