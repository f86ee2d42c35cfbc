// The part of the negative binomial likelihoods that involves the dispersion α. With ν = 1/α,
//
//   ln[Γ(ν + y)/Γ(ν) · ν^ν/(ν + μ)^(ν + y)] = G(y) − y·ln(1 + αμ) − μ·L(αμ),
//
// where G(y) = Σ ln(1 + αj) over j < y, and L(x) = ln(1 + x)/x. Unlike the gamma functions on the left,
// the right side stays accurate as α falls to 0, where it is the Poisson's −μ.
import { mean, sum } from '../numerics/vectors.ts';
import type { EquationPlan, Rows } from './family.ts';

/** G is summed term by term up to this count, and by the Euler–Maclaurin formula beyond it. */
const TABLE_COUNT = 32;
/** Below this x, the closed forms of L′ and L″ cancel, and their series are exact to rounding. */
const SERIES_LIMIT = 0.002;

/** L(x), given ln(1 + x). */
function ratio(x: number, logarithm: number): number {
  return x > 0 ? logarithm / x : 1;
}

/** L′(x), given L(x) and 1/(1 + x). */
function ratioSlope(x: number, value: number, shrink: number): number {
  if (x > SERIES_LIMIT) return (shrink - value) / x;
  return -1 / 2 + x * (2 / 3 + x * (-3 / 4 + x * (4 / 5 + x * (-5 / 6 + x * (6 / 7)))));
}

/** L″(x), given L′(x) and 1/(1 + x). */
function ratioCurvature(x: number, slope: number, shrink: number): number {
  if (x > SERIES_LIMIT) return -(shrink * shrink + 2 * slope) / x;
  return 2 / 3 + x * (-3 / 2 + x * (12 / 5 + x * (-10 / 3 + x * (30 / 7 - x * (21 / 4)))));
}

/** (y + ν)·ln(1 + αμ). At y = 0 it is −ln P(Y = 0). */
export function mixtureTerm(count: number, meanCount: number, dispersion: number): number {
  const logarithm = Math.log1p(dispersion * meanCount);
  return count * logarithm + meanCount * ratio(dispersion * meanCount, logarithm);
}

/** The dispersion's equation, starting at a moment estimate that is kept away from the extremes. */
export function dispersionEquation(counts: Float64Array, offsets: Float64Array): EquationPlan {
  const exposures = offsets.map(Math.exp);
  const rate = sum(counts) / sum(exposures);
  const excess = mean(counts.map((count, row) => (count - rate * exposures[row]) ** 2 - count));
  const moment = excess / mean(exposures.map((exposure) => (rate * exposure) ** 2));
  return { kind: 'dispersion', intercept: Math.min(Math.max(moment / 2 || 0, 0.001), 1), lowerBound: 0 };
}

/** Computes the expression above, and its derivatives with respect to α, for every row of a window. */
export class GammaMixture {
  /** 1/(1 + αμ) for each row, as of the last `evaluate`. */
  readonly shrink: Float64Array;
  readonly #rows: Rows;
  readonly #score: Float64Array;
  readonly #information: Float64Array;
  readonly #logs: Float64Array;
  /** G, G′ and −G″ for each small count, side by side. */
  readonly #table = new Float64Array(3 * (TABLE_COUNT + 2));

  constructor(rows: Rows, equation: number) {
    this.#rows = rows;
    this.#score = rows.scores[equation];
    this.#information = rows.information(equation, equation);
    this.#logs = rows.scratch();
    this.shrink = rows.scratch();
  }

  /** Sets each row's log-likelihood to the expression, and fills the score and information of α. */
  evaluate(counts: Float64Array, means: Float64Array, dispersion: number): void {
    const { count: size, logLik } = this.#rows;
    const logs = this.#logs;
    const score = this.#score;
    const information = this.#information;
    this.#sumOverCounts(counts, dispersion);
    for (let row = 0; row < size; row++) logs[row] = dispersion * means[row];
    this.#rows.log1p(logs, logs);
    for (let row = 0; row < size; row++) {
      const meanCount = means[row];
      const x = dispersion * meanCount;
      const shrink = 1 / (1 + x);
      const value = ratio(x, logs[row]);
      const slope = ratioSlope(x, value, shrink);
      const curvature = ratioCurvature(x, slope, shrink);
      this.shrink[row] = shrink;
      logLik[row] -= counts[row] * logs[row] + meanCount * value;
      score[row] -= meanCount * (counts[row] * shrink + meanCount * slope);
      information[row] += meanCount * meanCount * (meanCount * curvature - counts[row] * shrink * shrink);
    }
  }

