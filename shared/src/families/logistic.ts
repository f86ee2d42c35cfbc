import type { LogisticVectors, Rows } from './family.ts';

/** A logit at which the probability is exactly 0, yet which arithmetic can still handle. */
export const IMPOSSIBLE_LOGIT = -1e6;

export function logistic(logit: number): number {
  return 1 / (1 + Math.exp(-logit));
}

/** ln(1 + eˣ), without overflow. */
export function softplus(x: number): number {
  return Math.max(x, 0) + Math.log1p(Math.exp(-Math.abs(x)));
}

export function logisticVectors(rows: Rows): LogisticVectors {
  return {
    chance: rows.scratch(),
    complement: rows.scratch(),
    surprise: rows.scratch(),
    complementSurprise: rows.scratch(),
  };
}
