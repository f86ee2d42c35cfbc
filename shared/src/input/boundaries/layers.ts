import type { Geometry, Position } from 'geojson';
import { isClockwise } from '../../geography/shape.ts';
import { extensionOf, stemOf, type InputFile, type Reading } from '../files/file.ts';
import { missingCompanion } from '../files/messages.ts';
import { readDbf } from './dbf.ts';
import { checkGeoJson, isRecord, type Boundaries } from './geojson.ts';
import { mismatchedShapefile, notBoundaries } from './messages.ts';
import { readShp } from './shp.ts';

/** One set of boundaries, still in its file's coordinates. */
export interface Layer extends Boundaries {
  name: string;
  /** The WKT of a .prj, or an EPSG code. */
  system?: string | number;
}

/** GeoJSON of 2008 could name its system: { "crs": { "properties": { "name": "urn:ogc:def:crs:EPSG::3857" } } }. */
function declaredCode(value: unknown): number | undefined {
  const name =
    isRecord(value) && isRecord(value.crs) && isRecord(value.crs.properties) && value.crs.properties.name;
  const code = typeof name === 'string' && /EPSG:[\d.]*:?(?<=:)(\d+)$/i.exec(name.slice(-100))?.[1];
  return code ? Number(code) : undefined;
}

export async function jsonLayers(file: string, value: unknown, { limits }: Reading): Promise<Layer[]> {
  const isTopology = isRecord(value) && value.type === 'Topology';
  const contents = isTopology
    ? (await import('./topojson.ts')).topologyLayers(file, value, limits)
    : [[file, value] as const];
  if (contents.length === 0) throw notBoundaries();
  return contents.map(([name, content]) => {
    const boundaries = checkGeoJson(content, limits);
    // Converters often leave a stale name on coordinates that are already degrees.
    return { name, ...boundaries, system: boundaries.geographic ? undefined : declaredCode(value) };
  });
}

export async function shapefileLayer(shp: InputFile, files: InputFile[], reading: Reading): Promise<Layer> {
  const stem = stemOf(shp.name);
  const companion = (extension: string): InputFile | undefined =>
    files.find(
      ({ name }) => extensionOf(name) === extension && stemOf(name).toLowerCase() === stem.toLowerCase(),
    );
  const text = (extension: string): string | undefined =>
    new TextDecoder().decode(companion(extension)?.bytes).trim() || undefined;
  const dbf = companion('dbf');
  if (!dbf) throw missingCompanion(shp.name, '.dbf');
  const shapes = readShp(shp, reading.limits);
  const records = await readDbf(dbf, reading, text('cpg'));
  if (records.length !== shapes.length) throw mismatchedShapefile(shp.name, shapes.length, records.length);
  const features = records.flatMap((properties, index) =>
    properties ? { properties, geometry: shapes[index] } : [],
  );
  return { name: stem, ...checkGeoJson(features, reading.limits), system: text('prj') };
}

/** Outlines anticlockwise and holes clockwise, as RFC 7946 asks. */
export function rewind(geometry: Geometry | null, geographic: boolean): Geometry | null {
  const wind = (rings: Position[][]): Position[][] =>
    rings.map((ring, index) => (isClockwise(ring, geographic) === index > 0 ? ring : ring.toReversed()));
  if (geometry?.type === 'Polygon') return { type: 'Polygon', coordinates: wind(geometry.coordinates) };
  if (geometry?.type === 'MultiPolygon')
    return { type: 'MultiPolygon', coordinates: geometry.coordinates.map(wind) };
  if (geometry?.type !== 'GeometryCollection') return geometry;
  return {
    type: 'GeometryCollection',
    geometries: geometry.geometries.flatMap((part) => rewind(part, geographic) ?? []),
  };
}

const WGS84_DEGREES = /^GEOG(?:CS|CRS)\["(?:GCS_)?WGS[ _](?:19)?84"/i;

/** In longitude and latitude where the system is known; else as they are. */
export async function inDegrees(layer: Layer): Promise<Boundaries> {
  const { system } = layer;
  if (system !== undefined && !WGS84_DEGREES.test(String(system))) {
    // A .prj that says metres over coordinates in degrees would shrink the map to a speck at its origin.
    const isStale = layer.geographic && /^PROJ/i.test(String(system));
    const moved = isStale ? undefined : (await import('./reproject.ts')).reproject(layer, system);
    if (moved) return moved;
  }

  return layer;
}
