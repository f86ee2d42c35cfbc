import { cors } from 'hono/cors';
import { createMiddleware } from 'hono/factory';

const DEFAULTS = {
  'Cache-Control': 'no-store',
  'Content-Security-Policy': "default-src 'none'; frame-ancestors 'none'",
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
};

/** An answer is not kept, run or framed unless its route sets the header that allows it, as embeds do. */
export const secureByDefault = createMiddleware(async (context, next) => {
  await next();
  for (const [name, value] of Object.entries(DEFAULTS)) {
    if (!context.res.headers.has(name)) context.header(name, value);
  }
});

/** Safe for every origin, since access rests on keys and tokens and never on cookies. */
export const allowAnyOrigin = cors({
  allowMethods: ['GET', 'HEAD', 'POST', 'PUT', 'DELETE'],
  exposeHeaders: ['Location', 'Retry-After'],
  maxAge: 86_400,
});
