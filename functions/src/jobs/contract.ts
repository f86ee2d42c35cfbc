import { noticeSchema, z } from '#engine/contract';
import { operations, type OperationName } from '#engine/operations';

export const operationSchema = z.enum(Object.keys(operations) as OperationName[]);

export const jobRequestSchema = z.strictObject({
  operation: operationSchema,
  request: z.looseObject({}).describe('What would be sent to /api/v1/{operation}.'),
});

export const jobStatusSchema = z.object({
  id: z.string().describe('Whoever knows it can read and cancel the job.'),
  operation: operationSchema,
  state: z.enum(['queued', 'running', 'done', 'failed', 'cancelled']),
  progress: z
    .object({ stage: z.string(), done: z.int(), total: z.int() })
    .optional()
    .describe('How far the current pass has come. A stage can make several passes.'),
  error: noticeSchema.optional().describe('Why the job failed.'),
  createdAt: z.iso.datetime(),
  expiresAt: z.iso.datetime().describe('When the job and its result cease to be served.'),
});

export type JobStatus = z.output<typeof jobStatusSchema>;
