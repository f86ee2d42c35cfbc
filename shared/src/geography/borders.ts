import { centralMeridian, nearLongitude, type Shape } from './shape.ts';

/** Every ring's segments: ends at `ends[4i…4i + 3]` as x, y, x, y, and the area that it bounds. */
export interface Borders {
  ends: Float64Array;
  owners: Int32Array;
  /** For each shape, the side of a square as large as the bounding box of its largest ring. */
  sizes: Float64Array;
}

export function bordersOf(shapes: Shape[], geographic: boolean): Borders {
  const rings = shapes.map(({ polygons }) => polygons.flat());
  const most = rings.flat().reduce((count, ring) => count + ring.length, 0);
  const ends = new Float64Array(4 * most);
  const owners = new Int32Array(most);
  const sizes = new Float64Array(shapes.length);
  // Longitudes are taken about the map's own middle, so that borders meet across the antimeridian.
  const meridian = centralMeridian(rings.flat().flatMap((ring) => ring[0]?.[0] ?? []));
  const across = (x: number): number => (geographic ? nearLongitude(x, meridian) : x);
  let count = 0;
  rings.forEach((own, owner) => {
    for (const ring of own) {
      let [west, east, south, north] = [Infinity, -Infinity, Infinity, -Infinity];
      for (let index = 0; index < ring.length; index++) {
        const [from, to] = [ring[index], ring[(index + 1) % ring.length]];
        // Adding 0 turns −0 into 0, whose bits differ.
        const [x, y] = [across(from[0]) + 0, from[1] + 0];
        const nextX = (geographic ? nearLongitude(across(to[0]), x) : to[0]) + 0;
        const nextY = to[1] + 0;
        const unwrapped = geographic ? nearLongitude(x, ring[0][0]) : x;
        west = Math.min(west, unwrapped);
        east = Math.max(east, unwrapped);
        south = Math.min(south, y);
        north = Math.max(north, y);
        if (x === nextX && y === nextY) continue;
        // The lesser end comes first, so that a segment is the same whichever way its ring runs.
        const at = 4 * count;
        const swap = x < nextX || (x === nextX && y < nextY) ? 0 : 2;
        ends[at + swap] = x;
        ends[at + swap + 1] = y;
        ends[at + 2 - swap] = nextX;
        ends[at + 3 - swap] = nextY;
        owners[count++] = owner;
      }
      if (east > west) sizes[owner] = Math.max(sizes[owner], Math.sqrt((east - west) * (north - south)));
    }
  });
  return { ends: ends.subarray(0, 4 * count), owners: owners.subarray(0, count), sizes };
}

/** The 32-bit words in a segment's four coordinates. */
const WORDS = 8;

/**
 * For each segment, the previous one with the same ends, or −1. A hash table over their bits, since a Map
 * would need a string for each of millions of segments.
 */
export function previousEqual(ends: Float64Array): Int32Array {
  const count = ends.length / 4;
  const words = new Int32Array(ends.buffer, ends.byteOffset, WORDS * count);
  const mask = 2 ** Math.ceil(Math.log2(2 * count + 2)) - 1;
  const slots = new Int32Array(mask + 1).fill(-1);
  const previous = new Int32Array(count);
  const differ = (first: number, second: number): boolean => {
    for (let word = 0; word < WORDS; word++)
      if (words[WORDS * first + word] !== words[WORDS * second + word]) return true;
    return false;
  };
  for (let segment = 0; segment < count; segment++) {
    let hash = 0;
    for (let word = 0; word < WORDS; word++) {
      hash = Math.imul(hash ^ words[WORDS * segment + word], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    let slot = hash & mask;
    while (slots[slot] >= 0 && differ(slots[slot], segment)) slot = (slot + 1) & mask;
    previous[segment] = slots[slot];
    slots[slot] = segment;
  }
  return previous;
}
