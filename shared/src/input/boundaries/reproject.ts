import type { Position } from 'geojson';
import proj4 from 'proj4';
import { checkGeoJson, walkGeometry, type Boundaries } from './geojson.ts';

/** Indonesia's DGN95 zones are UTM on a datum within a metre of WGS 84, as are ETRS89's and NAD83's. */
function utmDefinition(code: number): string | undefined {
  const zones = [
    [23866, 23872, 46, ''],
    [23877, 23884, 47, '+south'],
    [25828, 25838, 28, ''],
    [26901, 26923, 1, ''],
  ] as const;
  const range = zones.find(([first, last]) => code >= first && code <= last);
  return range && `+proj=utm +zone=${range[2] + code - range[0]} ${range[3]} +datum=WGS84`;
}

/** The boundaries in WGS 84, given their system's WKT or EPSG code; nothing if that cannot be done. */
export function reproject({ features }: Boundaries, system: string | number): Boundaries | undefined {
  try {
    const definition = typeof system === 'number' ? (utmDefinition(system) ?? `EPSG:${system}`) : system;
    const converter = proj4(definition, 'EPSG:4326');
    const moved = features.map((feature) => ({ ...feature, geometry: structuredClone(feature.geometry) }));
    // A closed ring may end with the very list that it began with.
    const done = new Set<Position>();
    for (const { geometry } of moved) {
      walkGeometry(geometry, (position) => {
        if (!done.has(position)) [position[0], position[1]] = converter.forward([position[0], position[1]]);
        done.add(position);
      });
      done.clear();
    }
    const result = checkGeoJson(moved);
    return result.geographic ? result : undefined;
  } catch {
    return undefined;
  }
}
