import { inverse, Matrix } from 'ml-matrix';
import { dot, mean } from '../numerics/vectors.ts';
import { correlation } from './describe.ts';

/** Least squares on an intercept and some predictors, which are given as independent standard scores. */
export class LeastSquares {
  readonly #scores: Float64Array[];
  /** The inverse of the predictors' correlation matrix. */
  readonly #precision: number[][];

  constructor(scores: Float64Array[]) {
    const correlations = scores.map((first) => scores.map((second) => correlation(first, second)));
    this.#scores = scores;
    this.#precision = scores.length > 0 ? inverse(new Matrix(correlations)).to2DArray() : [];
  }

  get predictorCount(): number {
    return this.#scores.length;
  }

  /** 1/(1 − R²) of each predictor on the rest, which is the diagonal of the inverse correlation matrix. */
  varianceInflation(): number[] {
    return this.#precision.map((row, index) => row[index]);
  }

  fitted(response: Float64Array): Float64Array {
    const centre = mean(response);
    const centred = response.map((value) => value - centre);
    const moments = this.#scores.map((scores) => dot(scores, centred) / response.length);
    const fitted = new Float64Array(response.length).fill(centre);
    this.#scores.forEach((scores, index) => {
      const slope = dot(this.#precision[index], moments);
      for (let row = 0; row < fitted.length; row++) fitted[row] += slope * scores[row];
    });
    return fitted;
  }
}
