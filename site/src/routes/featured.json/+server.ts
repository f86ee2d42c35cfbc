import { prepareMap } from '#engine/maps';
import { exampleMap } from '../../landing/example-maps.ts';
import { FEATURED, QUESTIONS } from '../../landing/words.ts';
import type { RequestHandler } from './$types';

export const prerender = true;

export const GET: RequestHandler = async () => {
  const model = await exampleMap(FEATURED);
  const layers = QUESTIONS.map(({ layer: id }) => {
    const layer = model.layers.find((candidate) => candidate.id === id);
    if (!layer) throw new Error(`The featured example has no layer "${id}".`);
    // Each layer answers one question, so the clusters are drawn on theirs alone.
    return id === 'clusters' ? layer : { ...layer, outlines: undefined };
  });
  // For its thinning of the boundaries. The counts are public already.
  return Response.json(prepareMap({ ...model, layers }, { upTo: 0 }).map);
};
