import { nearLongitude, type Shape } from './shape.ts';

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
  // Longitudes are taken about one of them, so that borders meet across the antimeridian.
  const meridian = rings.flat().find((ring) => ring.length > 0)?.[0][0] ?? 0;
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

/**
 * Takes `values` as records of `width` numbers, and gives for each the previous record equal to it, or −1.
 * A hash table over the bits, since a Map would need a string for each of millions of points.
 */
export function previousEqual(values: Float64Array, width: number): Int32Array {
  const count = values.length / width;
  const words = new Int32Array(values.buffer, values.byteOffset, 2 * values.length);
  const span = 2 * width;
  const mask = 2 ** Math.ceil(Math.log2(2 * count + 2)) - 1;
  const slots = new Int32Array(mask + 1).fill(-1);
  const previous = new Int32Array(count);
  const differ = (first: number, second: number): boolean => {
    for (let word = 0; word < span; word++)
      if (words[span * first + word] !== words[span * second + word]) return true;
    return false;
  };
  for (let record = 0; record < count; record++) {
    let hash = 0;
    for (let word = 0; word < span; word++) {
      hash = Math.imul(hash ^ words[span * record + word], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    let slot = hash & mask;
    while (slots[slot] >= 0 && differ(slots[slot], record)) slot = (slot + 1) & mask;
    previous[record] = slots[slot];
    slots[slot] = record;
  }
  return previous;
}
