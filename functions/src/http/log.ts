// Logs hold no user data: no body, address, key or id, and no error message, which may quote a cell.
import { KantongError } from '#engine/notices';
import { createMiddleware } from 'hono/factory';
import { routePath } from 'hono/route';

export const logRequests = createMiddleware(async (context, next) => {
  await next();
  const { req: request, res: response, error } = context;
  const code = error instanceof KantongError ? error.code : undefined;
  const route = routePath(context, -1);
  console.log(JSON.stringify({ method: request.method, route, status: response.status, code }));
});

/** Records the kind of an unexpected error and where in the code it was thrown. */
export function logFailure(during: 'request' | 'job' | 'shard', error: unknown): void {
  const { name, message, stack = '' } = error instanceof Error ? error : new Error();
  const frames = stack
    .split('\n')
    .slice(message.split('\n').length)
    .map((line) => line.trim());
  console.error(JSON.stringify({ failed: during, name, frames }));
}
