import type { Notice } from '../contract/notices.ts';
import type { Places } from '../geography/places.ts';
import { centroid, shapeOf, type Shape } from '../geography/shape.ts';
import type { Boundaries } from './boundaries/geojson.ts';
import { planarBoundaries } from './boundaries/messages.ts';
import { swappedBoundaries } from './geography-messages.ts';
import type { Identity } from './identity.ts';
import { checkByNames, joinBoundaries, unmatchedKeys, type Join, type JoinOptions } from './join/join.ts';
import { nothingMatches, unmatchedAreas, unmatchedBoundaries } from './join/messages.ts';
import type { Table } from './table/table.ts';

/** The boundary of each of a table's rows. */
export interface Outlines {
  join: Join;
  shapes: Shape[];
  /** NaN where a row has no boundary. */
  centroids: Places;
  warnings: Notice[];
}

export function joinTable(
  table: Table,
  { ids, names, joinColumns }: Identity,
  { features }: Boundaries,
  options: JoinOptions,
): Join {
  const columns = joinColumns.map((column) => ({
    column: table.columns[column],
    labels: new Map(
      ids.flatMap((id, position) => (id === '' ? [] : [[id, String(table.cell(column, position))]])),
    ),
  }));
  const join = joinBoundaries(columns, features, options);
  const joined = columns.find(({ column }) => column === join.column)?.labels;
  const named = new Map(ids.map((id, position) => [id, names[position]]));
  if ([...named].some(([id, name]) => name !== id && name !== joined?.get(id)))
    join.warnings.push(...checkByNames(join, named, features));
  return join;
}

export function readOutlines(
  table: Table,
  identity: Identity,
  boundaries: Boundaries,
  options: JoinOptions,
): Outlines {
  const { features, geographic, swapped } = boundaries;
  if (swapped) throw swappedBoundaries();
  const { ids, names } = identity;
  const join = joinTable(table, identity, boundaries, options);
  const spare = unmatchedKeys(join);
  if (join.matches.size === 0) throw nothingMatches(ids, spare);

  const outlines = new Map<string, { shape: Shape; centre?: number[] }>();
  for (const [id, { key }] of join.matches) {
    const shape = shapeOf((join.featuresByKey.get(key) ?? []).map((position) => features[position].geometry));
    outlines.set(id, { shape, centre: centroid(shape, geographic) });
  }
  const coordinate = (axis: number): Float64Array =>
    Float64Array.from(ids, (id) => outlines.get(id)?.centre?.[axis] ?? NaN);
  const unmatched = new Map(
    ids.flatMap((id, position) => (id === '' || outlines.has(id) ? [] : [[id, names[position]]])),
  );
  const warnings = geographic ? [...join.warnings] : [planarBoundaries(), ...join.warnings];
  if (unmatched.size > 0) warnings.push(unmatchedAreas([...unmatched.keys()], [...unmatched.values()]));
  if (spare.length > 0) warnings.push(unmatchedBoundaries(spare));
  return {
    join,
    shapes: ids.map((id) => outlines.get(id)?.shape ?? shapeOf([])),
    centroids: { geographic, x: coordinate(0), y: coordinate(1) },
    warnings,
  };
}
