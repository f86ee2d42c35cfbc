import { expect, test } from 'vitest';
import { spatialKernels } from '../../shared/src/geography/spatial-kernels.ts';

function weight(kernel, ratio) {
  const { shape, compact, reach } = spatialKernels[kernel];
  if (ratio > reach) return 0;
  const values = Float64Array.of(ratio);
  shape(values, 1);
  return compact ? values[0] : Math.exp(values[0]);
}

test("Sari's printed weights", () => {
  expect(weight('gaussian-narrow', 0.779872 / 3.55128)).toBeCloseTo(0.952919, 5);
  expect(weight('gaussian-narrow', 3.150016 / 3.55128)).toBeCloseTo(0.455307, 5);
});

test.each([
  ['bisquare', 0.5625, 0],
  ['tricube', 0.669921875, 0],
  ['boxcar', 1, 1],
  ['gaussian', Math.exp(-0.125), Math.exp(-0.5)],
  ['exponential', Math.exp(-0.5), Math.exp(-1)],
])('%s at half the bandwidth and at the bandwidth', (kernel, half, whole) => {
  expect([weight(kernel, 0), weight(kernel, 0.5), weight(kernel, 1)]).toEqual([1, half, whole]);
});
