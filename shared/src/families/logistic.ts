import type { Rows } from './family.ts';

/** A logit at which the probability is exactly 0, yet which arithmetic can still handle. */
export const IMPOSSIBLE_LOGIT = -1e6;

export function logistic(logit: number): number {
  return 1 / (1 + Math.exp(-logit));
}

/** ln(1 + eˣ), without overflow. */
export function softplus(x: number): number {
  return Math.max(x, 0) + Math.log1p(Math.exp(-Math.abs(x)));
}

/** The logistic function of a whole vector, with both tails to full relative accuracy. */
export class LogisticVectors {
  readonly chance: Float64Array;
  readonly complement: Float64Array;
  /** −ln(chance) and −ln(complement). */
  readonly surprise: Float64Array;
  readonly complementSurprise: Float64Array;
  readonly #rows: Rows;

  constructor(rows: Rows) {
    this.#rows = rows;
    this.chance = rows.scratch();
    this.complement = rows.scratch();
    this.surprise = rows.scratch();
    this.complementSurprise = rows.scratch();
  }

  evaluate(logits: Float64Array): void {
    const { chance, complement, surprise, complementSurprise } = this;
    const { count } = this.#rows;
    for (let row = 0; row < count; row++) chance[row] = -Math.abs(logits[row]);
    this.#rows.exp(chance, chance);
    this.#rows.log1p(surprise, chance);
    for (let row = 0; row < count; row++) {
      // Arithmetic picks the side, because a branch on the sign is mispredicted half the time.
      const positive = Number(logits[row] > 0);
      const larger = 1 / (1 + chance[row]);
      const smaller = chance[row] * larger;
      chance[row] = positive * larger + (1 - positive) * smaller;
      complement[row] = positive * smaller + (1 - positive) * larger;
      complementSurprise[row] = surprise[row] + positive * logits[row];
      surprise[row] -= (1 - positive) * logits[row];
    }
  }
}
