import type { Meter } from '../../shards/meter.ts';
import type { AreaLists, ScanMap } from '../scan-map.ts';
import { WORK } from '../work.ts';
import { CappedSearch } from './capped-search.ts';
import { ConnectorSearch } from './connector-search.ts';
import type { Leader } from './leader.ts';
import type { Tally } from './tally.ts';
import { Window } from './window.ts';

/** Searches the connected zones of those few windows that a sum over their areas cannot rule out. */
export class FlexibleSearch {
  readonly #map: ScanMap;
  readonly #tally: Tally;
  readonly #meter: Meter;
  readonly #window: Window;
  readonly #connectorSearch: ConnectorSearch;
  readonly #cappedSearch: CappedSearch;
  /** Each area's score and excess, side by side; both 0 where it has no excess or is not eligible. */
  readonly #gains: Float64Array;
  readonly #ceilings: Float64Array;

  constructor(map: ScanMap, neighbours: AreaLists, tally: Tally, meter: Meter) {
    this.#map = map;
    this.#tally = tally;
    this.#meter = meter;
    this.#window = new Window(map, neighbours, tally, meter);
    this.#connectorSearch = new ConnectorSearch(this.#window);
    this.#cappedSearch = new CappedSearch(this.#window);
    this.#gains = new Float64Array(2 * map.sizes.length);
    this.#ceilings = new Float64Array(map.sizes.length);
  }

  search(leader: Leader): void {
    const ceilings = this.#ceilings;
    this.#meter.spend(ceilings.length * WORK.score + this.#map.windows.areas.length * WORK.sum);
    this.#scoreAreas();
    // The most promising window goes first, since a high bar rules out most of the others.
    const first = this.#boundWindows();
    if (ceilings[first] > leader.bar) this.#searchWindow(first, leader);
    for (let centre = 0; centre < ceilings.length; centre++) {
      if (ceilings[centre] > leader.bar && centre !== first) this.#searchWindow(centre, leader);
    }
  }

  #scoreAreas(): void {
    const { sizes } = this.#map;
    const { cases, eligible, statistic } = this.#tally;
    const gains = this.#gains;
    for (let area = 0; area < sizes.length; area++) {
      const excess = eligible[area] ? statistic.excess(cases[area], sizes[area]) : 0;
      gains[2 * area] = excess > 0 ? statistic.score(cases[area], sizes[area]) : 0;
      gains[2 * area + 1] = excess > 0 ? excess : 0;
    }
  }

  /** Puts a ceiling on each window's best ratio, and gives the centre with the highest score. */
  #boundWindows(): number {
    const { windows, windowSizes } = this.#map;
    const { starts, areas } = windows;
    const { eligible, statistic } = this.#tally;
    const gains = this.#gains;
    const ceilings = this.#ceilings;
    let best = 0;
    let bestScore = 0;
    for (let centre = 0; centre < ceilings.length; centre++) {
      ceilings[centre] = 0;
      if (!eligible[centre]) continue;
      let score = 0;
      let excess = 0;
      for (let at = starts[centre], end = starts[centre + 1]; at < end; at++) {
        const slot = 2 * areas[at];
        score += gains[slot];
        excess += gains[slot + 1];
      }
      ceilings[centre] = score + statistic.outsideCeiling(excess, windowSizes[centre]);
      if (score > bestScore) {
        best = centre;
        bestScore = score;
      }
    }
    return best;
  }

  #searchWindow(centre: number, leader: Leader): void {
    this.#window.open(centre);
    if (!this.#connectorSearch.search(leader)) this.#cappedSearch.search(leader);
    this.#window.close();
  }
}
