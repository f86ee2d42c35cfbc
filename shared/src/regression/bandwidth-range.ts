import { median } from 'simple-statistics';
import type { LocalOptions } from '../contract/fit.ts';
import { spatialKernels } from '../geography/spatial-kernels.ts';
import type { LocalModel } from './local.ts';
import { rowsNeeded } from './model.ts';
import * as refuse from './refusals.ts';
import { freeCount } from './solver.ts';
import { indexOf, positiveDistanceToRank } from './weighting.ts';

export interface BandwidthRange {
  narrowest: number;
  widest: number;
  /** Whether the widest bandwidth takes in the whole map, so that its winning means no local variation. */
  coversMap: boolean;
}

/** By default no window grows beyond about this many areas, which keeps a search linear in the map's size. */
const LARGEST_WINDOW = 2000;
/** A decaying kernel still has about a hundredth of its weight at this share of its reach. */
const USEFUL_REACH = 0.35;

/** The fewest areas with which a window can determine its parameters. */
export function leastWindow({ model, constraints }: LocalModel): number {
  return rowsNeeded(model, freeCount(constraints.held));
}

/** Refuses a bandwidth, or a range of them, that cannot be meant. */
export function checkBandwidths(
  local: LocalModel,
  { bandwidth, range, adaptive, kernel }: LocalOptions,
): void {
  const given = typeof bandwidth === 'number';
  if (range && (given || range[0] > range[1])) throw refuse.invalidRange();
  if (!adaptive) return;
  const [least, most] = [spatialKernels[kernel].compact ? leastWindow(local) : 2, local.model.size];
  const invalid = (given ? [bandwidth] : range)?.find(
    (count) => !Number.isInteger(count) || count < least || count > most,
  );
  if (invalid !== undefined) throw refuse.invalidAdaptiveBandwidth(invalid, least, most);
}

/** From windows that can only just be fitted, to ones that cover the map. */
export function defaultRange(local: LocalModel): BandwidthRange {
  const { model, weighting } = local;
  const { compact, reach } = spatialKernels[weighting.kernel];
  const coversMap = model.size <= LARGEST_WINDOW;
  const least = leastWindow(local);
  if (weighting.adaptive) {
    const narrowest = Math.min(model.size, compact ? 2 * least : Math.max(3, Math.ceil(least / 2)));
    const widest = coversMap
      ? model.size
      : Math.max(4 * narrowest, Math.round(LARGEST_WINDOW / Math.min(reach, 5) ** 2));
    return { narrowest, widest: Math.min(widest, model.size), coversMap };
  }
  const index = indexOf(weighting.places);
  const distancesTo = (rank: number): number[] =>
    Array.from(index.order, (area) =>
      positiveDistanceToRank(index, index.pointOf(area), Math.min(rank, model.size), area),
    );
  const largest = (distances: number[]): number =>
    distances.reduce((first, second) => Math.max(first, second));
  const narrowest = largest(distancesTo(least + 1)) / (compact ? 1 : USEFUL_REACH * reach);
  // A compact kernel as wide as the map still gives its far side no weight.
  const widest = coversMap
    ? largest(distancesTo(model.size)) * (compact ? 2 : 1)
    : median(distancesTo(LARGEST_WINDOW)) / Math.min(reach, 5);
  return { narrowest, widest: Math.max(widest, 2 * narrowest), coversMap };
}
