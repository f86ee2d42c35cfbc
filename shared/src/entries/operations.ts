// The operations by name, for the doors that choose one at run time.
import type { z } from '../contract/schema.ts';
import type { RunOptions } from '../shards/context.ts';

export interface Operation {
  requestSchema: z.ZodObject;
  resultSchema: z.ZodObject;
  /** Checks the request itself, so it may be handed anything. */
  run(request: unknown, options?: RunOptions): Promise<object>;
}

export const operations = {} satisfies Record<string, Operation>;

export type OperationName = keyof typeof operations;
