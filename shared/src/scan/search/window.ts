import type { Meter } from '../../shards/meter.ts';
import { searchTooLarge } from '../refusals.ts';
import type { AreaLists, ScanMap } from '../scan-map.ts';
import { WORK } from '../work.ts';
import type { Leader } from './leader.ts';
import type { Tally } from './tally.ts';

/** Outside the window, or ruled out of the zone. */
export const CLOSED = 0;
/** May still join the zone. */
export const OPEN = 1;
const JOINED = 2;
const UNREACHED = 3;

/** A search cannot be cancelled inside a window, so it must not stay in one for ever. */
const MOST_WORK_IN_A_WINDOW = 20e6;

/** One window at a time, and a zone that grows and shrinks inside it. */
export class Window {
  readonly map: ScanMap;
  readonly neighbours: AreaLists;
  readonly tally: Tally;
  readonly states: Uint8Array;
  /** For each area, how many of its neighbours are in the zone. */
  readonly contacts: Int32Array;
  /** The eligible areas that have a path to the centre, which comes first. */
  readonly members: Int32Array;
  memberCount = 0;
  /** The other members with a priority above `priorityFloor`, highest first. */
  readonly ranked: Int32Array;
  rankedCount = 0;
  priorityFloor = 0;
  /** The zone's areas in the order of joining. */
  readonly zone: Int32Array;
  zoneLength = 0;
  /** Entry k is the total over the zone's first k areas, so that shrinking leaves no rounding behind. */
  readonly #cases: Float64Array;
  readonly #sizes: Float64Array;
  readonly #populations: Float64Array;
  readonly #meter: Meter;
  #spentAtOpening = 0;

  constructor(map: ScanMap, neighbours: AreaLists, tally: Tally, meter: Meter) {
    const { longestWindow, sizes } = map;
    this.map = map;
    this.neighbours = neighbours;
    this.tally = tally;
    this.states = new Uint8Array(sizes.length);
    this.contacts = new Int32Array(sizes.length);
    this.members = new Int32Array(longestWindow);
    this.ranked = new Int32Array(longestWindow);
    this.zone = new Int32Array(longestWindow);
    this.#cases = new Float64Array(longestWindow + 1);
    this.#sizes = new Float64Array(longestWindow + 1);
    this.#populations = new Float64Array(longestWindow + 1);
    this.#meter = meter;
  }

  get zoneCases(): number {
    return this.#cases[this.zoneLength];
  }

  get zoneSize(): number {
    return this.#sizes[this.zoneLength];
  }

  /** How much more population the zone may take; negative when it is over the cap. */
  get room(): number {
    return this.map.populationCap - this.#populations[this.zoneLength];
  }

  open(centre: number): void {
    this.#spentAtOpening = this.#meter.spent;
    this.#gather(centre);
    this.#rank();
    this.countWork(WORK.opening);
  }

  close(): void {
    for (let index = 0; index < this.memberCount; index++) this.states[this.members[index]] = CLOSED;
  }

  /** Counts a step that costs `work` for each member. */
  countWork(work: number): void {
    this.#meter.spend(work * this.memberCount);
    if (this.#meter.spent - this.#spentAtOpening > MOST_WORK_IN_A_WINDOW) {
      throw searchTooLarge(this.map.longestWindow);
    }
  }

  join(area: number): void {
    const { starts, areas } = this.neighbours;
    const length = this.zoneLength++;
    this.zone[length] = area;
    this.states[area] = JOINED;
    this.#cases[length + 1] = this.#cases[length] + this.tally.cases[area];
    this.#sizes[length + 1] = this.#sizes[length] + this.map.sizes[area];
    this.#populations[length + 1] = this.#populations[length] + this.map.population[area];
    for (let at = starts[area]; at < starts[area + 1]; at++) this.contacts[areas[at]]++;
  }

  shrinkTo(length: number): void {
    const { starts, areas } = this.neighbours;
    while (this.zoneLength > length) {
      const area = this.zone[--this.zoneLength];
      this.states[area] = OPEN;
      for (let at = starts[area]; at < starts[area + 1]; at++) this.contacts[areas[at]]--;
    }
  }

  /** Whether an area is open and touches the zone. */
  canJoin(area: number): boolean {
    return this.states[area] === OPEN && this.contacts[area] > 0;
  }

  /** Whether an area touches an open one that the zone does not. If not, it can connect nothing. */
  leadsFurther(area: number): boolean {
    const { starts, areas } = this.neighbours;
    for (let at = starts[area]; at < starts[area + 1]; at++) {
      if (this.states[areas[at]] === OPEN && this.contacts[areas[at]] === 0) return true;
    }
    return false;
  }

  /** Makes the zone the leader if it clears the bar. Gives false if only the cap kept it out. */
  offerTo(leader: Leader): boolean {
    const { statistic } = this.tally;
    if (!statistic.exceeds(this.zoneCases, this.zoneSize, leader.bar)) return true;
    if (this.room < 0) return false;
    const llr = statistic.llr(this.zoneCases, this.zoneSize);
    leader.replace(this.zone.subarray(0, this.zoneLength), statistic.sign, llr);
    return true;
  }

  #gather(centre: number): void {
    const { windows } = this.map;
    const { starts, areas } = this.neighbours;
    const { eligible } = this.tally;
    const { states, members } = this;
    const first = windows.starts[centre];
    const end = windows.starts[centre + 1];
    for (let at = first; at < end; at++) {
      if (eligible[windows.areas[at]]) states[windows.areas[at]] = UNREACHED;
    }
    states[centre] = OPEN;
    members[0] = centre;
    let count = 1;
    for (let index = 0; index < count; index++) {
      for (let at = starts[members[index]]; at < starts[members[index] + 1]; at++) {
        if (states[areas[at]] !== UNREACHED) continue;
        states[areas[at]] = OPEN;
        members[count++] = areas[at];
      }
    }
    for (let at = first; at < end; at++) {
      if (states[windows.areas[at]] === UNREACHED) states[windows.areas[at]] = CLOSED;
    }
    this.memberCount = count;
  }

  #rank(): void {
    const { cases, priorities, statistic } = this.tally;
    const { members, memberCount, ranked } = this;
    let memberCases = 0;
    for (let index = 0; index < memberCount; index++) memberCases += cases[members[index]];
    const floor = statistic.priorityFloor(memberCases, this.map.windowSizes[members[0]]);
    let count = 0;
    for (let index = 1; index < memberCount; index++) {
      const priority = priorities[members[index]];
      if (priority <= floor) continue;
      let rank = count++;
      for (; rank > 0 && priorities[ranked[rank - 1]] < priority; rank--) ranked[rank] = ranked[rank - 1];
      ranked[rank] = members[index];
    }
    this.priorityFloor = floor;
    this.rankedCount = count;
  }
}
