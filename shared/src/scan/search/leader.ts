import type { Sign } from '../statistic.ts';

export interface FoundZone {
  /** The centre comes first. */
  areas: Int32Array;
  sign: Sign;
  llr: number;
}

/** The best zone so far, and the ratio that another must exceed to be of any interest. */
export class Leader {
  bar: number;
  zone: FoundZone | undefined;
  readonly #barAfter: (llr: number) => number;

  /** `barAfter` may skip ahead, over ratios that would make no difference to whoever asked. */
  constructor(bar: number, barAfter: (llr: number) => number) {
    this.bar = bar;
    this.#barAfter = barAfter;
  }

  replace(areas: Int32Array, sign: Sign, llr: number): void {
    this.zone = { areas: areas.slice(), sign, llr };
    this.bar = this.#barAfter(llr);
  }
}
