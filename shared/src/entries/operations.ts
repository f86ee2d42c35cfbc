// The operations by name, for the doors that choose one at run time.
import { diagnoseRequestSchema, diagnoseResultSchema } from '../contract/diagnose.ts';
import { fitRequestSchema, fitResultSchema } from '../contract/fit.ts';
import { scanRequestSchema, scanResultSchema } from '../contract/scan.ts';
import type { z } from '../contract/schema.ts';
import { smoothRequestSchema, smoothResultSchema } from '../contract/smooth.ts';
import { studyRequestSchema, studyResultSchema } from '../contract/study.ts';
import { runDiagnose } from '../diagnostics/diagnose.ts';
import { runFit } from '../regression/fit.ts';
import { runScan } from '../scan/run-scan.ts';
import type { RunOptions } from '../shards/context.ts';
import { runSmooth } from '../smoothing/smooth.ts';
import { runStudy } from '../study/study.ts';

export interface Operation {
  requestSchema: z.ZodObject;
  resultSchema: z.ZodObject;
  /** Checks the request itself, so it may be handed anything. */
  run(request: unknown, options?: RunOptions): Promise<object>;
}

export const operations = {
  study: { requestSchema: studyRequestSchema, resultSchema: studyResultSchema, run: runStudy },
  fit: { requestSchema: fitRequestSchema, resultSchema: fitResultSchema, run: runFit },
  scan: { requestSchema: scanRequestSchema, resultSchema: scanResultSchema, run: runScan },
  smooth: { requestSchema: smoothRequestSchema, resultSchema: smoothResultSchema, run: runSmooth },
  diagnose: { requestSchema: diagnoseRequestSchema, resultSchema: diagnoseResultSchema, run: runDiagnose },
} satisfies Record<string, Operation>;

export type OperationName = keyof typeof operations;
