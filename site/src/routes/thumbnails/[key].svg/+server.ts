import { exampleMap } from '../../../landing/example-maps.ts';
import { thumbnailOf } from '../../../landing/thumbnail.ts';
import type { RequestHandler } from './$types';

export const prerender = true;

/** The first of these that an example has. */
const LAYERS = ['smoothed', 'observed-category', 'relative-risk'];

export const GET: RequestHandler = async ({ params }) => {
  // None of those layers needs a study's slower steps.
  const model = await exampleMap(params.key, { local: false, scan: false, permutations: 0 });
  const [layer] = LAYERS.flatMap((id) => model.layers.filter((candidate) => candidate.id === id));
  return new Response(thumbnailOf(model, layer), { headers: { 'Content-Type': 'image/svg+xml' } });
};
