/** 1 for high risk, −1 for low. */
export type Sign = 1 | -1;

/** The hypothesis of no cluster: the cases fall on the areas in proportion to their sizes. */
export interface Baseline {
  binomial: boolean;
  /** Positive: expected cases on any scale, or for the binomial model the population. */
  sizes: Float64Array;
  totalSize: number;
  totalCases: number;
}

/** Ratios that differ by less than this share are equal, and differ only by the order of their sums. */
export const TIE = 1e-9;

/** o·ln(o/e), with 0·ln 0 = 0. Taking the logarithm of 1 + (o − e)/e keeps its digits for huge counts. */
function logTerm(observed: number, expected: number): number {
  return observed > expected * Number.EPSILON ? observed * Math.log1p((observed - expected) / expected) : 0;
}

/** At least `logTerm`, and close to it, with no logarithm: ln(1 + x) ≤ x(6 + x)/(6 + 4x) for x > −1. */
function logTermCeiling(observed: number, expected: number): number {
  const excess = observed - expected;
  return (observed * excess * (6 * expected + excess)) / (expected * (6 * expected + 4 * excess));
}

/** At least o·ln(o/e) − o + e wherever |o − e| ≤ `excess` and e ≥ `expected`. */
function remainderCeiling(excess: number, expected: number): number {
  return expected > excess ? (excess * excess) / (2 * (expected - excess)) : Infinity;
}

/**
 * Kulldorff's (1997) log likelihood ratio of a zone, on one side. It depends only on the zone's cases and
 * size, and is convex in that pair; every bound of the search rests on this.
 */
export class Statistic {
  readonly sign: Sign;
  readonly #binomial: boolean;
  readonly #totalCases: number;
  readonly #totalSize: number;
  readonly #rate: number;

  constructor({ binomial, totalCases, totalSize }: Baseline, sign: Sign) {
    this.sign = sign;
    this.#binomial = binomial;
    this.#totalCases = totalCases;
    this.#totalSize = totalSize;
    this.#rate = totalCases / totalSize;
  }

  /** Cases above the expected number, or on the low side below it. */
  excess(cases: number, size: number): number {
    return this.sign * (cases - size * this.#rate);
  }

  llr(cases: number, size: number): number {
    const sizeOutside = this.#totalSize - size;
    if (this.excess(cases, size) <= 0 || sizeOutside <= 0) return 0;
    const rate = this.#rate;
    const casesOutside = this.#totalCases - cases;
    const llr = logTerm(cases, size * rate) + logTerm(casesOutside, sizeOutside * rate);
    if (!this.#binomial) return llr;
    // The Bernoulli ratio is the Poisson ratio of the cases plus that of the people who are not cases.
    const inside = logTerm(size - cases, size * (1 - rate));
    return llr + inside + logTerm(sizeOutside - casesOutside, sizeOutside * (1 - rate));
  }

  /** Whether `llr` is above `bar`. Most zones are turned down before any logarithm is taken. */
  exceeds(cases: number, size: number, bar: number): boolean {
    if (this.excess(cases, size) <= 0) return false;
    const rate = this.#rate;
    const sizeOutside = this.#totalSize - size;
    const casesOutside = this.#totalCases - cases;
    let ceiling = logTermCeiling(cases, size * rate) + logTermCeiling(casesOutside, sizeOutside * rate);
    if (this.#binomial) {
      ceiling += logTermCeiling(size - cases, size * (1 - rate));
      ceiling += logTermCeiling(sizeOutside - casesOutside, sizeOutside * (1 - rate));
    }
    return ceiling > bar && this.llr(cases, size) > bar;
  }

  /**
   * Half the deviance of one area with an excess. By the log sum inequality, the part of a zone's ratio
   * that comes from inside it is at most the sum of its areas' scores.
   */
  score(cases: number, size: number): number {
    const expected = size * this.#rate;
    const rest = this.#binomial ? logTerm(size - cases, size - expected) : expected - cases;
    return logTerm(cases, expected) + rest;
  }

  /** A ceiling on the part that comes from outside, for any zone with at most this excess and size. */
  outsideCeiling(excess: number, size: number): number {
    const sizeOutside = this.#totalSize - size;
    const ceiling = remainderCeiling(excess, sizeOutside * this.#rate);
    return this.#binomial ? ceiling + remainderCeiling(excess, sizeOutside * (1 - this.#rate)) : ceiling;
  }

  /**
   * A floor on sign × the rate outside any part of a set with these totals. An area whose sign × rate is
   * no higher lowers the ratio of every such part that it joins.
   */
  priorityFloor(cases: number, size: number): number {
    if (this.sign > 0) return (this.#totalCases - cases) / this.#totalSize;
    return -this.#totalCases / Math.max(this.#totalSize - size, this.#totalSize * Number.EPSILON);
  }
}
