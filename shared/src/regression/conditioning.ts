import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import type { Arena } from '../numerics/arena.ts';
import type { Model } from './model.ts';
import type { Window } from './window.ts';

/** Below this ratio of eigenvalues, the smaller is rounding error. */
const LEAST_EIGENVALUE_SHARE = 1e-15;

/** Local condition numbers (Belsley): of √W·X, uncentred and with each column scaled to unit length. */
export class Conditioning {
  readonly #model: Model;
  readonly #window: Window;
  readonly #products: Float64Array;
  readonly #scaled: Matrix;
  /** What to add to each of the mean's columns, as a multiple of the intercept's, to undo its centring. */
  readonly #shifts: number[];

  constructor(arena: Arena, model: Model, window: Window) {
    const columns = model.columns.slice(1, 1 + model.meanColumnCount);
    this.#model = model;
    this.#window = window;
    this.#products = arena.vector(columns.length ** 2);
    this.#scaled = new Matrix(columns.length, columns.length);
    this.#shifts = columns.map(({ centre, scale }) => (centre / scale) * columns[0].scale);
  }

  /** Of the loaded window; infinite where its predictors are collinear. */
  conditionNumber(): number {
    const { kernels, weights, columns, stride, count } = this.#window;
    const size = this.#model.meanColumnCount;
    const [products, shifts] = [this.#products, this.#shifts];
    const [ones, first] = [columns[0].byteOffset, columns[1].byteOffset];
    kernels.crossProduct(
      products.byteOffset,
      size,
      weights.byteOffset,
      ones,
      first,
      size,
      first,
      size,
      stride,
      count,
    );
    const uncentred = (row: number, column: number): number =>
      products[row * size + column] +
      shifts[row] * products[column] +
      shifts[column] * (products[row] + shifts[row] * products[0]);
    for (let row = 0; row < size; row++) {
      const squaredLength = uncentred(row, row);
      if (!(squaredLength > 1e-12 * products[row * size + row])) return Infinity;
      for (let column = 0; column <= row; column++) {
        const cosine = uncentred(row, column) / Math.sqrt(squaredLength * uncentred(column, column));
        this.#scaled.set(row, column, cosine).set(column, row, cosine);
      }
    }
    const eigenvalues = new EigenvalueDecomposition(this.#scaled, { assumeSymmetric: true }).realEigenvalues;
    const share = Math.min(...eigenvalues) / Math.max(...eigenvalues);
    return share > LEAST_EIGENVALUE_SHARE ? 1 / Math.sqrt(share) : Infinity;
  }
}
