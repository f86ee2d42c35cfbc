import type { MapModel } from '#engine/maps';
import type { Statement } from './findings/statement.ts';
import type { Parts } from './parts.ts';

/** How the ids of the layers begin that show each topic, the best first. */
const BEGINNINGS: Record<Statement['topic'], string[]> = {
  overview: [],
  drivers: ['coefficient:'],
  variation: ['groups'],
  pockets: ['clusters'],
  rates: ['smoothed', 'rate:'],
};

export function layerFor(
  topic: Statement['topic'],
  { layers }: MapModel,
  { local }: Parts,
): string | undefined {
  // The maps of a local model that lost would suggest differences that the findings deny.
  if (!local && (topic === 'drivers' || topic === 'variation')) return undefined;
  return BEGINNINGS[topic].flatMap((beginning) => layers.filter(({ id }) => id.startsWith(beginning))).at(0)
    ?.id;
}
