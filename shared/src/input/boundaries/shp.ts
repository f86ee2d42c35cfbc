// ESRI Shapefile Technical Description (1998). Read here so that every count is checked against the file's
// length, and so that rings wound the wrong way still become polygons.
import type { Geometry, Position } from 'geojson';
import { checkLimit, type Limits } from '../../contract/limits.ts';
import { isClockwise } from '../../geography/shape.ts';
import { viewOf, type InputFile } from '../files/file.ts';
import { damagedFile, orDamaged } from '../files/messages.ts';

const FILE_CODE = 9994;
const HEADER_BYTES = 100;
/** Adding 10 or 20 gives the same shape with heights or measures, which follow its points. */
const TYPES = { point: 1, polygon: 5, multipoint: 8 };

function encloses(ring: Position[], [x, y]: Position): boolean {
  let inside = false;
  for (let at = 0, before = ring.length - 1; at < ring.length; before = at++) {
    const [from, to] = [ring[before], ring[at]];
    if (from[1] > y !== to[1] > y && x < from[0] + ((y - from[1]) * (to[0] - from[0])) / (to[1] - from[1]))
      inside = !inside;
  }
  return inside;
}

function boxOf(ring: Position[]): number[] {
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of ring) {
    west = Math.min(west, x);
    south = Math.min(south, y);
    east = Math.max(east, x);
    north = Math.max(north, y);
  }
  return [west, south, east, north];
}

/** A ring is a hole of the smallest ring round it that runs the other way; any other ring is an outline. */
function groupRings(rings: Position[][], spend: (steps: number) => void): Position[][][] {
  if (rings.length === 1) return [rings];
  const extent = ([west, south, east, north]: number[]): number => (east - west) * (north - south);
  const sorted = rings
    .map((ring) => ({
      ring,
      box: boxOf(ring),
      clockwise: isClockwise(ring, false),
      holes: [] as Position[][],
    }))
    .sort((a, b) => extent(b.box) - extent(a.box));
  const outlines: Record<string, typeof sorted> = { true: [], false: [] };
  for (const part of sorted) {
    const { ring, box } = part;
    // A hole may touch its outline at a vertex, but not along an edge.
    const probe = [0, 1].map((axis) => (ring[0][axis] + ring[1 % ring.length][axis]) / 2);
    const parent = outlines[String(!part.clockwise)].findLast((outer) => {
      const surrounds = outer.box.every((edge, side) => (side < 2 ? edge <= box[side] : edge >= box[side]));
      spend(surrounds ? outer.ring.length : 1);
      return surrounds && encloses(outer.ring, probe);
    });
    if (parent) parent.holes.push(ring);
    else outlines[String(part.clockwise)].push(part);
  }
  return [...outlines.true, ...outlines.false].map(({ ring, holes }) => [ring, ...holes]);
}

/** Steps of ring sorting allowed for each vertex of the limit. */
const STEPS_PER_VERTEX = 100;

export function readShp({ name, bytes }: InputFile, limits: Limits): (Geometry | null)[] {
  let [vertices, steps] = [0, 0];
  const spend = (more: number): void => checkLimit('vertices', (steps += more) / STEPS_PER_VERTEX, limits);
  const readShape = (record: DataView): Geometry | null => {
    const integer = (at: number): number => record.getUint32(at, true);
    const points = (start: number, count: number): Position[] => {
      if (count <= 0 || start + 16 * count > record.byteLength) throw damagedFile(name);
      checkLimit('vertices', (vertices += count), limits);
      const at = (index: number): number => record.getFloat64(start + 8 * index, true);
      return Array.from({ length: count }, (_, index) => [at(2 * index), at(2 * index + 1)]);
    };
    const type = integer(0) < 30 ? integer(0) % 10 : 0;
    if (type === TYPES.point) return { type: 'Point', coordinates: points(4, 1)[0] };
    if ((type !== TYPES.multipoint && type !== TYPES.polygon) || integer(36) === 0) return null;
    if (type === TYPES.multipoint) return { type: 'MultiPoint', coordinates: points(40, integer(36)) };
    const parts = integer(36);
    const rings: Position[][] = [];
    for (let part = 0; part < parts; part++) {
      const [first, end] = [integer(44 + 4 * part), integer(part + 1 < parts ? 48 + 4 * part : 40)];
      if (end !== first) rings.push(points(44 + 4 * parts + 16 * first, end - first));
    }
    const polygons = groupRings(rings, spend);
    return polygons.length === 1
      ? { type: 'Polygon', coordinates: polygons[0] }
      : { type: 'MultiPolygon', coordinates: polygons };
  };

  return orDamaged(name, () => {
    const view = viewOf(bytes);
    const length = 2 * view.getUint32(24);
    if (view.getUint32(0) !== FILE_CODE || length > bytes.length) throw damagedFile(name);
    const shapes: (Geometry | null)[] = [];
    for (let at = HEADER_BYTES; at < length;) {
      const end = at + 8 + 2 * view.getUint32(at + 4);
      checkLimit('features', shapes.push(readShape(viewOf(bytes.subarray(at + 8, end)))), limits);
      at = end;
    }
    return shapes;
  });
}
