import type { FeatureCollection } from 'geojson';
import {
  exportedColumns,
  type AreaColumn,
  type AreaMap,
  type AreaTable,
  type AreaValue,
} from './area-table.ts';

function rowObject(columns: AreaColumn[], row: number): Record<string, AreaValue> {
  return Object.fromEntries(columns.map(({ name, values }) => [name, values[row] ?? null]));
}

/** A list of row objects, one to a line. */
export function toJson(table: AreaTable): string {
  const columns = exportedColumns(table);
  return `[\n${table.ids.map((_, row) => JSON.stringify(rowObject(columns, row))).join(',\n')}\n]\n`;
}

/** The map's areas with the table's values, which are null for an area that the table leaves out. */
export function toGeoJson(
  table: AreaTable,
  map: Pick<AreaMap, 'ids' | 'names' | 'features'>,
): FeatureCollection {
  const columns = exportedColumns(table);
  const rows = new Map(table.ids.map((id, row) => [id, row]));
  const features = map.features.features.map((feature, position) => {
    const [id, name] = [map.ids[position], map.names[position]];
    const values = rowObject(columns, rows.get(id) ?? -1);
    return { ...feature, properties: { ...values, id, name: values.name ?? name } };
  });
  return { type: 'FeatureCollection', features };
}
