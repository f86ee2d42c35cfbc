import { Hono } from 'hono';
import { analysisDescriptions, analysisRoutes } from './analyses/routes.ts';
import type { Environment } from './environment.ts';
import { answerError, answerUnmatched } from './http/errors.ts';
import { allowAnyOrigin, secureByDefault } from './http/headers.ts';
import { logRequests } from './http/log.ts';
import { limitRate } from './http/rate-limit.ts';
import { mapDescriptions } from './maps/descriptions.ts';
import { mapRoutes } from './maps/routes.ts';
import { jobDescriptions, jobRoutes } from './jobs/routes.ts';
import { openApiRoutes } from './openapi.ts';
import { serverDescription, serverRoutes } from './server.ts';

// The site's files are served before the Worker is asked, with the headers in site/build/_headers.
export const app = new Hono<Environment>()
  .use(logRequests, secureByDefault, allowAnyOrigin, limitRate)
  .route('/', analysisRoutes)
  .route('/', mapRoutes)
  .route('/', jobRoutes)
  .route('/', serverRoutes)
  .route(
    '/',
    openApiRoutes([...analysisDescriptions, ...jobDescriptions, ...mapDescriptions, serverDescription]),
  );

app.onError(answerError);
app.notFound((context) => answerUnmatched(context, app.routes));
