import type { Feature, FeatureCollection, Geometry } from 'geojson';
import type { AreasRequest } from '../contract/areas.ts';
import type { AreaColumn, AreaMap } from '../exports/area-table.ts';
import { shapeOf } from '../geography/shape.ts';
import { rewind } from './boundaries/layers.ts';
import type { Inputs } from './inputs.ts';
import { unmatchedKeys } from './join/join.ts';
import { readCoordinates, recogniseLocation } from './location.ts';
import { inspect } from './preview.ts';
import { isAbsent } from './table/cells.ts';

const collect = (features: Feature<Geometry | null>[]): FeatureCollection =>
  ({ type: 'FeatureCollection', features }) as FeatureCollection;

/** One geometry for the features that are parts of one area. */
function merge(parts: (Geometry | null)[], geographic: boolean): Geometry | null {
  const { polygons, points } = shapeOf(parts);
  if (polygons.length > 1) return rewind({ type: 'MultiPolygon', coordinates: polygons }, geographic);
  if (polygons.length === 1) return rewind({ type: 'Polygon', coordinates: polygons[0] }, geographic);
  if (points.length > 1) return { type: 'MultiPoint', coordinates: points };
  return points.length === 1 ? { type: 'Point', coordinates: points[0] } : null;
}

function ownColumns({ table, identity }: Inputs, positions: number[]): AreaColumn[] {
  return table.columns.map((name, column) => {
    if (column === identity.idColumn || !table.isNumeric(column)) {
      const cells = positions.map((position) => table.cell(column, position));
      return {
        name,
        values: cells.map((cell) => (column !== identity.idColumn && isAbsent(cell) ? null : String(cell))),
      };
    }
    const { values } = table.numbers(column);
    return {
      name,
      values: positions.map((position) => (Number.isNaN(values[position]) ? null : values[position])),
    };
  });
}

/** Every area of the table with its shape, whether or not an analysis could use it. */
export async function readMap(request: AreasRequest): Promise<AreaMap> {
  const inputs = await inspect(request);
  const { table, identity } = inputs;
  const firstRows = new Map<string, number>();
  identity.ids.forEach((id, position) => id === '' || firstRows.has(id) || firstRows.set(id, position));

  const boundaries = inputs.boundaries?.();
  const join = inputs.outlines?.().join;
  const location = inputs.request.location ?? recogniseLocation(table);
  // Points can stand in for missing shapes only if both are in degrees.
  const usesPoints = location && (!boundaries || (boundaries.geographic && 'lon' in location));
  const places = usesPoints ? readCoordinates(table, location).places : undefined;
  const geographic = boundaries?.geographic ?? places?.geographic ?? false;
  const shapeUnder = (key?: string): Geometry | null =>
    merge(
      (join?.featuresByKey.get(key ?? '') ?? []).map((at) => boundaries?.features[at].geometry ?? null),
      geographic,
    );
  const pointAt = (position: number): Geometry | null => {
    const coordinates = [places?.x[position] ?? NaN, places?.y[position] ?? NaN];
    return coordinates.some(Number.isNaN) ? null : { type: 'Point', coordinates };
  };

  const positions = [...firstRows.values()];
  return {
    ids: [...firstRows.keys()],
    names: positions.map((position) => identity.names[position]),
    geographic,
    features: collect(
      [...firstRows].map(([id, position]) => ({
        type: 'Feature',
        id,
        properties: { id, name: identity.names[position] },
        geometry: shapeUnder(join?.matches.get(id)?.key) ?? pointAt(position),
      })),
    ),
    unmatched: collect(
      (join ? unmatchedKeys(join) : []).map((name) => ({
        type: 'Feature',
        properties: { name },
        geometry: shapeUnder(name),
      })),
    ),
    columns: ownColumns(inputs, positions),
  };
}
