import type { Feature } from 'geojson';
import { shapeOf } from '../../geography/shape.ts';
import type { AreaMap } from '../../exports/area-table.ts';
import type { MapArea, MapModel } from '../model.ts';
import { layersOf, type MappedResult } from './layers-of.ts';

function areaOf(id: string, name: string, { geometry }: Feature): MapArea {
  const { polygons, points } = shapeOf([geometry]);
  const place =
    polygons.length > 0
      ? { boundary: { type: 'MultiPolygon' as const, coordinates: polygons } }
      : { point: points.at(0) };
  return { id, name: name === id ? undefined : name, ...place };
}

/** The map of a result, or of the table alone. Boundaries that match no row are drawn as "no data". */
export function mapOf(source: AreaMap, result?: MappedResult): MapModel {
  const { ids, names, features, unmatched, geographic } = source;
  const areas = ids.map((id, row) => areaOf(id, names[row], features.features[row]));
  const taken = new Set(ids);
  for (const feature of unmatched.features) {
    const name = String(feature.properties?.name ?? '') || '?';
    let id = name;
    for (let copy = 2; taken.has(id); copy++) id = `${name} (${copy})`;
    taken.add(id);
    areas.push(areaOf(id, name, feature));
  }
  const blanks = unmatched.features.map(() => null);
  const columns = source.columns.map(({ name, values }) => ({ name, values: [...values, ...blanks] }));
  return { geographic, areas, ...layersOf(result, { ids: [...taken], columns }) };
}
