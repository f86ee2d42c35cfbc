import { availableParallelism } from 'node:os';
import type { RunOptions } from '#engine/shards';
import type { CommonOptions } from './options.ts';
import { ThreadPool } from './pool.ts';
import { progressLine } from './progress.ts';

/** Each thread holds its own copy of the data, and beyond this many the serial parts dominate. */
const MOST_THREADS_UNASKED = 8;

/** Does some work of the engine's, with threads and a progress line that last only as long as it does. */
export async function compute<Result>(
  { language, threads = Math.min(availableParallelism(), MOST_THREADS_UNASKED) }: CommonOptions,
  work: (options: RunOptions) => Promise<Result>,
): Promise<Result> {
  const runner = threads > 1 ? new ThreadPool(threads) : undefined;
  const { onProgress, clear } = progressLine(language);
  try {
    return await work({ runner, onProgress });
  } finally {
    clear();
    await runner?.close();
  }
}
