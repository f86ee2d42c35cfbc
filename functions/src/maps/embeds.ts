import { parseRequest, z } from '#engine/contract';
import {
  framedPage,
  gonePage,
  mapCsv,
  mapHtml,
  mapSvg,
  titleOf,
  type PageOptions,
  type PublishedMap,
} from '#engine/maps';
import { KantongError } from '#engine/notices';
import { Hono, type Context } from 'hono';
import { etag, RETAINED_304_HEADERS } from 'hono/etag';
import type { Environment } from '../environment.ts';
import { iframeFor, likelyHeight, SCRIPT_PATH, urlsOf } from './links.ts';
import { jsonOnly, noSuchLayer, noSuchMap } from './messages.ts';
import { openMap, readMap } from './store.ts';

/** Browsers may keep a copy but must ask before each use, so that a withdrawn map is gone at once. */
const REVALIDATE = { 'Cache-Control': 'no-cache', 'X-Robots-Tag': 'noindex' };

// A 304's headers replace those of the copy that the browser holds. Without its own policy it would be
// given the default one, and the page could not be framed a second time.
const unlessUnchanged = etag({
  retainedHeaders: [...RETAINED_304_HEADERS, 'content-security-policy', 'access-control-allow-origin'],
});

const pixels = z.coerce.number().int();
// Not strict, since portals add parameters of their own.
const viewSchema = z.object({
  lang: z.enum(['en', 'id']).optional(),
  layer: z.string().optional(),
  width: pixels.min(320).max(4000).optional(),
});
const oembedSchema = z.object({
  url: z.string(),
  format: z.string().default('json'),
  maxwidth: pixels.min(1).default(800),
  maxheight: pixels.min(1).default(4000),
});

function viewOf(url: URL): PageOptions & { width?: number } {
  const { lang, ...view } = parseRequest(viewSchema, Object.fromEntries(url.searchParams));
  return { language: lang, ...view };
}

export async function siteFile(context: Context<Environment>, path: string): Promise<Response> {
  const response = await context.env.SITE.fetch(new URL(path, context.req.url));
  if (!response.ok) throw new Error(`The site was built without ${path}.`);
  return response;
}

/** The map and the view that a request for one of its files names. */
async function fileRequest(
  context: Context<Environment>,
): Promise<[PublishedMap, ReturnType<typeof viewOf>]> {
  const { language, ...view } = viewOf(new URL(context.req.url));
  const map = await readMap(context.env.MAPS, context.req.param('id') ?? '');
  if (view.layer !== undefined && !map.layers.some(({ id }) => id === view.layer))
    throw noSuchLayer(view.layer);
  return [map, { ...view, language: language ?? map.language }];
}

const download = (name: string, type: string): Record<string, string> => ({
  ...REVALIDATE,
  'Content-Type': `${type}; charset=utf-8`,
  'Content-Disposition': `attachment; filename="${name}"`,
});

export const embedRoutes = new Hono<Environment>()
  .get('/api/v1/maps/:id', unlessUnchanged, async (context) => {
    const { body, httpEtag } = await openMap(context.env.MAPS, context.req.param('id'));
    return context.body(body, 200, { ...REVALIDATE, 'Content-Type': 'application/json', ETag: httpEtag });
  })
  .get('/api/v1/maps/:id/map.svg', unlessUnchanged, async (context) =>
    context.body(mapSvg(...(await fileRequest(context))), 200, {
      ...REVALIDATE,
      'Content-Type': 'image/svg+xml; charset=utf-8',
    }),
  )
  .get('/api/v1/maps/:id/map.csv', async (context) => {
    const [map, { language, layer }] = await fileRequest(context);
    const layers = map.layers.filter(({ id }) => id === (layer ?? id));
    return context.body(mapCsv({ ...map, layers }, language), 200, download('map.csv', 'text/csv'));
  })
  .get('/api/v1/maps/:id/map.html', async (context) => {
    const [map, view] = await fileRequest(context);
    const script = await (await siteFile(context, SCRIPT_PATH)).text();
    return context.body(await mapHtml(map, { ...view, script }), 200, download('map.html', 'text/html'));
  })
  .get('/embed/:id', unlessUnchanged, async (context) => {
    const url = new URL(context.req.url);
    const id = context.req.param('id');
    try {
      const view = viewOf(url);
      const map = await readMap(context.env.MAPS, id);
      const { html, policy } = await framedPage(map, view, {
        ...urlsOf(url.origin, id, view),
        script: SCRIPT_PATH,
      });
      return context.html(html, 200, { ...REVALIDATE, 'Content-Security-Policy': policy });
    } catch (error) {
      if (!(error instanceof KantongError)) throw error;
      // A portal's readers see this inside the frame, so it is a page and not JSON.
      const { html, policy } = await gonePage(error);
      return context.html(html, error.code === 'not-found' ? 404 : 400, {
        'Content-Security-Policy': policy,
      });
    }
  })
  .get('/api/v1/oembed', async (context) => {
    const { url, format, maxwidth, maxheight } = parseRequest(oembedSchema, context.req.query());
    if (format !== 'json') throw jsonOnly();
    const { origin } = new URL(context.req.url);
    if (!url.startsWith(`${origin}/embed/`)) throw noSuchMap();
    const page = new URL(url);
    const id = page.pathname.slice('/embed/'.length);
    const map = await readMap(context.env.MAPS, id);
    const view = viewOf(page);
    const title = titleOf(map, view.language ?? map.language);
    const width = Math.min(800, maxwidth);
    const height = Math.min(likelyHeight(map, width), maxheight);
    const html = iframeFor(urlsOf(origin, id, view).page, title, width, height);
    return context.json({
      version: '1.0',
      type: 'rich',
      provider_name: 'Kantong',
      provider_url: origin,
      title,
      html,
      width,
      height,
    });
  });
