import { OPEN, type Window } from './window.ts';

/**
 * A floor on what it costs to connect the assets that a zone does not yet touch, counted in cases.
 *
 * This is dual ascent, as for Steiner trees. A ring of connectors surrounds each group of assets. A zone
 * either forgoes the group's gain or pays for one area of the ring, so it loses at least the lesser of the
 * two. That much is taken off the price of every area in the ring, so that nothing is charged twice; areas
 * that are paid off move inside, and the ring widens until it meets the zone or the gain is used up.
 */
export class ConnectionCost {
  readonly #window: Window;
  #assetPriority = 0;
  #connectorPriority = 0;
  /** The part of each connector's price that no ring has charged yet. */
  readonly #prices: Float64Array;
  /** The number of the last ring to meet each area, and of the last to count each asset's gain. */
  readonly #metBy: Float64Array;
  readonly #countedBy: Float64Array;
  #ringNumber = 0;
  #firstRingNumber = 0;
  /** Areas that are paid off, and whose neighbours the ring has yet to meet. */
  readonly #paid: Int32Array;
  readonly #ring: Int32Array;

  constructor(window: Window) {
    this.#window = window;
    this.#prices = new Float64Array(window.states.length);
    this.#metBy = new Float64Array(window.states.length);
    this.#countedBy = new Float64Array(window.states.length);
    this.#paid = new Int32Array(window.members.length);
    this.#ring = new Int32Array(window.members.length);
  }

  /** The break-even priority lies between the two given; gains and prices each take the safe end. */
  setBreakEven(lowestAssetPriority: number, highestConnectorPriority: number): void {
    this.#assetPriority = lowestAssetPriority;
    this.#connectorPriority = highestConnectorPriority;
  }

  /** The least that any connected superset of the zone falls short of having every open asset for free. */
  leastLoss(): number {
    const { members, memberCount, ranked, rankedCount, states, tally, map } = this.#window;
    const { priorities } = tally;
    for (let index = 1; index < memberCount; index++) {
      const area = members[index];
      this.#prices[area] = map.sizes[area] * Math.max(0, this.#connectorPriority - priorities[area]);
    }
    this.#firstRingNumber = this.#ringNumber + 1;
    let loss = 0;
    for (let rank = 0; rank < rankedCount && priorities[ranked[rank]] >= this.#assetPriority; rank++) {
      const asset = ranked[rank];
      if (states[asset] === OPEN && this.#countedBy[asset] < this.#firstRingNumber) {
        loss += this.#widenRing(asset);
      }
    }
    return loss;
  }

  /** After `leastLoss`: the area beside the zone that the rings came closest to paying off, or −1. */
  cheapestConnector(): number {
    // With no ring there is no asset left to connect.
    if (this.#ringNumber < this.#firstRingNumber) return -1;
    const window = this.#window;
    let cheapest = -1;
    let lowest = Infinity;
    for (let index = 1; index < window.memberCount; index++) {
      const area = window.members[index];
      const met = this.#metBy[area] >= this.#firstRingNumber;
      const price = met ? this.#prices[area] : Number.MAX_VALUE;
      if (price < lowest && window.canJoin(area) && window.leadsFurther(area)) {
        cheapest = area;
        lowest = price;
      }
    }
    return cheapest;
  }

  /** Gives the least loss on account of the assets around `asset`. */
  #widenRing(asset: number): number {
    const { states, contacts, neighbours, tally, map } = this.#window;
    const { starts, areas } = neighbours;
    const prices = this.#prices;
    const metBy = this.#metBy;
    const paid = this.#paid;
    const ring = this.#ring;
    const number = ++this.#ringNumber;
    let gain = 0;
    let loss = 0;
    let paidCount = 1;
    let ringCount = 0;
    paid[0] = asset;
    metBy[asset] = number;
    for (;;) {
      while (paidCount > 0) {
        const area = paid[--paidCount];
        if (contacts[area] > 0) return loss;
        const surplus = tally.priorities[area] - this.#assetPriority;
        if (surplus >= 0 && this.#countedBy[area] < this.#firstRingNumber) {
          this.#countedBy[area] = number;
          gain += map.sizes[area] * surplus;
        }
        for (let at = starts[area]; at < starts[area + 1]; at++) {
          const neighbour = areas[at];
          if (states[neighbour] !== OPEN || metBy[neighbour] === number) continue;
          metBy[neighbour] = number;
          if (prices[neighbour] > 0) ring[ringCount++] = neighbour;
          else paid[paidCount++] = neighbour;
        }
      }
      let charge = gain;
      for (let index = 0; index < ringCount; index++) charge = Math.min(charge, prices[ring[index]]);
      for (let index = ringCount - 1; index >= 0; index--) {
        prices[ring[index]] -= charge;
        if (prices[ring[index]] > 0) continue;
        paid[paidCount++] = ring[index];
        ring[index] = ring[--ringCount];
      }
      loss += charge;
      gain -= charge;
      if (gain <= 0) return loss;
    }
  }
}
