import type { FeatureCollection } from 'geojson';
import { columnName, z } from './schema.ts';

/** The part of every request that says what the areas are and where they lie. */
export const areasShape = {
  data: z
    .union([z.string(), z.array(z.custom<Record<string, unknown>>())])
    .describe('The table, one row per area: CSV text or row objects.'),
  id: columnName.optional().describe('Column that identifies each area. Ids are always text.'),
  location: z
    .union([
      z.strictObject({ lon: columnName, lat: columnName }),
      z.strictObject({ x: columnName, y: columnName }),
    ])
    .optional()
    .describe('Coordinate columns. Default: recognised columns, else the centroids of the boundaries.'),
  boundaries: z.custom<FeatureCollection>().optional().describe('A GeoJSON FeatureCollection.'),
  boundaryId: columnName.optional().describe('Property of the boundaries that holds the ids.'),
  neighbours: z
    .record(z.string(), z.array(z.string()))
    .optional()
    .describe('Ids of the neighbours of each id. Default: rook contiguity, else Delaunay triangles.'),
};

export const areasRequestSchema = z.strictObject(areasShape);
export type AreasRequest = z.output<typeof areasRequestSchema>;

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
