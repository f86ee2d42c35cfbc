import type { Meter } from '../../shards/meter.ts';
import type { ScanMap } from '../scan-map.ts';
import { searchCircles } from './circular-search.ts';
import { FlexibleSearch } from './flexible-search.ts';
import type { Leader } from './leader.ts';
import { Tally } from './tally.ts';

/** Leaves with `leader` the best zone of these counts that clears its bar and has no `taken` area. */
export type ZoneSearch = (cases: Float64Array, leader: Leader, taken?: readonly number[]) => void;

export function zoneSearchOf(map: ScanMap, meter: Meter): ZoneSearch {
  const sides = map.sides.map((side) => {
    const tally = new Tally(map, side);
    return { tally, flexible: map.neighbours && new FlexibleSearch(map, map.neighbours, tally, meter) };
  });
  return (cases, leader, taken = []) => {
    for (const { tally, flexible } of sides) {
      tally.load(cases, taken);
      if (flexible) flexible.search(leader);
      else searchCircles(map, tally, leader, meter);
    }
  };
}
