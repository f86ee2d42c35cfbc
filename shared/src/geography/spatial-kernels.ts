import type { KernelName } from '../contract/fit.ts';
import { TIE_TOLERANCE } from './place-index.ts';

/** A weight as a function of r, the distance over the bandwidth. */
export interface SpatialKernel {
  /** Past this r the weight is zero, or below 10⁻¹⁶ and so lost in rounding. */
  reach: number;
  /** Whether areas beyond the bandwidth have no weight. */
  compact: boolean;
  /**
   * Turns the first `count` values of r into weights or, if not `compact`, into their logarithms, so that
   * exp can be taken of a whole vector. Each kernel has its own loop, as a call for each row would cost
   * more than the arithmetic.
   */
  shape(values: Float64Array, count: number): void;
}

const NEGLIGIBLE_LOG_WEIGHT = 37;

export const spatialKernels: Record<KernelName, SpatialKernel> = {
  bisquare: {
    reach: 1 - TIE_TOLERANCE,
    compact: true,
    shape(values, count) {
      for (let row = 0; row < count; row++) {
        const remainder = 1 - values[row] * values[row];
        values[row] = remainder * remainder;
      }
    },
  },
  tricube: {
    reach: 1 - TIE_TOLERANCE,
    compact: true,
    shape(values, count) {
      for (let row = 0; row < count; row++) {
        const remainder = 1 - values[row] * values[row] * values[row];
        values[row] = remainder * remainder * remainder;
      }
    },
  },
  boxcar: {
    reach: 1 + TIE_TOLERANCE,
    compact: true,
    shape(values, count) {
      values.fill(1, 0, count);
    },
  },
  gaussian: {
    reach: Math.sqrt(2 * NEGLIGIBLE_LOG_WEIGHT),
    compact: false,
    shape(values, count) {
      for (let row = 0; row < count; row++) values[row] *= -values[row] / 2;
    },
  },
  'gaussian-narrow': {
    reach: Math.sqrt(NEGLIGIBLE_LOG_WEIGHT),
    compact: false,
    shape(values, count) {
      for (let row = 0; row < count; row++) values[row] *= -values[row];
    },
  },
  exponential: {
    reach: NEGLIGIBLE_LOG_WEIGHT,
    compact: false,
    shape(values, count) {
      for (let row = 0; row < count; row++) values[row] = -values[row];
    },
  },
};
