import type { AreasRequest } from '../../contract/areas.ts';
import { KantongError } from '../../contract/notices.ts';
import type { Boundaries } from '../boundaries/geojson.ts';
import type { Layer } from '../boundaries/layers.ts';
import { identify } from '../identity.ts';
import { joinTable } from '../outlines.ts';
import { fold } from '../table/cells.ts';
import { readTable, type Table } from '../table/table.ts';
import type { Reading } from './file.ts';
import { assumedChoice, unknownChoice } from './messages.ts';

function matchCount(layer: Layer, table: Table, { id, boundaryId }: Partial<AreasRequest>): number {
  try {
    return joinTable(table, identify(table, id), layer, { boundaryId }).matches.size;
  } catch (error) {
    // Only some of the layers need have the property that was asked for.
    if (error instanceof KantongError && error.code === 'unknown-property') return 0;
    throw error;
  }
}

/** The layer asked for; else the coarsest that matches most of the table; with no table, the finest. */
export function chooseLayer(layers: Layer[], table: Table | undefined, reading: Reading): Layer {
  const names = layers.map(({ name }) => name);
  const { layer: wanted } = reading.options;
  if (layers.length === 1) return layers[0];
  if (wanted !== undefined) {
    const found =
      layers.find(({ name }) => name === wanted) ??
      layers.find(({ name }) => fold(name.replace(/^.*\//, '')) === fold(wanted));
    if (!found) throw unknownChoice('layer', wanted, names);
    return found;
  }
  const [{ layer }] = layers
    .map((layer) => ({
      layer,
      score: table ? matchCount(layer, table, reading.options) : layer.features.length,
    }))
    .sort((a, b) => b.score - a.score || a.layer.features.length - b.layer.features.length);
  reading.warnings.push(
    assumedChoice(
      'layer',
      layer.name,
      names.filter((name) => name !== layer.name),
    ),
  );
  return layer;
}

/** Makes a table of the features' attributes, giving both an id if they have none by which to join again. */
export function attributeRows(boundaries: Boundaries): Record<string, unknown>[] {
  const { features } = boundaries;
  const rows = features.map(({ properties }) => properties ?? {});
  const hasValues = rows.some((row) => Object.values(row).some((value) => value !== null && value !== ''));
  if (hasValues && identify(readTable(rows, { keepTotals: true })).idColumn !== undefined) return rows;
  const hasIds =
    new Set(features.map(({ id }) => id).filter((id) => id !== undefined)).size === features.length;
  boundaries.features = features.map((feature, index) => ({
    ...feature,
    // A mere count is named as one, so that another table's ids are not joined to it unnoticed.
    properties: { ...(hasIds ? { id: feature.id } : { feature_id: index + 1 }), ...feature.properties },
  }));
  return boundaries.features.map(({ properties }) => properties ?? {});
}
