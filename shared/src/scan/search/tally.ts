import type { Side } from '../scan-map.ts';
import { Statistic, type Baseline } from '../statistic.ts';

/** One set of counts, seen from one side. Its arrays are reused from replicate to replicate. */
export class Tally {
  readonly statistic: Statistic;
  readonly cases: Float64Array;
  /** 1 for an area that may be in a zone. */
  readonly eligible: Uint8Array;
  /** Sign × cases / size: the higher, the more an area adds to a zone. */
  readonly priorities: Float64Array;
  readonly #sizes: Float64Array;
  readonly #criticalCounts: Float64Array | undefined;

  constructor(baseline: Baseline, { sign, criticalCounts }: Side) {
    const { sizes } = baseline;
    this.statistic = new Statistic(baseline, sign);
    this.cases = new Float64Array(sizes.length);
    this.eligible = new Uint8Array(sizes.length);
    this.priorities = new Float64Array(sizes.length);
    this.#sizes = sizes;
    this.#criticalCounts = criticalCounts;
  }

  load(cases: Float64Array, taken: readonly number[]): void {
    const { eligible, priorities } = this;
    const { sign } = this.statistic;
    const sizes = this.#sizes;
    const critical = this.#criticalCounts;
    this.cases.set(cases);
    for (let area = 0; area < cases.length; area++) {
      priorities[area] = (sign * cases[area]) / sizes[area];
      eligible[area] = critical && sign * cases[area] < sign * critical[area] ? 0 : 1;
    }
    for (const area of taken) eligible[area] = 0;
  }
}
