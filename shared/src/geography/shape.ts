import type { Geometry, Position } from 'geojson';

/** An area's geometry: polygons (an outer ring, then its holes) wound either way, or bare points. */
export interface Shape {
  polygons: Position[][][];
  points: Position[];
}

export function shapeOf(geometries: (Geometry | null)[]): Shape {
  const shape: Shape = { polygons: [], points: [] };
  const add = (geometry: Geometry | null): void => {
    if (geometry?.type === 'GeometryCollection') geometry.geometries.forEach(add);
    else if (geometry?.type === 'Polygon') shape.polygons.push(geometry.coordinates);
    else if (geometry?.type === 'MultiPolygon')
      for (const rings of geometry.coordinates) shape.polygons.push(rings);
    else if (geometry?.type === 'Point') shape.points.push(geometry.coordinates);
    else if (geometry?.type === 'MultiPoint')
      for (const point of geometry.coordinates) shape.points.push(point);
  };
  geometries.forEach(add);
  return shape;
}

/** The longitude, shifted by whole turns to lie within 180° of another. */
export function nearLongitude(longitude: number, reference: number): number {
  return longitude - 360 * Math.round((longitude - reference) / 360);
}

/** The middle of the shortest arc that holds the longitudes, so that its far side is the emptiest. */
export function centralMeridian(longitudes: number[]): number {
  const sorted = Float64Array.from(longitudes, (longitude) => nearLongitude(longitude, 0)).sort();
  let [widest, centre] = [-1, 0];
  sorted.forEach((longitude, index) => {
    const gap = longitude - (index > 0 ? sorted[index - 1] : sorted[sorted.length - 1] - 360);
    if (gap > widest) [widest, centre] = [gap, longitude + (360 - gap) / 2];
  });
  return centre;
}

/** Twice a ring's area, positive if anticlockwise, and its first moments, all about `origin`. */
function ringMoments(ring: Position[], origin: Position, geographic: boolean): [number, number, number] {
  const across = ([x]: Position): number => (geographic ? nearLongitude(x, origin[0]) : x) - origin[0];
  let [area, momentX, momentY] = [0, 0, 0];
  ring.forEach((from, index) => {
    const to = ring[(index + 1) % ring.length];
    const [fromX, fromY, toX, toY] = [across(from), from[1] - origin[1], across(to), to[1] - origin[1]];
    const cross = fromX * toY - toX * fromY;
    area += cross;
    momentX += (fromX + toX) * cross;
    momentY += (fromY + toY) * cross;
  });
  return [area, momentX, momentY];
}

export function isClockwise(ring: Position[], geographic: boolean): boolean {
  return ring.length > 0 && ringMoments(ring, ring[0], geographic)[0] < 0;
}

/** The centre of area in the plane of the coordinates, as desktop GIS gives it; else the mean point. */
export function centroid({ polygons, points }: Shape, geographic: boolean): Position | undefined {
  const origin = polygons.find((rings) => rings[0]?.length > 0)?.[0][0] ?? points.at(0);
  if (!origin) return undefined;
  let [weight, sumX, sumY] = [0, 0, 0];
  for (const rings of polygons) {
    rings.forEach((ring, index) => {
      const [area, momentX, momentY] = ringMoments(ring, origin, geographic);
      const sign = Math.sign(area) * (index === 0 ? 1 : -1);
      weight += 3 * sign * area;
      sumX += sign * momentX;
      sumY += sign * momentY;
    });
  }
  if (!(weight > 0)) {
    [weight, sumX, sumY] = [0, 0, 0];
    for (const [x, y] of points.length > 0 ? points : polygons.flat(2)) {
      weight++;
      sumX += (geographic ? nearLongitude(x, origin[0]) : x) - origin[0];
      sumY += y - origin[1];
    }
  }
  const x = origin[0] + sumX / weight;
  return [geographic && Math.abs(x) > 180 ? nearLongitude(x, 0) : x, origin[1] + sumY / weight];
}
