import type { FeatureCollection } from 'geojson';
import { columnName, z } from './schema.ts';

const isObject = (value: unknown): boolean => typeof value === 'object' && value !== null;

// Rows and boundaries are checked as they are read: Zod would copy them, and drop a "__proto__" column.
const row = z
  .custom<Record<string, unknown> | unknown[]>(isObject, {
    params: { rule: { en: 'a row object or a list of cells', id: 'objek baris atau daftar sel' } },
  })
  .meta({
    type: ['object', 'array'],
    description: 'A row object; or a list of cells, with the header in a row above.',
  });

const bytes = z
  .custom<Uint8Array | ArrayBuffer>((value) => ArrayBuffer.isView(value) || value instanceof ArrayBuffer, {
    params: { rule: { en: "a file's bytes", id: 'bita suatu berkas' } },
  })
  .meta({ type: 'string', format: 'binary', description: "A file's bytes, in the library." });

const featureCollection = z
  .custom<FeatureCollection>(isObject, {
    params: { rule: { en: 'a GeoJSON object', id: 'objek GeoJSON' } },
  })
  .meta({ type: 'object', description: 'A GeoJSON FeatureCollection, or a TopoJSON Topology.' });

/** Options that settle what a file leaves ambiguous. */
export const readingShape = {
  sheet: z
    .union([z.string(), z.int().min(1)])
    .optional()
    .describe("A workbook's sheet, by name or by position from 1. Default: the first with a table."),
  layer: z.string().optional().describe('Which boundaries to use, where a zip or TopoJSON holds several.'),
  encoding: z.string().optional().describe('Text encoding, such as "windows-1252". Default: detected.'),
  separator: z.enum([',', ';', '\t', '|', ' ']).optional().describe('Between cells. Default: detected.'),
  decimal: z
    .enum(['.', ','])
    .optional()
    .describe('The decimal mark of numbers that read both ways, such as 1.234. Default: from the file.'),
  headerRow: z.int().min(1).optional().describe('Row number of the column names. Default: detected.'),
  keepTotals: z.boolean().optional().describe('Treat rows that look like totals as areas. Default: false.'),
};

/** The part of every request that says what the areas are and where they lie. */
export const areasShape = {
  data: z
    .union([z.string(), z.array(row), bytes])
    .describe('The table, one row per area: CSV text, row objects, or rows of cells.'),
  id: columnName.optional().describe('Column that identifies each area. Ids are always text.'),
  location: z
    .union([
      z.strictObject({ lon: columnName, lat: columnName }),
      z.strictObject({ x: columnName, y: columnName }),
    ])
    .optional()
    .describe('Coordinate columns. Default: recognised columns, else the centroids of the boundaries.'),
  boundaries: z.union([featureCollection, bytes]).optional().describe('The shapes of the areas.'),
  boundaryId: columnName.optional().describe('Property of the boundaries that holds the ids.'),
  matches: z
    .record(z.string(), z.string().nullable())
    .optional()
    .describe("Matches made by hand: for an area's id, the boundaryId value of its boundary, or null."),
  neighbours: z
    .record(z.string(), z.array(z.union([z.string(), z.number()])))
    .optional()
    .describe('Ids of the neighbours of each id. Default: rook contiguity, else Delaunay triangles.'),
  contiguity: z
    .enum(['rook', 'queen'])
    .optional()
    .describe('Whether neighbours must share a border (rook, the default) or only a point (queen).'),
  islands: z
    .enum(['keep', 'link'])
    .optional()
    .describe('Keep islands apart (the default), or link each island or group to its nearest area.'),
  ...readingShape,
};

export const areasRequestSchema = z.strictObject(areasShape);
export type AreasRequest = z.output<typeof areasRequestSchema>;
export type ReadingOptions = Pick<AreasRequest, keyof typeof readingShape>;

/** The options above as they were used, defaults included, without the bulky inputs. */
export const areasSettingsSchema = z
  .object(areasShape)
  .omit({ data: true, boundaries: true, neighbours: true });
export type AreasSettings = z.output<typeof areasSettingsSchema>;

/** A checked request, less the part that describes the areas. */
export type OptionsOf<Request> = Omit<Request, keyof AreasRequest>;

/** Splits off an operation's own options, to be repeated in the result's `settings`. */
export function optionsOf<Request extends AreasRequest>(request: Request): OptionsOf<Request> {
  const own = Object.entries(request).filter(([key]) => !Object.hasOwn(areasShape, key));
  return Object.fromEntries(own) as OptionsOf<Request>;
}
