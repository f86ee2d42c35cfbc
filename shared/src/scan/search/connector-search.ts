import { WORK } from '../work.ts';
import { ConnectionCost } from './connection-cost.ts';
import type { Leader } from './leader.ts';
import { CLOSED, OPEN, type Window } from './window.ts';

/**
 * Finds a window's best connected zone by branch and bound.
 *
 * The ratio is convex, so the best zone has a break-even priority, the slope of the ratio's contour there.
 * Any area above it (an asset) would improve the zone, and so is in it or out of its reach. Any area below
 * it is there only to connect assets. The break-even point is unknown, but the assets are the first k of
 * the ranking for some k (Neill 2012). So for each k the zone takes in every asset that it touches, and
 * only the connectors are branched on.
 */
export class ConnectorSearch {
  readonly #window: Window;
  readonly #cost: ConnectionCost;
  /** The lowest priority of an asset. */
  #assetPriority = Infinity;

  constructor(window: Window) {
    this.#window = window;
    this.#cost = new ConnectionCost(window);
  }

  /** Gives false, unfinished, on meeting a leading zone over the population cap: the cap spoils the above. */
  search(leader: Leader): boolean {
    const window = this.#window;
    const { ranked, rankedCount, members, priorityFloor } = window;
    const { cases, priorities, statistic } = window.tally;
    const { sizes } = window.map;
    const centre = members[0];
    let hopedCases = cases[centre];
    let hopedSize = sizes[centre];
    this.#assetPriority = Infinity;
    for (let assetCount = 0; ; assetCount++) {
      const next = assetCount < rankedCount ? priorities[ranked[assetCount]] : priorityFloor;
      if (next < this.#assetPriority && statistic.exceeds(hopedCases, hopedSize, leader.bar)) {
        this.#cost.setBreakEven(this.#assetPriority, next);
        if (!this.#tryJoining(centre, hopedCases, hopedSize, leader)) return false;
      }
      if (assetCount === rankedCount) return true;
      hopedCases += cases[ranked[assetCount]];
      hopedSize += sizes[ranked[assetCount]];
      this.#assetPriority = next;
    }
  }

  /** The hoped-for totals are those of the zone with `area` and every asset, connected or not. */
  #tryJoining(area: number, hopedCases: number, hopedSize: number, leader: Leader): boolean {
    const window = this.#window;
    const length = window.zoneLength;
    this.#joinWithAssets(area);
    const finished = window.offerTo(leader) && this.#branch(hopedCases, hopedSize, leader);
    window.shrinkTo(length);
    return finished;
  }

  #joinWithAssets(first: number): void {
    const window = this.#window;
    const { starts, areas } = window.neighbours;
    const { states, zone } = window;
    const { priorities } = window.tally;
    let index = window.zoneLength;
    window.join(first);
    for (; index < window.zoneLength; index++) {
      for (let at = starts[zone[index]]; at < starts[zone[index] + 1]; at++) {
        const area = areas[at];
        if (states[area] === OPEN && priorities[area] >= this.#assetPriority) window.join(area);
      }
    }
  }

  /** Searches the zones with one more connector, then those without it. */
  #branch(hopedCases: number, hopedSize: number, leader: Leader): boolean {
    const window = this.#window;
    window.countWork(WORK.connectorBranch);
    const { cases, statistic } = window.tally;
    const reachableCases = hopedCases - statistic.sign * this.#cost.leastLoss();
    if (!statistic.exceeds(reachableCases, hopedSize, leader.bar)) return true;
    const connector = this.#cost.cheapestConnector();
    if (connector < 0) return true;
    const casesWith = hopedCases + cases[connector];
    const sizeWith = hopedSize + window.map.sizes[connector];
    const affordable = statistic.exceeds(casesWith, sizeWith, leader.bar);
    if (affordable && !this.#tryJoining(connector, casesWith, sizeWith, leader)) return false;
    window.states[connector] = CLOSED;
    const finished = this.#branch(hopedCases, hopedSize, leader);
    window.states[connector] = OPEN;
    return finished;
  }
}
