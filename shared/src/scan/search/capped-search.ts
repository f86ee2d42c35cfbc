import { WORK } from '../work.ts';
import type { Leader } from './leader.ts';
import { CLOSED, OPEN, type Window } from './window.ts';

/**
 * Finds the best connected zone of a window in which the population cap binds. Good areas then compete
 * for room, so every area is branched on.
 */
export class CappedSearch {
  readonly #window: Window;
  /** The most size that a unit of population brings; the same everywhere unless both columns are given. */
  #sizePerPerson = 0;

  constructor(window: Window) {
    this.#window = window;
  }

  search(leader: Leader): void {
    const { ranked, rankedCount, members, map } = this.#window;
    this.#sizePerPerson = 0;
    for (const area of ranked.subarray(0, rankedCount)) {
      this.#sizePerPerson = Math.max(this.#sizePerPerson, map.sizes[area] / map.population[area]);
    }
    this.#tryJoining(members[0], leader);
  }

  #tryJoining(area: number, leader: Leader): void {
    const window = this.#window;
    if (window.map.population[area] > window.room) return;
    window.join(area);
    window.offerTo(leader);
    this.#branch(leader);
    window.shrinkTo(window.zoneLength - 1);
  }

  #branch(leader: Leader): void {
    const window = this.#window;
    window.countWork(WORK.cappedBranch);
    const area = this.#couldClear(leader.bar) ? this.#bestCandidate() : -1;
    if (area < 0) return;
    this.#tryJoining(area, leader);
    window.states[area] = CLOSED;
    this.#branch(leader);
    window.states[area] = OPEN;
  }

  /**
   * Ignoring connection, the best superset adds areas by priority (Neill 2012), and at the cap a fraction
   * of one more.
   */
  #couldClear(bar: number): boolean {
    const { ranked, rankedCount, states, room, tally, map } = this.#window;
    let { zoneCases, zoneSize } = this.#window;
    let sizeLeft = room > 0 ? room * this.#sizePerPerson : 0;
    for (let rank = 0; rank < rankedCount && sizeLeft > 0; rank++) {
      const area = ranked[rank];
      if (states[area] !== OPEN || map.population[area] > room) continue;
      const size = Math.min(map.sizes[area], sizeLeft);
      zoneCases += tally.cases[area] * (size / map.sizes[area]);
      zoneSize += size;
      sizeLeft -= size;
      if (tally.statistic.exceeds(zoneCases, zoneSize, bar)) return true;
    }
    return false;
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
