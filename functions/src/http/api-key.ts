import type { MiddlewareHandler } from 'hono';
import { timingSafeEqual } from 'hono/utils/buffer';
import type { Bindings, Environment } from '../environment.ts';
import { keyRequired, wrongKey } from './messages.ts';

type Service = 'maps' | 'jobs';

const listed = (text = ''): string[] => text.split(/[\s,]+/).filter(Boolean);

/** Who may use a service: anyone, the holders of a key, or nobody until the operator sets a key. */
export function accessTo(service: Service, bindings: Bindings): 'open' | 'key' | 'closed' {
  if (listed(bindings.OPEN_ACCESS).includes(service)) return 'open';
  return listed(bindings.API_KEYS).length > 0 ? 'key' : 'closed';
}

async function isAccepted(key: string, bindings: Bindings): Promise<boolean> {
  const matches = await Promise.all(listed(bindings.API_KEYS).map((known) => timingSafeEqual(known, key)));
  return matches.includes(true);
}

/** Demands "Authorization: Bearer KEY", unless the operator has opened the service. */
export function requireKey(service: Service): MiddlewareHandler<Environment> {
  return async (context, next) => {
    if (accessTo(service, context.env) === 'open') return next();
    const key = context.req.header('Authorization')?.match(/^Bearer +(\S+)$/i)?.[1];
    if (key && (await isAccepted(key, context.env))) return next();
    context.header('WWW-Authenticate', 'Bearer');
    throw key ? wrongKey() : keyRequired();
  };
}
