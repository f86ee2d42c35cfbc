import type { Position } from 'geojson';
import { figure, noticeSchema, z } from './schema.ts';

const MOST_AREAS = 50_000;

// Far beyond any real figure, yet small enough that sums of squares stay finite.
const number = z.number().min(-1e100).max(1e100);

const label = (longest: number) => {
  const text = z.string().max(longest);
  return z.union([text, z.strictObject({ en: text, id: text })]);
};
const shortLabel = label(300).describe('Plain text: one string, or one for each language.');
const identifier = z.string().min(1).max(300);
const values = z.array(number.nullable()).max(MOST_AREAS).describe('One for each area; null for no data.');
const flags = z.array(z.boolean()).max(MOST_AREAS);

function isNested(value: unknown, depth: number): boolean {
  if (!Array.isArray(value)) return false;
  if (depth > 0) return value.every((item) => isNested(item, depth - 1));
  return value.length >= 2 && value.every((item) => typeof item === 'number' && Math.abs(item) < 1e15);
}

/** Checked in place, as a schema of nested arrays would copy every vertex. */
const positions = <Type>(depth: number) =>
  z.custom<Type>((value) => isNested(value, depth), {
    params: { rule: { en: 'GeoJSON coordinates of its type', id: 'koordinat GeoJSON sesuai jenisnya' } },
  });

// Not strict: a geometry may carry a bbox or other members, which are dropped.
const polygon = z.object({ type: z.literal('Polygon'), coordinates: positions<Position[][]>(2) });
const multiPolygon = z.object({ type: z.literal('MultiPolygon'), coordinates: positions<Position[][][]>(3) });

const areaSchema = z.strictObject({
  id: identifier,
  name: z.string().max(300).optional(),
  boundary: z.union([polygon, multiPolygon]).nullable().optional().describe('A GeoJSON geometry.'),
  point: positions<Position>(0).nullable().optional().describe('[x, y], drawn where there is no boundary.'),
});

const outlineSchema = z.strictObject({
  label: shortLabel,
  ids: z.array(identifier).max(1000),
  tentative: z.boolean().optional().describe('Drawn dashed, as a cluster that could be chance.'),
  figures: z
    .array(z.strictObject({ label: shortLabel, value: figure }))
    .max(12)
    .optional(),
  suppressed: z.boolean().optional(),
});

const layerShape = {
  id: identifier,
  label: shortLabel,
  description: label(1000).optional(),
  group: shortLabel.optional(),
  relation: z
    .enum(['count', 'derived', 'model', 'independent'])
    .optional()
    .describe('How the layer depends on the counts. Left out, suppression assumes the worst.'),
  values,
  muted: z
    .strictObject({ label: shortLabel, areas: flags })
    .optional()
    .describe('Areas drawn pale, and why.'),
  details: z
    .array(z.strictObject({ label: shortLabel, values }))
    .max(60)
    .optional(),
  outlines: z.array(outlineSchema).max(100).optional(),
  suppressed: flags.optional().describe('Set by suppression.'),
};

const layerSchema = z
  .discriminatedUnion('kind', [
    z.strictObject({
      kind: z.literal('numeric'),
      ...layerShape,
      neutral: number.optional().describe('Colours diverge from this value.'),
      interval: z.strictObject({ label: shortLabel, lower: values, upper: values }).optional(),
      method: z.enum(['natural', 'quantile', 'equal']).optional(),
      classes: z.int().min(2).max(9).optional(),
      palette: z.enum(['warm', 'cool']).optional(),
    }),
    z.strictObject({
      kind: z.literal('categorical'),
      ...layerShape,
      categories: z
        .array(z.strictObject({ label: shortLabel, background: z.boolean().optional() }))
        .max(1000),
      ordered: z.boolean().optional(),
    }),
  ])
  .meta({ id: 'MapLayer' });

export const publishedMapSchema = z.strictObject({
  format: z.literal(1),
  language: z.enum(['en', 'id']).default('en').describe('The language that the map opens in.'),
  title: shortLabel.optional(),
  source: label(1000).optional(),
  notes: label(4000).optional(),
  geographic: z.boolean().default(true).describe('Whether positions are longitude and latitude.'),
  areas: z.array(areaSchema).min(1).max(MOST_AREAS),
  layers: z.array(layerSchema).min(1).max(100),
  land: multiPolygon.optional().describe('A backdrop. Default: the coastline, for a geographic map of dots.'),
  suppressedCounts: z
    .strictObject({ from: z.int().min(0).max(1), to: z.int().min(1) })
    .optional()
    .describe('The range of counts that has already been suppressed.'),
});

export const publishRequestSchema = publishedMapSchema.partial({ format: true }).extend({
  counts: z
    .array(values)
    .max(20)
    .optional()
    .describe('The counts behind the layers, a list for each response. Never stored.'),
  suppression: z
    .strictObject({
      upTo: z
        .int()
        .min(0)
        .max(1000)
        .optional()
        .describe('The largest count to hide: 4 by default, 0 for none.'),
      zeros: z.boolean().optional().describe('Hide counts of 0 too.'),
      totalIsPublic: z.boolean().optional().describe('Readers can learn the total from somewhere else.'),
    })
    .optional(),
});

export const updateResultSchema = z.object({
  id: z.string(),
  urls: z.record(z.enum(['page', 'data', 'svg', 'html', 'csv', 'oembed']), z.string()),
  embed: z.object({ iframe: z.string(), element: z.string() }).describe('HTML to paste into a page.'),
  warnings: z.array(noticeSchema),
});

export const publishResultSchema = updateResultSchema.extend({
  token: z.string().describe('Updates or withdraws the map. It is shown only this once.'),
});

export type PublishRequest = z.input<typeof publishRequestSchema>;
export type PublishResult = z.output<typeof publishResultSchema>;
