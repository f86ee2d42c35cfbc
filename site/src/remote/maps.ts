import type { PublishResult } from '#engine/contract';
import type { PublishedMap, Suppression } from '#engine/maps';
import { send } from './api.ts';

/** A map whose small counts are already hidden, with the rule that hid them. */
export type Draft = PublishedMap & { suppression: Suppression };

interface Grant {
  id: string;
  token: string;
  key?: string;
}

const pathOf = (id: string): string => `/api/v1/maps/${encodeURIComponent(id)}`;

/** The id in any of a map's addresses, or the text itself. */
export function mapIdIn(text: string): string {
  return (/\/(?:maps|embed)\/([\w-]+)/.exec(text)?.[1] ?? text).trim();
}

export async function publishMap(draft: Draft, key?: string): Promise<PublishResult> {
  return (await send('/api/v1/maps', { method: 'POST', body: JSON.stringify(draft), key })).json();
}

export async function updateMap(
  draft: Draft,
  { id, ...secrets }: Grant,
): Promise<Omit<PublishResult, 'token'>> {
  return (await send(pathOf(id), { method: 'PUT', body: JSON.stringify(draft), ...secrets })).json();
}

export async function withdrawMap({ id, ...secrets }: Grant): Promise<void> {
  await send(pathOf(id), { method: 'DELETE', ...secrets });
}
