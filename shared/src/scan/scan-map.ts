import type { ScanMethod } from '../contract/scan.ts';
import { PlaceIndex } from '../geography/place-index.ts';
import { distanceBetween, type Places } from '../geography/places.ts';
import { sum } from '../numerics/vectors.ts';
import { criticalCounts } from './restriction.ts';
import type { Baseline, Sign } from './statistic.ts';

/** One list of areas for each area, end to end: area i's runs from `starts[i]` to `starts[i + 1] − 1`. */
export interface AreaLists {
  starts: Int32Array;
  areas: Int32Array;
}

/** High or low risk. */
export interface Side {
  sign: Sign;
  /** Restricted scan: an area may join a zone if sign × its cases ≥ sign × this count. */
  criticalCounts?: Float64Array;
}

/** All that is the same in the data and in every replicate, as plain data that can go to another thread. */
export interface ScanMap extends Baseline {
  /** Each area's window: itself, then the others by distance. */
  windows: AreaLists;
  longestWindow: number;
  /** The total size of each window. */
  windowSizes: Float64Array;
  /** Flexible zones follow these; circular zones have none. */
  neighbours?: AreaLists;
  sides: Side[];
  population: Float64Array;
  /** The most population in a zone. */
  populationCap: number;
}

interface Geography {
  places(): Places;
  /** Called only for the flexible scan. */
  adjacency(): number[][];
}

const SIGNS: Record<ScanMethod['direction'], Sign[]> = { high: [1], low: [-1], both: [1, -1] };

/** A zone that meets a cap exactly must not be lost to rounding. */
const CAP_MARGIN = 1 + 1e-12;

function packLists(count: number, capacity: number, listOf: (area: number) => ArrayLike<number>): AreaLists {
  const starts = new Int32Array(count + 1);
  const areas = new Int32Array(capacity);
  for (let area = 0; area < count; area++) {
    const list = listOf(area);
    areas.set(list, starts[area]);
    starts[area + 1] = starts[area] + list.length;
  }
  return { starts, areas };
}

function windowsOf(places: Places, length: number, maxRadius?: number): AreaLists {
  const count = places.x.length;
  const index = new PlaceIndex(places);
  return packLists(count, count * length, (centre) => {
    const nearest = index.nearest(centre, length);
    if (maxRadius === undefined) return nearest;
    return nearest.filter((area) => distanceBetween(places, centre, area) <= maxRadius * CAP_MARGIN);
  });
}

function packNeighbours(adjacency: number[][]): AreaLists {
  const links = sum(adjacency.map((list) => list.length));
  return packLists(adjacency.length, links, (area) => adjacency[area]);
}

export function buildScanMap(
  geography: Geography,
  baseline: Baseline,
  population: Float64Array,
  method: ScanMethod,
): ScanMap {
  const longestWindow = Math.min(method.maxAreas, population.length);
  const windows = windowsOf(geography.places(), longestWindow, method.maxRadius);
  const { starts, areas } = windows;
  const windowSizes = baseline.sizes.map((_, centre) => {
    let size = 0;
    for (let at = starts[centre]; at < starts[centre + 1]; at++) size += baseline.sizes[areas[at]];
    return size;
  });
  const sides = SIGNS[method.direction].map((sign): Side => {
    if (method.statistic === 'original') return { sign };
    return { sign, criticalCounts: criticalCounts(baseline, sign, method.restrictionLevel) };
  });
  return {
    ...baseline,
    windows,
    longestWindow,
    windowSizes,
    ...(method.shape === 'flexible' && { neighbours: packNeighbours(geography.adjacency()) }),
    sides,
    population,
    populationCap: method.maxPopulationShare * sum(population) * CAP_MARGIN,
  };
}
