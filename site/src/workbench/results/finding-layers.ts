import type { MapModel } from '#engine/maps';
import type { Statement } from './findings/statement.ts';
import type { Parts } from './parts.ts';

/** The id of the layer that shows a finding, if the map has one. */
export function layerFor(
  { topic, code, column }: Statement,
  { layers }: MapModel,
  { local }: Parts,
): string | undefined {
  const ids = layers.map(({ id }) => id);
  const find = (wanted: string): string | undefined => ids.find((id) => id === wanted);
  if (topic === 'pockets') return code === 'no-pocket' ? undefined : find('clusters');
  if (topic === 'rates') return find(code?.endsWith('reliable-rates') ? 'relative-error' : 'smoothed');
  if (code === 'unexplained-spatial-pattern') return find('residuals');
  // The maps of a local model that lost would suggest differences that the findings deny.
  if (!local) return undefined;
  if (topic === 'variation') return find('groups');
  if (column === undefined) return undefined;
  return ids.find(
    (id) => id.startsWith('coefficient:') && (id.endsWith(`:${column}`) || id.includes(`:${column}=`)),
  );
}
