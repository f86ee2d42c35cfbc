import type { LogRatioVectors, Rows } from './family.ts';

/** G is summed term by term up to this count, and by the Euler–Maclaurin formula beyond it. */
const TABLE_COUNT = 32;
/** Where the large counts start, after the table's counts from 0. */
const FIRST_LARGE = TABLE_COUNT + 1;

export function logRatioVectors(rows: Rows, spare = 0): LogRatioVectors {
  const vector = (): Float64Array => rows.scratch(spare);
  return { logs: vector(), shrink: vector(), ratio: vector(), slope: vector(), curvature: vector() };
}

/**
 * G(y) = Σ ln(1 + αj) over j < y, which is ln[Γ(ν + y)/(Γ(ν)·ν^y)] for ν = 1/α, with its derivatives in α.
 * Small counts share one table, so the cost of a row does not depend on its count.
 */
export class CountSums {
  readonly #rows: Rows;
  readonly #terms: LogRatioVectors;
  /** G, G′ and −G″ for each count of the table, and then for each large count in the window's order. */
  readonly #values: Float64Array;
  readonly #slopes: Float64Array;
  readonly #information: Float64Array;
  readonly #arguments: Float64Array;

  constructor(rows: Rows) {
    const spare = FIRST_LARGE + 1;
    this.#rows = rows;
    this.#terms = logRatioVectors(rows, spare);
    this.#values = rows.scratch(spare);
    this.#slopes = rows.scratch(spare);
    this.#information = rows.scratch(spare);
    this.#arguments = rows.scratch(spare);
    for (let count = 0; count < FIRST_LARGE; count++) this.#arguments[count] = count;
  }

  /** Writes G, G′ and −G″ for each row. */
  evaluate(
    counts: Float64Array,
    dispersion: number,
    value: Float64Array,
    slope: Float64Array,
    information: Float64Array,
  ): void {
    const size = this.#rows.count;
    const all = this.#arguments;
    let length = FIRST_LARGE;
    for (let row = 0; row < size; row++) if (counts[row] > TABLE_COUNT) all[length++] = counts[row];
    const { shrink } = this.#terms;
    for (let index = 0; index <= length; index++) shrink[index] = dispersion * all[index];
    this.#rows.logRatio(this.#terms, length + (length % 2));
    this.#fillTable();
    if (length > FIRST_LARGE) this.#extend(length, dispersion);
    const values = this.#values;
    const slopes = this.#slopes;
    const curvatures = this.#information;
    for (let row = 0, large = FIRST_LARGE; row < size; row++) {
      const entry = counts[row] > TABLE_COUNT ? large++ : counts[row] | 0;
      value[row] = values[entry];
      slope[row] = slopes[entry];
      information[row] = curvatures[entry];
    }
  }

  #fillTable(): void {
    const { logs, shrink } = this.#terms;
    for (let count = 0, value = 0, slope = 0, information = 0; count < TABLE_COUNT; count++) {
      const reach = count * shrink[count];
      this.#values[count + 1] = value += logs[count];
      this.#slopes[count + 1] = slope += reach;
      this.#information[count + 1] = information += reach * reach;
    }
  }

  /**
   * Up to a constant, G(t) = ∫ ln(1 + αj) dj − ½ln(1 + αt) + u/12 − u³/360 + u⁵/1260, with u = α/(1 + αt).
   * Since u ≤ 1/32, the next term is below 2 × 10⁻¹⁴. The constant comes from the table's last entry.
   */
  #extend(length: number, dispersion: number): void {
    const { logs, shrink, ratio, slope, curvature } = this.#terms;
    const values = this.#values;
    const slopes = this.#slopes;
    const curvatures = this.#information;
    let valueJoin = 0;
    let slopeJoin = 0;
    let informationJoin = 0;
    for (let index = TABLE_COUNT; index < length; index++) {
      const count = this.#arguments[index];
      const reach = count * shrink[index];
      const u = dispersion * shrink[index];
      const square = u * u;
      const uSlope = shrink[index] * shrink[index];
      const series = u * (1 / 12 + square * (-1 / 360 + square * (1 / 1260)));
      const seriesSlope = 1 / 12 + square * (-1 / 120 + square * (1 / 252));
      const seriesCurvature = u * (-1 / 60 + square * (1 / 63));
      // With x = αt and L = ln(1 + x)/x, the integral is t·((1 + x)L − 1), whose slope in x is t·(1/(1 + x) + L′).
      const value = count * (ratio[index] + logs[index] - 1) - logs[index] / 2 + series;
      const gradient = count * count * (shrink[index] + slope[index]) - reach / 2 + seriesSlope * uSlope;
      const information =
        count * count * count * (uSlope - curvature[index]) -
        (reach * reach) / 2 +
        uSlope * (2 * reach * seriesSlope - seriesCurvature * uSlope);
      if (index === TABLE_COUNT) {
        valueJoin = values[index] - value;
        slopeJoin = slopes[index] - gradient;
        informationJoin = curvatures[index] - information;
      } else {
        values[index] = value + valueJoin;
        slopes[index] = gradient + slopeJoin;
        curvatures[index] = information + informationJoin;
      }
    }
  }
}
