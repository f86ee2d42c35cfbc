import { KantongError } from '#engine/notices';
import type { Context } from 'hono';
import type { RouterRoute } from 'hono/types';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import type { Environment } from '../environment.ts';
import { logFailure } from './log.ts';
import { internalError, noSuchRoute, wrongMethod } from './messages.ts';

/** Any other refusal is of a well-formed request whose content cannot be used: 422. */
const STATUS_BY_CODE = new Map<string, ContentfulStatusCode>([
  ['invalid-json', 400],
  ['invalid-form', 400],
  ['invalid-request', 400],
  ['unknown-key', 400],
  ['key-required', 401],
  ['wrong-key', 401],
  ['wrong-token', 403],
  ['not-found', 404],
  ['method-not-allowed', 405],
  ['map-changed', 409],
  ['job-unfinished', 409],
  ['job-cancelled', 409],
  ['job-failed', 409],
  ['job-interrupted', 409],
  ['body-too-large', 413],
  ['too-large', 413],
  ['too-much-memory', 413],
  ['too-much-work', 413],
  ['rate-limited', 429],
  ['internal-error', 500],
  ['not-implemented', 501],
]);

/** Routes refuse by throwing a KantongError. Nothing of any other error reaches the client. */
export function answerError(error: Error, context: Context<Environment>): Response {
  if (error instanceof KantongError) {
    return context.json({ error: error.toJSON() }, STATUS_BY_CODE.get(error.code) ?? 422);
  }
  logFailure('request', error);
  return answerError(internalError(), context);
}

function methodsAt(path: string, routes: RouterRoute[]): string[] {
  const matching = routes.filter(
    (route) => route.method !== 'ALL' && new URLPattern({ pathname: route.path }).test({ pathname: path }),
  );
  return [...new Set(matching.map((route) => route.method))];
}

export async function answerUnmatched(
  context: Context<Environment>,
  routes: RouterRoute[],
): Promise<Response> {
  const { path, method, url } = context.req;
  if (path.startsWith('/api/')) {
    const allowed = methodsAt(
      path,
      routes.filter((route) => route.path.startsWith('/api/')),
    );
    if (allowed.length > 0 && !allowed.includes(method)) {
      context.header('Allow', allowed.join(', '));
      return answerError(wrongMethod(method, allowed), context);
    }
  } else {
    const page = await context.env.SITE.fetch(new URL('/404', url));
    if (page.ok) return new Response(page.body, { status: 404, headers: page.headers });
  }
  return answerError(noSuchRoute(path), context);
}
