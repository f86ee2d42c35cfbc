import type { Progress } from '#engine/contract';
import { operations } from '#engine/operations';
import type { Analysis } from '../project/project.ts';
import { Pool } from './pool.ts';
import { wholeRequest, type Sources } from './source.ts';

const MILLISECONDS_BETWEEN_REPORTS = 100;

/** Gives the result as JSON, just as the server would. It is cancelled by stopping its thread. */
export async function run(
  sources: Sources,
  analysis: Analysis,
  threads: number,
  report: (progress: Progress) => void,
): Promise<Blob> {
  let reported: { stage?: string; at: number } = { at: 0 };
  const onProgress = (progress: Progress): void => {
    const at = performance.now();
    if (progress.stage === reported.stage && at - reported.at < MILLISECONDS_BETWEEN_REPORTS) return;
    reported = { stage: progress.stage, at };
    report(progress);
  };
  const request = await wholeRequest(sources, analysis);
  const runner = threads > 1 ? new Pool(threads) : undefined;
  try {
    const result = await operations[analysis.operation].run(request, { runner, onProgress });
    return new Blob([JSON.stringify(result)]);
  } finally {
    runner?.close();
  }
}
