import { parseRequest, z } from '#engine/contract';
import { KantongError } from '#engine/notices';
import { operations } from '#engine/operations';
import { Hono, type Context } from 'hono';
import { JOB_ALLOWANCE } from '../analyses/allowance.ts';
import { readAnalysis } from '../analyses/analysis.ts';
import { formSchema } from '../analyses/form.ts';
import type { Environment } from '../environment.ts';
import { requireKey } from '../http/api-key.ts';
import { readBody } from '../http/body.ts';
import type { RouteDescription } from '../openapi.ts';
import { jobRequestSchema, jobStatusSchema, operationSchema } from './contract.ts';
import { Job } from './job.ts';
import { jobCancelled, jobUnfinished, noSuchJob } from './messages.ts';

async function jobAt(context: Context<Environment>): Promise<Job> {
  const job = await Job.find(context.env, context.req.param('id') ?? '');
  if (!job) throw noSuchJob();
  return job;
}

export const jobRoutes = new Hono<Environment>()
  .post('/api/v1/jobs', requireKey('jobs'), async (context) => {
    const body = await readBody(context.req.raw, JOB_ALLOWANCE.bytes, JOB_ALLOWANCE.wayOut);
    const { operation, request } = await readAnalysis(body, JOB_ALLOWANCE);
    // A mistyped option is refused now, and not after a wait.
    parseRequest(operations[operation].requestSchema, request);
    const job = await Job.submit(context.env, operation, body);
    return context.json(job.describe('queued'), 202, { Location: `/api/v1/jobs/${job.id}` });
  })
  .get('/api/v1/jobs/:id', async (context) => context.json(await (await jobAt(context)).status()))
  .get('/api/v1/jobs/:id/result', async (context) => {
    const ending = await (await jobAt(context)).ending();
    if (!ending) throw jobUnfinished();
    if (ending.state === 'cancelled') throw jobCancelled();
    if (ending.state === 'failed') throw new KantongError(await ending.content.json());
    return context.body(ending.content.body, 200, { 'Content-Type': 'application/json' });
  })
  .delete('/api/v1/jobs/:id', async (context) => {
    const job = await jobAt(context);
    await job.cancel();
    return context.json(job.describe('cancelled'));
  });

export const jobDescriptions: RouteDescription[] = [
  {
    name: 'createJob',
    method: 'post',
    path: '/api/v1/jobs',
    summary: 'Start an analysis that is too large for one request',
    request: jobRequestSchema,
    form: formSchema.extend({ operation: operationSchema }),
    response: jobStatusSchema,
    status: 202,
    refusals: [400, 401, 413, 422],
  },
  {
    name: 'getJob',
    method: 'get',
    path: '/api/v1/jobs/{id}',
    summary: "Get a job's state and progress",
    response: jobStatusSchema,
    refusals: [404],
  },
  {
    name: 'getJobResult',
    method: 'get',
    path: '/api/v1/jobs/{id}/result',
    summary: "Get a job's result, or the refusal that it ended in",
    response: z.looseObject({}).describe('What /api/v1/{operation} would answer.'),
    refusals: [400, 404, 409, 413, 422],
  },
  {
    name: 'cancelJob',
    method: 'delete',
    path: '/api/v1/jobs/{id}',
    summary: 'Stop a job, and erase its data and any result',
    response: jobStatusSchema,
    refusals: [404],
  },
];
