import { WORK } from '../work.ts';
import { ConnectionCost } from './connection-cost.ts';
import type { Leader } from './leader.ts';
import { CLOSED, OPEN, type Window } from './window.ts';

/**
 * Finds the best connected zone of a window in which the population cap binds. Good areas then compete
 * for room, so every area is branched on.
 */
export class CappedSearch {
  readonly #window: Window;
  readonly #cost: ConnectionCost;
  /** The most size that a unit of population brings; the same everywhere unless both columns are given. */
  #sizePerPerson = 0;

  constructor(window: Window) {
    this.#window = window;
    this.#cost = new ConnectionCost(window);
  }

  search(leader: Leader): void {
    const { ranked, rankedCount, members, map } = this.#window;
    this.#sizePerPerson = 0;
    for (const area of ranked.subarray(0, rankedCount)) {
      this.#sizePerPerson = Math.max(this.#sizePerPerson, map.sizes[area] / map.population[area]);
    }
    if (map.population[members[0]] <= map.populationCap) this.#tryJoining(members[0], leader);
  }

  #tryJoining(area: number, leader: Leader): void {
    const window = this.#window;
    const { members, states, map } = window;
    window.join(area);
    window.offerTo(leader);
    const tooLarge: number[] = [];
    for (let index = 1; index < window.memberCount; index++) {
      const other = members[index];
      if (states[other] !== OPEN || map.population[other] <= window.room) continue;
      states[other] = CLOSED;
      tooLarge.push(other);
    }
    this.#branch(leader);
    for (const other of tooLarge) states[other] = OPEN;
    window.shrinkTo(window.zoneLength - 1);
  }

  /** Searches the zones with one more area, then those without it. */
  #branch(leader: Leader): void {
    const window = this.#window;
    const { priorities } = window.tally;
    window.countWork(WORK.cappedBranch);
    const last = this.#lastClearingRank(leader.bar, 0, Infinity);
    if (last < 0) return;
    // Any break-even priority gives a true bound. The one where the room runs out gives a tight one.
    const breakEven = priorities[window.ranked[last]];
    this.#cost.setBreakEven(breakEven, breakEven);
    const mostGain = this.#gainAbove(breakEven) - this.#cost.leastLoss();
    if (this.#lastClearingRank(leader.bar, breakEven, mostGain) < 0) return;
    const best = this.#bestCandidate();
    if (best < 0) return;
    const connector = priorities[best] < breakEven ? this.#cost.cheapestConnector() : -1;
    const area = connector < 0 ? best : connector;
    this.#tryJoining(area, leader);
    window.states[area] = CLOSED;
    this.#branch(leader);
    window.states[area] = OPEN;
  }

  /** The cases that the open areas above a break-even priority have beyond it. */
  #gainAbove(breakEven: number): number {
    const { ranked, rankedCount, states, tally, map } = this.#window;
    let gain = 0;
    for (let rank = 0; rank < rankedCount && tally.priorities[ranked[rank]] > breakEven; rank++) {
      const area = ranked[rank];
      if (states[area] === OPEN) gain += map.sizes[area] * (tally.priorities[area] - breakEven);
    }
    return gain;
  }

  /**
   * No superset of the zone has more cases for its size than the path that adds the open areas by priority
   * (Neill 2012), up to the cap; nor can it gain more than `mostGain` beyond the break-even priority. A
   * convex ratio peaks at a corner of that region. Gives the last rank at which a corner clears the bar,
   * or −1.
   */
  #lastClearingRank(bar: number, breakEven: number, mostGain: number): number {
    const { ranked, rankedCount, states, room, tally, map } = this.#window;
    const { priorities, statistic } = tally;
    let { zoneCases, zoneSize } = this.#window;
    let sizeLeft = room * this.#sizePerPerson;
    let overGain = -mostGain;
    let last = -1;
    for (let rank = 0; rank < rankedCount && sizeLeft > 0; rank++) {
      const area = ranked[rank];
      if (states[area] !== OPEN) continue;
      const size = Math.min(map.sizes[area], sizeLeft);
      const rate = statistic.sign * priorities[area];
      const crossing = -overGain / (priorities[area] - breakEven);
      const crosses = crossing > 0 && crossing < size;
      if (crosses && statistic.exceeds(zoneCases + rate * crossing, zoneSize + crossing, bar)) last = rank;
      zoneCases += rate * size;
      zoneSize += size;
      sizeLeft -= size;
      overGain += size * (priorities[area] - breakEven);
      if (statistic.exceeds(zoneCases - statistic.sign * Math.max(overGain, 0), zoneSize, bar)) last = rank;
    }
    return last;
  }

  #bestCandidate(): number {
    const window = this.#window;
    const { priorities } = window.tally;
    let best = -1;
    for (let index = 1; index < window.memberCount; index++) {
      const area = window.members[index];
      if (!window.canJoin(area) || (best >= 0 && priorities[area] <= priorities[best])) continue;
      if (priorities[area] > window.priorityFloor || window.leadsFurther(area)) best = area;
    }
    return best;
  }
}
