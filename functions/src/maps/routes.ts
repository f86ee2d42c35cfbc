import { parseRequest, publishRequestSchema } from '#engine/contract';
import { checkMap, prepareMap, withLand } from '#engine/maps';
import { Hono, type Context } from 'hono';
import type { Environment } from '../environment.ts';
import { requireKey } from '../http/api-key.ts';
import { readJson } from '../http/body.ts';
import { embedRoutes, siteFile } from './embeds.ts';
import { linksOf } from './links.ts';
import { authorise, createMap, replaceMap } from './store.ts';

/** Parsed, this much JSON still leaves room in the isolate's 128 MB. */
const MOST_BYTES = 8_000_000;

async function receiveMap(context: Context<Environment>): Promise<ReturnType<typeof prepareMap>> {
  const { suppression, ...model } = parseRequest(
    publishRequestSchema,
    await readJson(context.req.raw, MOST_BYTES),
  );
  checkMap(model);
  const { map, warnings } = prepareMap(model, suppression);
  return {
    warnings,
    map: await withLand(map, async (file) => (await siteFile(context, `/land/${file}`)).json()),
  };
}

const originOf = (context: Context): string => new URL(context.req.url).origin;

export const mapRoutes = new Hono<Environment>()
  .post('/api/v1/maps', requireKey('maps'), async (context) => {
    const { map, warnings } = await receiveMap(context);
    const { id, token } = await createMap(context.env.MAPS, map);
    const links = linksOf(originOf(context), id, map);
    return context.json({ id, token, ...links, warnings }, 201, { Location: links.urls.data });
  })
  .put('/api/v1/maps/:id', requireKey('maps'), async (context) => {
    const id = context.req.param('id');
    const stored = await authorise(context.env.MAPS, id, context.req.header('Map-Token'));
    const { map, warnings } = await receiveMap(context);
    await replaceMap(context.env.MAPS, stored, map);
    return context.json({ id, ...linksOf(originOf(context), id, map), warnings });
  })
  // No key is asked: a publisher whose key has lapsed must still be able to take a map down.
  .delete('/api/v1/maps/:id', async (context) => {
    const stored = await authorise(
      context.env.MAPS,
      context.req.param('id'),
      context.req.header('Map-Token'),
    );
    await context.env.MAPS.delete(stored.key);
    return context.body(null, 204);
  })
  .route('/', embedRoutes);
