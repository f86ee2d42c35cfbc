// The operations by name, for the doors that choose one at run time.
import { fitRequestSchema, fitResultSchema } from '../contract/fit.ts';
import { scanRequestSchema, scanResultSchema } from '../contract/scan.ts';
import type { z } from '../contract/schema.ts';
import { runFit } from '../regression/fit.ts';
import { runScan } from '../scan/run-scan.ts';
import type { RunOptions } from '../shards/context.ts';

export interface Operation {
  requestSchema: z.ZodObject;
  resultSchema: z.ZodObject;
  /** Checks the request itself, so it may be handed anything. */
  run(request: unknown, options?: RunOptions): Promise<object>;
}

export const operations = {
  scan: { requestSchema: scanRequestSchema, resultSchema: scanResultSchema, run: runScan },
  fit: { requestSchema: fitRequestSchema, resultSchema: fitResultSchema, run: runFit },
} satisfies Record<string, Operation>;

export type OperationName = keyof typeof operations;
