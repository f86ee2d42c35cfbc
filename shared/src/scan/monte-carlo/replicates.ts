import { randomStream } from '../../numerics/random.ts';
import type { Context } from '../../shards/context.ts';
import type { Task } from '../../shards/shard.ts';
import type { ScanMap } from '../scan-map.ts';
import { Leader } from '../search/leader.ts';
import { zoneSearchOf } from '../search/zone-search.ts';
import { TIE } from '../statistic.ts';
import { drawWork } from '../work.ts';
import { CaseDrawer } from './draw-cases.ts';

interface Replicates {
  map: ScanMap;
  /** The clusters' ratios, highest first. */
  llrs: number[];
  dispersion: number;
  seed: number;
}

/**
 * Each replicate gives how many of the clusters its best zone matches or beats. Its exact maximum is never
 * needed, so the search's bar starts at the weakest cluster and jumps from one cluster to the next.
 */
export const scanReplicatesTask: Task<Replicates, number> = {
  name: 'scan-replicates',
  run({ map, llrs, dispersion, seed }, start, end, meter) {
    const drawer = new CaseDrawer(map, dispersion);
    const search = zoneSearchOf(map, meter);
    const bars = llrs.map((llr) => llr * (1 - TIE)).sort((a, b) => a - b);
    const barAfter = (llr: number): number => bars.find((bar) => bar >= llr) ?? Infinity;
    return Array.from({ length: end - start }, (_, offset) => {
      meter.spend(drawWork(map, dispersion));
      const leader = new Leader(bars[0], barAfter);
      search(drawer.draw(randomStream(seed, start + offset)), leader);
      return leader.bar === Infinity ? bars.length : bars.indexOf(leader.bar);
    });
  },
};

export async function monteCarloPValues(
  input: Replicates,
  count: number,
  work: number,
  context: Context,
): Promise<number[]> {
  const { llrs } = input;
  if (llrs.length === 0) return [];
  const reached = await context.runShards(scanReplicatesTask, input, { stage: 'scan', count, work });
  return llrs.map((_, rank) => {
    const asHigh = reached.filter((clusters) => clusters >= llrs.length - rank).length;
    return (1 + asHigh) / (1 + count);
  });
}
