import type { KernelName } from '../contract/fit.ts';
import { PlaceIndex, type Point } from '../geography/place-index.ts';
import type { Places } from '../geography/places.ts';
import { spatialKernels, type SpatialKernel } from '../geography/spatial-kernels.ts';
import type { Window } from './window.ts';

/** How areas are weighted, but for the bandwidth. */
export interface Weighting {
  places: Places;
  kernel: KernelName;
  adaptive: boolean;
}

const indexes = new WeakMap<Places, PlaceIndex>();

/** One index serves every pass over the same places. */
export function indexOf(places: Places): PlaceIndex {
  const index = indexes.get(places) ?? new PlaceIndex(places);
  indexes.set(places, index);
  return index;
}

/** The distance to the `rank`-th nearest area or, where that many share the point, to the nearest other place. */
export function positiveDistanceToRank(index: PlaceIndex, point: Point, rank: number, area: number): number {
  const distance = index.distanceToRank(point, rank, area);
  if (distance > 0) return distance;
  return index.distanceToRank(point, Math.min(index.search(point, 0) + 1, index.order.length), area);
}

/** The kernel's b at a point. */
function radiusAt(
  { adaptive }: Weighting,
  index: PlaceIndex,
  bandwidth: number,
  point: Point,
  area: number,
): number {
  return adaptive ? positiveDistanceToRank(index, point, bandwidth, area) : bandwidth;
}

/** The mean number of rows in a window, from a few areas spread over the map. */
export function typicalWindowSize(weighting: Weighting, bandwidth: number): number {
  if (weighting.adaptive && spatialKernels[weighting.kernel].compact) return bandwidth;
  const index = indexOf(weighting.places);
  const samples = 8;
  let total = 0;
  for (let sample = 0; sample < samples; sample++) {
    const area = index.order[Math.floor(((sample + 0.5) * index.order.length) / samples)];
    const point = index.pointOf(area);
    total += index.search(
      point,
      radiusAt(weighting, index, bandwidth, point, area) * spatialKernels[weighting.kernel].reach,
      area,
    );
  }
  return total / samples;
}

/** Loads windows for one weighting and bandwidth. */
export class WindowLoader {
  /** The sum of the weights last loaded. */
  totalWeight = 0;
  /** Where the area's own row lies among them. */
  ownPosition = 0;
  readonly index: PlaceIndex;
  readonly #weighting: Weighting;
  readonly #kernel: SpatialKernel;
  readonly #bandwidth: number;
  readonly #window: Window;

  constructor(window: Window, weighting: Weighting, bandwidth: number) {
    this.index = indexOf(weighting.places);
    this.#window = window;
    this.#weighting = weighting;
    this.#kernel = spatialKernels[weighting.kernel];
    this.#bandwidth = bandwidth;
  }

  /** Loads the rows around a point, which belongs to `area` or, at −1, to none. False if there are no rows. */
  load(point: Point, area: number, leaveOut: boolean): boolean {
    const window = this.#window;
    const { rows, weights } = window;
    const { shape, compact, reach } = this.#kernel;
    const radius = radiusAt(this.#weighting, this.index, this.#bandwidth, point, area);
    const total = this.index.search(point, radius * reach, area);
    const { found, distances } = this.index.last;
    const inverseRadius = 1 / radius;

    let count = 0;
    for (let index = 0; index < total; index++) {
      if (found[index] === area) {
        if (leaveOut) continue;
        this.ownPosition = count;
      }
      rows[count] = found[index];
      weights[count++] = distances[index] * inverseRadius;
    }
    if (count === 0) return false;
    shape(weights, count);
    window.load(count);
    if (!compact) {
      window.exp(weights, weights);
      if (count < window.count) weights[count] = 0;
    }
    if (leaveOut || area < 0) this.#raiseWeights(count);
    this.totalWeight = window.kernels.dot(weights.byteOffset, window.columns[0].byteOffset, window.count);
    return this.totalWeight > 0;
  }

  /** Makes the largest weight 1. The maximum stays where it is, and tolerances keep their meaning. */
  #raiseWeights(count: number): void {
    const { weights } = this.#window;
    let largest = 0;
    for (let row = 0; row < count; row++) if (weights[row] > largest) largest = weights[row];
    for (let row = 0; row < count; row++) weights[row] /= largest;
  }
}
