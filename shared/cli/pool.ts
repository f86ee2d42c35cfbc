import { setImmediate as nextTurn } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { runShard, type Shard, type ShardOutcome, type ShardRunner } from '#engine/shards';
import { claimsOf, type Batch, type Reply } from './batch.ts';
import { THREAD_ENTRY } from './package-files.ts';

/** A thread takes a good part of this to load the engine and warm up, so shorter work does without. */
const WORTH_STARTING_MS = 500;

/**
 * Runs shards on this thread and on `concurrency − 1` others. This one never waits for another to start,
 * so short work costs no more than it does alone.
 */
export class ThreadPool implements ShardRunner {
  readonly concurrency: number;
  readonly leastWork = 10_000;
  readonly shardWork = 50_000;
  readonly workers: Worker[] = [];
  readonly #worthStartingMs: number;
  readonly #open = new Map<number, { receive(reply: Reply): void; fail(error: unknown): void }>();
  #batches = 0;
  #busyMs = 0;

  constructor(concurrency: number, worthStartingMs = WORTH_STARTING_MS) {
    this.concurrency = concurrency;
    this.#worthStartingMs = worthStartingMs;
  }

  run(shards: Shard[], onFinished: (shard: Shard) => void, signal?: AbortSignal): Promise<ShardOutcome[]> {
    const batch = { id: this.#batches++, shards, claimed: new Int32Array(new SharedArrayBuffer(4)) };
    return new Promise<ShardOutcome[]>((resolve, fail) => {
      const outcomes: ShardOutcome[] = [];
      let left = shards.length;
      const receive = ({ index, outcome }: Reply): void => {
        outcomes[index] = outcome;
        onFinished(shards[index]);
        if (--left === 0) resolve(outcomes);
      };
      if (left === 0) resolve(outcomes);
      this.#open.set(batch.id, { receive, fail });
      for (const worker of this.workers) worker.postMessage(batch);
      this.#workOn(batch, receive, signal).catch(fail);
    }).finally(() => {
      // After a failure, this keeps every thread from taking up the rest.
      Atomics.store(batch.claimed, 0, shards.length);
      this.#open.delete(batch.id);
    });
  }

  async close(): Promise<void> {
    await Promise.all(this.workers.map((worker) => worker.terminate()));
  }

  async #workOn(batch: Batch, receive: (reply: Reply) => void, signal?: AbortSignal): Promise<void> {
    for (const index of claimsOf(batch)) {
      signal?.throwIfAborted();
      const start = performance.now();
      receive({ batch: batch.id, index, outcome: runShard(batch.shards[index]) });
      const took = performance.now() - start;
      this.#busyMs += took;
      if (this.#busyMs + took * (batch.shards.length - 1 - index) >= this.#worthStartingMs)
        this.#start(batch);
      await nextTurn();
    }
  }

  #start(batch: Batch): void {
    while (this.workers.length < this.concurrency - 1) {
      const worker = new Worker(THREAD_ENTRY);
      worker.on('message', (reply: Reply) => this.#open.get(reply.batch)?.receive(reply));
      worker.on('error', (error) => this.#open.forEach(({ fail }) => fail(error)));
      worker.postMessage(batch);
      this.workers.push(worker);
    }
  }
}
