import type { FeatureCollection } from 'geojson';

export type AreaValue = string | number | boolean | null;

export interface AreaColumn {
  name: string;
  values: AreaValue[];
}

/** Any result, flattened to a row for each area. */
export interface AreaTable {
  ids: string[];
  columns: AreaColumn[];
}

/** A request's areas, ready to draw or to export. */
export interface AreaMap extends AreaTable {
  names: string[];
  /** Whether coordinates are longitude and latitude, not planar x and y. */
  geographic: boolean;
  /** One for each id, wound as RFC 7946 asks: its polygons, else its point, else no geometry. */
  features: FeatureCollection;
  /** The boundaries that no row matches. */
  unmatched: FeatureCollection;
}

/** The columns as they are written: the ids first, no name twice, and null for what is not a finite number. */
export function exportedColumns({ ids, columns }: AreaTable): AreaColumn[] {
  const taken = new Set<string>();
  const repeatsIds = ({ name, values }: AreaColumn): boolean =>
    name === 'id' && ids.every((id, row) => values[row] === id);
  return [{ name: 'id', values: ids }, ...columns.filter((column) => !repeatsIds(column))].map(
    ({ name, values }) => {
      let unique = name;
      for (let copy = 2; taken.has(unique); copy++) unique = `${name}_${copy}`;
      taken.add(unique);
      const finite = (value: AreaValue = null): AreaValue =>
        typeof value === 'number' && !Number.isFinite(value) ? null : value;
      return { name: unique, values: ids.map((_, row) => finite(values[row])) };
    },
  );
}