  /**
   * α's expected information, as ½(μ/(1 + αμ))². That is exact only at α = 0; the true value is an infinite
   * sum. It serves just to share α's one degree of freedom among the rows, for which ratios are enough.
   */
  expectInformation(means: Float64Array): void {
    for (let row = 0; row < this.#rows.count; row++)
      this.#information[row] = (means[row] * this.shrink[row]) ** 2 / 2;
  }

  /** Sets the three outputs to G, G′ and −G″. */
  #sumOverCounts(counts: Float64Array, dispersion: number): void {
    const { count: size, logLik } = this.#rows;
    const logs = this.#logs;
    const table = this.#table;
    let largest = 0;
    for (let row = 0; row < size; row++) {
      logs[row] = dispersion * counts[row];
      if (counts[row] > largest) largest = counts[row];
    }
    this.#fillTable(Math.min(largest, TABLE_COUNT), dispersion);
    const beyond = 3 * (TABLE_COUNT + 1);
    if (largest > TABLE_COUNT) {
      this.#rows.log1p(logs, logs);
      this.#setRemainder(TABLE_COUNT, dispersion, Math.log1p(dispersion * TABLE_COUNT));
    }
    // What joins the formula to the end of the table.
    const valueJoin = table[beyond - 3] - table[beyond];
    const slopeJoin = table[beyond - 2] - table[beyond + 1];
    const informationJoin = table[beyond - 1] - table[beyond + 2];
    for (let row = 0; row < size; row++) {
      const count = counts[row];
      if (count <= TABLE_COUNT) {
        const entry = 3 * (count | 0);
        logLik[row] = table[entry];
        this.#score[row] = table[entry + 1];
        this.#information[row] = table[entry + 2];
      } else {
        this.#setRemainder(count, dispersion, logs[row]);
        logLik[row] = table[beyond] + valueJoin;
        this.#score[row] = table[beyond + 1] + slopeJoin;
        this.#information[row] = table[beyond + 2] + informationJoin;
      }
    }
  }

  #fillTable(largest: number, dispersion: number): void {
    const table = this.#table;
    for (let count = 0; count < largest; count++) {
      const entry = 3 * count;
      const slope = count / (1 + dispersion * count);
      table[entry + 3] = table[entry] + Math.log1p(dispersion * count);
      table[entry + 4] = table[entry + 1] + slope;
      table[entry + 5] = table[entry + 2] + slope * slope;
    }
  }

  /**
   * Euler–Maclaurin for G(t), up to a constant: ∫ ln(1 + αj) dj − ½ln(1 + αt) + u/12 − u³/360 + u⁵/1260,
   * with u = α/(1 + αt) ≤ 1/32, so that the next term is below 2 × 10⁻¹⁴. It goes in the table's last entry.
   */
  #setRemainder(count: number, dispersion: number, logarithm: number): void {
    const x = dispersion * count;
    const shrink = 1 / (1 + x);
    const value = ratio(x, logarithm);
    const slope = ratioSlope(x, value, shrink);
    const u = dispersion * shrink;
    const square = u * u;
    const uSlope = shrink * shrink;
    const series = u * (1 / 12 + square * (-1 / 360 + square * (1 / 1260)));
    const seriesSlope = 1 / 12 + square * (-1 / 120 + square * (1 / 252));
    const seriesCurvature = u * (-1 / 60 + square * (1 / 63));
    // The integral is t·((1 + x)L − 1). Its derivatives in x are t·(1 − L)/x = t·(shrink + L′), and so on.
    const integralCurvature = ratioCurvature(x, slope, shrink) - uSlope;
    const reach = count * shrink;
    const entry = 3 * (TABLE_COUNT + 1);
    this.#table[entry] = count * (value + logarithm - 1) - logarithm / 2 + series;
    this.#table[entry + 1] = count * count * (shrink + slope) - reach / 2 + seriesSlope * uSlope;
    this.#table[entry + 2] =
      -count * count * count * integralCurvature -
      (reach * reach) / 2 +
      uSlope * (2 * reach * seriesSlope - seriesCurvature * uSlope);
  }
}
