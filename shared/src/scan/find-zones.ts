import type { Context } from '../shards/context.ts';
import type { ScanMap } from './scan-map.ts';
import { Leader, type FoundZone } from './search/leader.ts';
import { zoneSearchOf } from './search/zone-search.ts';
import { TIE } from './statistic.ts';

/** A ratio below this is rounding: the zone has just the cases expected of it. */
function leastLlr({ binomial, totalSize, totalCases }: ScanMap): number {
  return Math.max(1e-6, 1e-14 * (binomial ? totalSize : totalCases));
}

/** The best zone, then the best that shares no area with it, and so on. */
export async function findZones(
  map: ScanMap,
  cases: Float64Array,
  most: number,
  context: Context,
): Promise<FoundZone[]> {
  const search = zoneSearchOf(map, context.meter);
  const zones: FoundZone[] = [];
  const taken: number[] = [];
  while (zones.length < most) {
    await context.checkpoint('scan', zones.length, most);
    const leader = new Leader(leastLlr(map), (llr) => llr * (1 + TIE / 10));
    search(cases, leader, taken);
    if (!leader.zone) break;
    zones.push(leader.zone);
    taken.push(...leader.zone.areas);
  }
  return zones;
}
