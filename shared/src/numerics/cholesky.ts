export type Definiteness = 'definite' | 'singular' | 'indefinite';

/** A pivot this small beside its diagonal entry is rounding error: the column repeats earlier ones. */
const SINGULAR_PIVOT = 1e-11;

/**
 * The square-root-free Cholesky factors L·D·Lᵀ of a small symmetric matrix, in storage that is reused.
 * Matrices are stored by rows, and only their lower triangle is read.
 */
export class Cholesky {
  readonly #size: number;
  readonly #lower: Float64Array;
  readonly #inversePivots: Float64Array;
  readonly #scaledRow: Float64Array;

  constructor(size: number) {
    this.#size = size;
    this.#lower = new Float64Array(size * size);
    this.#inversePivots = new Float64Array(size);
    this.#scaledRow = new Float64Array(size);
  }

  /**
   * Factors the matrix without the `skipped` rows and columns; solutions are zero there, and in any column
   * that proves singular. With `inflation`, each diagonal entry a is read as |a| × inflation.
   */
  factor(matrix: Float64Array, skipped: Uint8Array, inflation = 0): Definiteness {
    const size = this.#size;
    const lower = this.#lower;
    const inversePivots = this.#inversePivots;
    const scaledRow = this.#scaledRow;
    let definiteness: Definiteness = 'definite';
    for (let row = 0; row < size; row++) {
      const start = row * size;
      const diagonal = inflation > 0 ? Math.abs(matrix[start + row]) * inflation : matrix[start + row];
      let pivot = diagonal;
      for (let column = 0; column < row; column++) {
        let entry = matrix[start + column];
        for (let inner = 0; inner < column; inner++) entry -= scaledRow[inner] * lower[column * size + inner];
        scaledRow[column] = entry;
        const factor = entry * inversePivots[column];
        lower[start + column] = factor;
        pivot -= entry * factor;
      }
      const noise = SINGULAR_PIVOT * Math.abs(diagonal);
      const usable = skipped[row] === 0 && pivot > noise;
      inversePivots[row] = usable ? 1 / pivot : 0;
      if (usable || skipped[row] !== 0) continue;
      if (!(pivot >= -noise)) definiteness = 'indefinite';
      else if (definiteness === 'definite') definiteness = 'singular';
    }
    return definiteness;
  }

  /** Factors the matrix or, if it is indefinite, the first of ever heavier diagonals that is not (Marquardt). */
  factorSafely(matrix: Float64Array, skipped: Uint8Array): Definiteness {
    const definiteness = this.factor(matrix, skipped);
    if (definiteness !== 'indefinite') return definiteness;
    let extra = 1e-10;
    while (extra < 1e12 && this.factor(matrix, skipped, 1 + extra) === 'indefinite') extra *= 4;
    // A matrix that is only just definite would give an enormous step.
    this.factor(matrix, skipped, 1 + 2 * extra);
    return definiteness;
  }

  /** target = matrix⁻¹ · vector. The two may be the same array. */
  solve(vector: ArrayLike<number>, target: Float64Array): Float64Array {
    const size = this.#size;
    const lower = this.#lower;
    for (let row = 0; row < size; row++) {
      let entry = vector[row];
      for (let column = 0; column < row; column++) entry -= lower[row * size + column] * target[column];
      target[row] = entry;
    }
    for (let row = size - 1; row >= 0; row--) {
      let entry = target[row] * this.#inversePivots[row];
      for (let later = row + 1; later < size; later++) entry -= lower[later * size + row] * target[later];
      target[row] = entry;
    }
    return target;
  }
}
