import { operations, type OperationName } from '#engine/operations';
import { Hono } from 'hono';
import type { Environment } from '../environment.ts';
import { readBody } from '../http/body.ts';
import type { RouteDescription } from '../openapi.ts';
import { REQUEST_ALLOWANCE } from './allowance.ts';
import { readAnalysis, runAnalysis } from './analysis.ts';
import { formSchema } from './form.ts';

const SUMMARIES: Record<OperationName, string> = {
  study: 'Run the whole analysis and state its findings',
  fit: 'Fit a regression, globally and at each area',
  scan: 'Find clusters of unusual risk',
  smooth: 'Estimate small-area rates by empirical Bayes',
  diagnose: 'Test for collinearity, heterogeneity and spatial dependence',
};

const names = Object.keys(operations) as OperationName[];

export const analysisRoutes = new Hono<Environment>();

for (const name of names) {
  analysisRoutes.post(`/api/v1/${name}`, async (context) => {
    const body = await readBody(context.req.raw, REQUEST_ALLOWANCE.bytes, REQUEST_ALLOWANCE.wayOut);
    const analysis = await readAnalysis(body, REQUEST_ALLOWANCE, name);
    const workLimit = Number(context.env.REQUEST_WORK_LIMIT);
    return Response.json(await runAnalysis(analysis, { workLimit }));
  });
}

export const analysisDescriptions = names.map((name): RouteDescription => ({
  name,
  method: 'post',
  path: `/api/v1/${name}`,
  summary: SUMMARIES[name],
  request: operations[name].requestSchema,
  form: formSchema,
  response: operations[name].resultSchema,
  refusals: [400, 413, 422],
}));
