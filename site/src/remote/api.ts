import { KantongError, type Notice } from '#engine/notices';
import { failedWith, notASecret, unreachable } from './messages.ts';

export type Access = 'open' | 'key' | 'closed';

export interface Server {
  access: { maps: Access; jobs: Access };
  limits: { request: { bytes: number }; job: { hours: number } };
}

interface Sending extends Omit<RequestInit, 'headers'> {
  key?: string;
  token?: string;
}

/** Fetches from this site's own server. Any failure but an abort is thrown as a refusal. */
export async function send(path: string, { key, token, ...init }: Sending = {}): Promise<Response> {
  if (/[^ -~]/.test(`${key ?? ''}${token ?? ''}`)) throw notASecret();
  const headers = {
    ...(init.body && { 'Content-Type': 'application/json' }),
    ...(key && { Authorization: `Bearer ${key.trim()}` }),
    ...(token && { 'Map-Token': token.trim() }),
  };
  const response = await fetch(path, { ...init, headers }).catch(() => {
    init.signal?.throwIfAborted();
    throw unreachable();
  });
  if (response.ok) return response;
  const body: { error?: Notice } = await response.json().catch(() => ({}));
  throw body.error?.translations ? new KantongError(body.error) : failedWith(response.status);
}

export async function askServer(): Promise<Server> {
  return (await send('/api/v1/server')).json();
}

export function hasCode(error: unknown, ...codes: string[]): boolean {
  return error instanceof KantongError && codes.includes(error.code);
}
