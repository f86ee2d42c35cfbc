import { noticeSchema, z } from '#engine/contract';
import { Hono } from 'hono';
import { version } from '../../package.json';
import type { Environment } from './environment.ts';

const REFUSALS = {
  400: 'The request is malformed: not JSON, an unknown key, or a value of the wrong kind.',
  401: 'An API key is needed, or the one sent is wrong.',
  403: 'The token is wrong.',
  404: 'There is no such thing, or no longer.',
  409: 'There is no result yet, or there will be none.',
  413: 'The request needs more bytes, memory or work than is allowed.',
  422: 'The data cannot be used as asked.',
  429: 'Too many requests. Retry-After gives the seconds to wait.',
};

/** What the OpenAPI document says of one route. */
export interface RouteDescription {
  /** The operationId, which also names the route's schemas. */
  name: string;
  method: 'get' | 'post' | 'put' | 'delete';
  /** With parameters written as {id}. */
  path: string;
  summary: string;
  /** Parameters in the query string or the headers. */
  parameters?: { name: string; in: 'query' | 'header'; description: string; required?: boolean }[];
  request?: z.ZodType;
  /** The fields of a multipart body, where the route takes one. */
  form?: z.ZodType;
  /** The schema of a JSON answer, or the media type of another. */
  response?: z.ZodType | string;
  /** Of success. Default: 200. */
  status?: number;
  refusals?: (keyof typeof REFUSALS)[];
}

/** Collects schemas as components, so that the definitions they share are written once. */
class Components {
  readonly schemas: Record<string, unknown> = {};

  refer(name: string, schema: z.ZodType, io: 'input' | 'output'): { schema: { $ref: string } } {
    // A schema with defaults reads differently as input, so each direction has its own definitions.
    const nameOf = (id: string): string => (io === 'input' ? `${id}Input` : id);
    const text = JSON.stringify(z.toJSONSchema(schema, { io, unrepresentable: 'any' }), (key, value) => {
      if (key === '$schema') return undefined;
      if (key !== '$ref') return value;
      return `#/components/schemas/${value === '#' ? name : nameOf(value.replace('#/$defs/', ''))}`;
    });
    const { $defs: shared = {}, ...own } = JSON.parse(text);
    for (const [id, definition] of Object.entries(shared)) this.schemas[nameOf(id)] = definition;
    this.schemas[name] ??= own;
    return { schema: { $ref: `#/components/schemas/${name}` } };
  }
}

function describeRoute(route: RouteDescription, components: Components): object {
  const { name, request, form, response, status = 200, refusals = [] } = route;
  const title = name[0].toUpperCase() + name.slice(1);
  const json = (schemaName: string, schema: z.ZodType, io: 'input' | 'output'): object => ({
    'application/json': components.refer(schemaName, schema, io),
  });
  const answer =
    typeof response === 'string'
      ? { [response]: {} }
      : response && json(`${title}Result`, response, 'output');
  const refused = json('Refusal', z.object({ error: noticeSchema }), 'output');
  const inPath = [...route.path.matchAll(/{(\w+)}/g)].map(([, name]) => ({
    name,
    in: 'path',
    required: true,
  }));
  return {
    operationId: name,
    summary: route.summary,
    security: refusals.includes(401) ? [{ apiKey: [] }, {}] : undefined,
    parameters: [...inPath, ...(route.parameters ?? [])].map((item) => ({
      ...item,
      schema: { type: 'string' },
    })),
    requestBody: request && {
      required: true,
      content: {
        ...json(`${title}Request`, request, 'input'),
        'multipart/form-data': form && components.refer(`${title}Form`, form, 'input'),
      },
    },
    responses: {
      [status]: { description: 'Success.', content: answer },
      ...Object.fromEntries(
        [...refusals, 429 as const].map((code) => [code, { description: REFUSALS[code], content: refused }]),
      ),
    },
  };
}

function openApiDocument(routes: RouteDescription[]): object {
  const components = new Components();
  const paths: Record<string, object> = {};
  for (const route of routes) {
    paths[route.path] = { ...paths[route.path], [route.method]: describeRoute(route, components) };
  }
  return {
    openapi: '3.1.0',
    info: {
      title: 'Kantong',
      version,
      description: 'Disease mapping from district counts: local regression, small-area rates and clusters.',
      license: { name: 'MIT', identifier: 'MIT' },
    },
    servers: [{ url: '/' }],
    paths,
    components: {
      schemas: components.schemas,
      securitySchemes: { apiKey: { type: 'http', scheme: 'bearer' } },
    },
  };
}

export function openApiRoutes(routes: RouteDescription[]): Hono<Environment> {
  // Written at the first request for it, to keep the Worker's start-up short.
  let document: string | undefined;
  return new Hono<Environment>().get('/api/v1/openapi.json', (context) => {
    document ??= JSON.stringify(openApiDocument(routes));
    return context.body(document, 200, { 'Content-Type': 'application/json', 'Cache-Control': 'no-cache' });
  });
}
