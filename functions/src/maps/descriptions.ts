import {
  publishedMapSchema,
  publishRequestSchema,
  publishResultSchema,
  updateResultSchema,
  z,
} from '#engine/contract';
import type { RouteDescription } from '../openapi.ts';

type Parameter = NonNullable<RouteDescription['parameters']>[number];

const query = (name: string, description: string, required = false): Parameter => ({
  name,
  in: 'query',
  description,
  required,
});

const token: Parameter = {
  name: 'Map-Token',
  in: 'header',
  description: 'The token given at publishing.',
  required: true,
};
const view = [
  query('lang', '"en" or "id". Default: the language of the map.'),
  query('layer', 'The id of a layer.'),
];
const MAP = '/api/v1/maps/{id}';

const file = (
  name: string,
  path: string,
  response: string,
  summary: string,
  parameters = view,
): RouteDescription => ({
  name,
  method: 'get',
  path,
  summary,
  parameters,
  response,
  refusals: [400, 404],
});

export const mapDescriptions: RouteDescription[] = [
  {
    name: 'publishMap',
    method: 'post',
    path: '/api/v1/maps',
    summary: 'Publish a map, with its small counts suppressed',
    request: publishRequestSchema,
    response: publishResultSchema,
    status: 201,
    refusals: [400, 401, 413, 422],
  },
  {
    name: 'getMap',
    method: 'get',
    path: MAP,
    summary: 'Read a published map as it is stored',
    response: publishedMapSchema,
    refusals: [404],
  },
  {
    name: 'updateMap',
    method: 'put',
    path: MAP,
    summary: 'Replace a published map, keeping its address and token',
    parameters: [token],
    request: publishRequestSchema,
    response: updateResultSchema,
    refusals: [400, 401, 403, 404, 409, 413, 422],
  },
  {
    name: 'withdrawMap',
    method: 'delete',
    path: MAP,
    summary: 'Withdraw a published map and erase it',
    parameters: [token],
    status: 204,
    refusals: [403, 404],
  },
  file('getMapSvg', `${MAP}/map.svg`, 'image/svg+xml', 'One layer as a static picture', [
    ...view,
    query('width', 'In pixels, from 320 to 4000. Default: 800.'),
  ]),
  file('getMapCsv', `${MAP}/map.csv`, 'text/csv', "A published map's figures"),
  file('getMapHtml', `${MAP}/map.html`, 'text/html', 'The interactive map as one self-contained file'),
  file('getMapPage', '/embed/{id}', 'text/html', 'The page to show in an iframe'),
  {
    name: 'oembed',
    method: 'get',
    path: '/api/v1/oembed',
    summary: 'The oEmbed description of a published map',
    parameters: [
      query('url', "The address of the map's page.", true),
      query('maxwidth', 'In pixels.'),
      query('maxheight', 'In pixels.'),
      query('format', 'Only "json".'),
    ],
    response: z.object({
      version: z.literal('1.0'),
      type: z.literal('rich'),
      provider_name: z.string(),
      provider_url: z.string(),
      title: z.string().describe('Plain text.'),
      html: z.string(),
      width: z.int(),
      height: z.int(),
    }),
    refusals: [400, 404],
  },
];
