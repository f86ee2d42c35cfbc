import { operations, type Operation } from '#engine/operations';
import { Hono } from 'hono';
import type { Environment } from '../environment.ts';
import { readJson } from '../http/body.ts';
import type { RouteDescription } from '../openapi.ts';

const SUMMARIES: Record<string, string> = {
  study: 'Run the whole analysis and state its findings',
  fit: 'Fit a regression, globally and at each area',
  scan: 'Find clusters of unusual risk',
  smooth: 'Estimate small-area rates by empirical Bayes',
  diagnose: 'Test for collinearity, heterogeneity and spatial dependence',
};

const entries = Object.entries<Operation>(operations);

export const analysisRoutes = new Hono<Environment>();

for (const [name, operation] of entries) {
  analysisRoutes.post(`/api/v1/${name}`, async (context) => {
    const request = await readJson(context.req.raw, 8 * 2 ** 20);
    const workLimit = Number(context.env.REQUEST_WORK_LIMIT);
    return Response.json(await operation.run(request, { workLimit }));
  });
}

export const analysisDescriptions = entries.map(([name, operation]): RouteDescription => ({
  name,
  method: 'post',
  path: `/api/v1/${name}`,
  summary: SUMMARIES[name],
  request: operation.requestSchema,
  response: operation.resultSchema,
  refusals: [400, 413, 422],
}));
