import KDBush from 'kdbush';
import { quickselect } from 'simple-statistics';
import { sortByValue } from '../numerics/sort-by-value.ts';
import { EARTH_RADIUS_KM, RADIANS_PER_DEGREE, type Places } from './places.ts';

/** A place in the index's own three-dimensional frame. */
export type Point = readonly [number, number, number];

interface NeighbourList {
  found: Int32Array;
  distances: Float64Array;
}

/** Up to this many areas, each one's neighbours are sorted once and kept: 3 MB at most. */
const SMALL_MAP = 512;
/** Distances this close are equal but for rounding, as on a grid of degrees. */
export const TIE_TOLERANCE = 1e-9;

function unitVector(longitude: number, latitude: number): Point {
  const [across, up] = [longitude * RADIANS_PER_DEGREE, latitude * RADIANS_PER_DEGREE];
  return [Math.cos(up) * Math.cos(across), Math.cos(up) * Math.sin(across), Math.sin(up)];
}

/**
 * Finds the areas near a point. On the globe, places become points in space, turned so that the first
 * place faces the viewer. Chords order places as great circles do, and the view from above never lengthens
 * one, so a flat tree finds every candidate, across the antimeridian and the poles too.
 */
export class PlaceIndex {
  /** Starts with what the last `search` found. It is the index's own storage, and not to be changed. */
  last: NeighbourList;
  /** All areas, with those that lie together next to each other. */
  readonly order: Int32Array;
  readonly #places: Places;
  readonly #east: Float64Array;
  readonly #north: Float64Array;
  readonly #height: Float64Array;
  readonly #tree?: KDBush;
  readonly #buffers: NeighbourList;
  readonly #lists: (NeighbourList | undefined)[];
  /** The storage that those lists are cut from. */
  #allLists?: NeighbourList;
  /** Where the last search for the nearest areas ended: a good place for the next one to start. */
  #lastChord = 0;

  constructor(places: Places) {
    const size = places.x.length;
    this.#places = places;
    this.last = this.#buffers = { found: new Int32Array(size + 1), distances: new Float64Array(size + 1) };
    this.#lists = new Array(Math.min(size, SMALL_MAP)).fill(undefined);
    this.#east = new Float64Array(size);
    this.#north = new Float64Array(size);
    this.#height = new Float64Array(size);
    for (let area = 0; area < size; area++) {
      [this.#east[area], this.#north[area], this.#height[area]] = this.locate(places.x[area], places.y[area]);
    }
    if (size > SMALL_MAP) {
      this.#tree = new KDBush(size, 32);
      for (let area = 0; area < size; area++) this.#tree.add(this.#east[area], this.#north[area]);
      this.#tree.finish();
    }
    this.order = this.#tree ? Int32Array.from(this.#tree.ids) : new Int32Array(size).map((_, area) => area);
  }

  locate(x: number, y: number): Point {
    if (!this.#places.geographic) return [x, y, 0];
    const [outward, east, polar] = unitVector(x - this.#places.x[0], y);
    const tilt = this.#places.y[0] * RADIANS_PER_DEGREE;
    return [
      EARTH_RADIUS_KM * east,
      EARTH_RADIUS_KM * (polar * Math.cos(tilt) - outward * Math.sin(tilt)),
      EARTH_RADIUS_KM * (outward * Math.cos(tilt) + polar * Math.sin(tilt)),
    ];
  }

  pointOf(area: number): Point {
    return [this.#east[area], this.#north[area], this.#height[area]];
  }

  /** Finds the areas within `radius`, and gives their number. Name the `area` that the point belongs to, if any. */
  search(point: Point, radius: number, area = -1): number {
    if (this.#tree || area < 0) return this.#measure(point, radius);
    const { found, distances } = (this.last = this.#listOf(area));
    let [low, high] = [0, found.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (distances[middle] <= radius) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The distance to the `rank`-th nearest area. */
  distanceToRank(point: Point, rank: number, area = -1): number {
    if (!this.#tree && area >= 0) return this.#listOf(area).distances[rank - 1];
    const { distances } = this.#buffers;
    let chord = this.#tree && this.#lastChord > 0 ? this.#lastChord * 1.1 : Infinity;
    let count = this.#searchChords(point, chord);
    while (count < rank) count = this.#searchChords(point, (chord *= 1.5));
    quickselect(distances as unknown as number[], rank - 1, 0, count - 1);
    const reached = Math.sqrt(distances[rank - 1]);
    if (reached > 0) this.#lastChord = reached;
    return this.#arcOf(reached);
  }

  /** The area itself, then its nearest others by distance, ties in data order: at most `count` in all. */
  nearest(area: number, count: number): number[] {
    const point = this.pointOf(area);
    const radius = this.distanceToRank(point, Math.min(count, this.order.length));
    const { found, distances } = this.#buffers;
    const others = Array.from(
      { length: this.search(point, radius * (1 + TIE_TOLERANCE)) },
      (_, index) => index,
    )
      .filter((index) => found[index] !== area)
      .sort((first, second) => {
        const gap = distances[first] - distances[second];
        return Math.abs(gap) > TIE_TOLERANCE * distances[first] ? gap : found[first] - found[second];
      });
    return [area, ...others.slice(0, count - 1).map((index) => found[index])];
  }

  #measure(point: Point, radius: number): number {
    const count = this.#searchChords(point, this.#chordOf(radius));
    const { distances } = (this.last = this.#buffers);
    for (let index = 0; index < count; index++) distances[index] = this.#arcOf(Math.sqrt(distances[index]));
    return count;
  }

  #listOf(area: number): NeighbourList {
    return (this.#lists[area] ??= this.#sortAround(area));
  }

  #sortAround(area: number): NeighbourList {
    const size = this.#measure(this.pointOf(area), Infinity);
    const all = (this.#allLists ??= {
      found: new Int32Array(size * size),
      distances: new Float64Array(size * size),
    });
    const [start, end] = [area * size, (area + 1) * size];
    const list = { found: all.found.subarray(start, end), distances: all.distances.subarray(start, end) };
    sortByValue(this.#buffers.distances.subarray(0, size), list.found, list.distances);
    return list;
  }

  /** Leaves squared chords in the buffer of distances. */
  #searchChords(point: Point, chord: number): number {
    const { found, distances } = this.#buffers;
    const east = this.#east;
    const north = this.#north;
    const height = this.#height;
    const x = point[0];
    const y = point[1];
    const z = point[2];
    const candidates = this.#tree?.within(x, y, chord);
    const total = candidates ? candidates.length : east.length;
    const limit = chord * chord;
    let count = 0;
    for (let index = 0; index < total; index++) {
      const area = candidates ? candidates[index] : index;
      const squared = (east[area] - x) ** 2 + (north[area] - y) ** 2 + (height[area] - z) ** 2;
      // Written first and kept by counting, because a branch here is mispredicted half the time.
      found[count] = area;
      distances[count] = squared;
      count += Number(squared <= limit);
    }
    return count;
  }

  #chordOf(distance: number): number {
    if (!this.#places.geographic) return distance;
    const halfAngle = distance / (2 * EARTH_RADIUS_KM);
    return halfAngle < Math.PI / 2 ? 2 * EARTH_RADIUS_KM * Math.sin(halfAngle) : Infinity;
  }

  #arcOf(chord: number): number {
    if (!this.#places.geographic) return chord;
    return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, chord / (2 * EARTH_RADIUS_KM)));
  }
}
