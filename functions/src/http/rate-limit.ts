import { createMiddleware } from 'hono/factory';
import type { Environment } from '../environment.ts';
import { rateLimited } from './messages.ts';

/** The period of the limiters in wrangler.toml. */
const PERIOD_SECONDS = 60;

/** One IPv6 subscriber holds every address that shares the first four groups. */
const subscriberOf = (address: string): string => address.split('::')[0].split(':').slice(0, 4).join(':');

export const limitRate = createMiddleware<Environment>(async (context, next) => {
  const { READ_RATE, WRITE_RATE } = context.env;
  const limiter = ['GET', 'HEAD'].includes(context.req.method) ? READ_RATE : WRITE_RATE;
  const subscriber = subscriberOf(context.req.header('CF-Connecting-IP') ?? '');
  const { success } = await limiter.limit({ key: `address ${subscriber}` });
  if (!success) {
    context.header('Retry-After', String(PERIOD_SECONDS));
    throw rateLimited(PERIOD_SECONDS);
  }
  await next();
});
