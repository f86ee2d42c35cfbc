import type { Meter } from '../../shards/meter.ts';
import type { ScanMap } from '../scan-map.ts';
import { WORK } from '../work.ts';
import type { Leader } from './leader.ts';
import type { Tally } from './tally.ts';

/** Tries the first 1, 2, … areas of every window. */
export function searchCircles(map: ScanMap, tally: Tally, leader: Leader, meter: Meter): void {
  const { sizes, population, populationCap } = map;
  const { starts, areas } = map.windows;
  const { cases, eligible, statistic } = tally;
  let circles = 0;
  for (let centre = 0; centre < sizes.length && leader.bar < Infinity; centre++) {
    let zoneCases = 0;
    let zoneSize = 0;
    let zonePopulation = 0;
    for (let at = starts[centre]; at < starts[centre + 1]; at++, circles++) {
      const area = areas[at];
      zonePopulation += population[area];
      if (!eligible[area] || zonePopulation > populationCap) break;
      zoneCases += cases[area];
      zoneSize += sizes[area];
      if (statistic.exceeds(zoneCases, zoneSize, leader.bar)) {
        const llr = statistic.llr(zoneCases, zoneSize);
        leader.replace(areas.subarray(starts[centre], at + 1), statistic.sign, llr);
      }
    }
  }
  meter.spend(circles * WORK.circle);
}
