import type { Layer, MapModel } from '#engine/maps';
import type { Statement } from './findings/statement.ts';
import type { Parts } from './parts.ts';

/**
 * A predictor can have a slope in several equations. A study's finding does not say which it is about,
 * but it lists the areas where that slope is significant, and a layer mutes all the others.
 */
function slopeLayer({ column, term, ids = [] }: Statement, layers: Layer[]): Layer | undefined {
  if (term) {
    const wanted = ['coefficient', term.equation, term.response ?? [], term.term].flat().join(':');
    return layers.find(({ id }) => id === wanted);
  }
  const misfit = ({ muted }: Layer): number =>
    Math.abs((muted?.areas.filter((isMuted) => !isMuted).length ?? Infinity) - ids.length);
  return layers
    .filter(
      ({ id }) => id.startsWith('coefficient:') && (id.endsWith(`:${column}`) || id.includes(`:${column}=`)),
    )
    .sort((first, second) => misfit(first) - misfit(second))
    .at(0);
}

/** The layer that shows a finding, if the map has one. */
export function layerFor(statement: Statement, { layers }: MapModel, { local }: Parts): Layer | undefined {
  const { topic, code } = statement;
  const find = (wanted: string): Layer | undefined => layers.find(({ id }) => id === wanted);
  if (topic === 'pockets') return code === 'no-pocket' ? undefined : find('clusters');
  if (topic === 'rates') return find(code?.endsWith('reliable-rates') ? 'relative-error' : 'smoothed');
  if (code === 'unexplained-spatial-pattern') return find('residuals');
  // The maps of a local model that lost would suggest differences that the findings deny.
  if (!local || topic === 'overview') return undefined;
  return topic === 'variation' ? find('groups') : slopeLayer(statement, layers);
}
