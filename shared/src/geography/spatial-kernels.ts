import type { KernelName } from '../contract/fit.ts';
import { TIE_TOLERANCE } from './place-index.ts';

/** A weight as a function of r, the distance over the bandwidth. */
export interface SpatialKernel {
  /** Past this r the weight is zero, or below 10⁻¹⁶ and so lost in rounding. */
  reach: number;
  /** Whether areas beyond the bandwidth have no weight. */
  compact: boolean;
  /** Whether `shape` gives the logarithm of the weight, so that exp can be taken of a whole vector. */
  logarithmic: boolean;
  shape(ratio: number): number;
}

const NEGLIGIBLE_LOG_WEIGHT = 37;

const compact = (reach: number, shape: SpatialKernel['shape']): SpatialKernel => ({
  reach,
  compact: true,
  logarithmic: false,
  shape,
});

const decaying = (reach: number, shape: SpatialKernel['shape']): SpatialKernel => ({
  reach,
  compact: false,
  logarithmic: true,
  shape,
});

export const spatialKernels: Record<KernelName, SpatialKernel> = {
  bisquare: compact(1 - TIE_TOLERANCE, (ratio) => (1 - ratio * ratio) ** 2),
  tricube: compact(1 - TIE_TOLERANCE, (ratio) => {
    const remainder = 1 - ratio * ratio * ratio;
    return remainder * remainder * remainder;
  }),
  boxcar: compact(1 + TIE_TOLERANCE, () => 1),
  gaussian: decaying(Math.sqrt(2 * NEGLIGIBLE_LOG_WEIGHT), (ratio) => (-ratio * ratio) / 2),
  'gaussian-narrow': decaying(Math.sqrt(NEGLIGIBLE_LOG_WEIGHT), (ratio) => -ratio * ratio),
  exponential: decaying(NEGLIGIBLE_LOG_WEIGHT, (ratio) => -ratio),
};
