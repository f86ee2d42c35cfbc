// Tells a client, before it sends any data, what this server would accept.
import { z } from '#engine/contract';
import { Hono } from 'hono';
import { version } from '../../package.json';
import { JOB_ALLOWANCE, REQUEST_ALLOWANCE } from './analyses/allowance.ts';
import type { Environment } from './environment.ts';
import { accessTo } from './http/api-key.ts';
import { RETENTION_HOURS } from './jobs/expiry.ts';
import type { RouteDescription } from './openapi.ts';

const access = z
  .enum(['open', 'key', 'closed'])
  .describe('To anyone, to holders of an API key, or to nobody.');

const limitsShape = {
  bytes: z.int().describe('The largest body.'),
  work: z.number().describe('The most counted work. A unit is about a microsecond of CPU.'),
};

const serverSchema = z.object({
  version: z.string(),
  access: z.object({ maps: access, jobs: access }),
  limits: z.object({
    request: z.object(limitsShape),
    job: z.object({ ...limitsShape, hours: z.number().describe('How long a job is kept.') }),
  }),
});

export const serverRoutes = new Hono<Environment>().get('/api/v1/server', (context) => {
  const { env } = context;
  return context.json({
    version,
    access: { maps: accessTo('maps', env), jobs: accessTo('jobs', env) },
    limits: {
      request: { bytes: REQUEST_ALLOWANCE.bytes, work: Number(env.REQUEST_WORK_LIMIT) },
      job: { bytes: JOB_ALLOWANCE.bytes, work: Number(env.JOB_WORK_LIMIT), hours: RETENTION_HOURS },
    },
  } satisfies z.output<typeof serverSchema>);
});

export const serverDescription: RouteDescription = {
  name: 'getServer',
  method: 'get',
  path: '/api/v1/server',
  summary: 'Get the version, the limits and what needs an API key',
  response: serverSchema,
};
