import type { Feature, Geometry, Position } from 'geojson';
import { checkLimit, LIMITS } from '../../contract/limits.ts';
import { invalidFeature, notBoundaries } from './messages.ts';

/** Features whose geometry has been checked. */
export interface Boundaries {
  features: Feature<Geometry | null>[];
  /** Whether every coordinate can be a longitude and a latitude. */
  geographic: boolean;
  /** Whether they could be, if latitude came first. */
  swapped: boolean;
}

/** How many lists deep each type of geometry holds its positions. */
const DEPTHS = new Map([
  ['Point', 0],
  ['MultiPoint', 1],
  ['LineString', 1],
  ['MultiLineString', 2],
  ['Polygon', 2],
  ['MultiPolygon', 3],
]);

/** No map is this wide in any unit, and the squares of such numbers stay finite. */
const LARGEST_COORDINATE = 1e15;

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const isCoordinate = (value: unknown): boolean =>
  typeof value === 'number' && Math.abs(value) < LARGEST_COORDINATE;

/** Visits each position, and says whether the geometry is well formed. */
export function walkGeometry(geometry: unknown, visit: (position: Position) => void, nesting = 0): boolean {
  checkLimit('nesting', nesting);
  if (geometry === null) return true;
  if (!isRecord(geometry)) return false;
  const { type, geometries, coordinates } = geometry;
  if (type === 'GeometryCollection') {
    return Array.isArray(geometries) && geometries.every((part) => walkGeometry(part, visit, nesting + 1));
  }
  const walk = (list: unknown, depth: number): boolean => {
    if (!Array.isArray(list)) return false;
    if (depth > 0) return list.every((item) => walk(item, depth - 1));
    if (!isCoordinate(list[0]) || !isCoordinate(list[1])) return false;
    visit(list);
    return true;
  };
  const depth = DEPTHS.get(type as string);
  return depth !== undefined && walk(coordinates, depth);
}

function featuresOf(value: unknown): unknown[] {
  if (isRecord(value) && value.type === 'Feature') return [value];
  const features = isRecord(value) ? value.features : value;
  if (!Array.isArray(features) || features.length === 0) throw notBoundaries();
  return features;
}

/** RFC 7946 lets an empty list of coordinates stand for no geometry. */
const isEmpty = (geometry: unknown): boolean =>
  isRecord(geometry) && Array.isArray(geometry.coordinates) && geometry.coordinates.length === 0;

export function checkGeoJson(value: unknown, limits = LIMITS): Boundaries {
  const given = featuresOf(value);
  checkLimit('features', given.length, limits);
  let [vertices, widest, tallest, lowest] = [0, 0, 0, Infinity];
  const measure = (position: Position): void => {
    vertices++;
    widest = Math.max(widest, Math.abs(position[0]));
    tallest = Math.max(tallest, Math.abs(position[1]));
    lowest = Math.min(lowest, Math.abs(position[1]));
  };
  const features = given.map((feature, index): Feature<Geometry | null> => {
    if (!isRecord(feature) || !('geometry' in feature || feature.type === 'Feature'))
      throw invalidFeature(index + 1);
    const geometry = isEmpty(feature.geometry) ? null : (feature.geometry ?? null);
    if (!walkGeometry(geometry, measure)) throw invalidFeature(index + 1);
    checkLimit('vertices', vertices, limits);
    const { id, properties } = feature;
    return {
      type: 'Feature',
      ...((typeof id === 'string' || typeof id === 'number') && { id }),
      properties: isRecord(properties) ? properties : {},
      geometry: geometry as Geometry | null,
    };
  });
  const geographic = widest <= 360 && tallest <= 90.001;
  // A flat map in small units is taller than 90 too, but starts near 0.
  return { features, geographic, swapped: !geographic && widest <= 90 && tallest <= 180 && lowest > 60 };
}
