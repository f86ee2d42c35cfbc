import { expect, test } from 'vitest';
import { withArena } from '../../shared/src/numerics/arena.ts';
import { randomStream } from '../../shared/src/numerics/random.ts';

function apply(kernel, inputs) {
  return withArena(
    (arena) => ({ kernels: arena.kernels, vector: arena.vector(inputs.length) }),
    ({ kernels, vector }) => {
      vector.set(inputs);
      kernels[kernel](vector.byteOffset, vector.byteOffset, inputs.length);
      return [...vector];
    },
  );
}

const random = randomStream(1);
const draws = (make) => Array.from({ length: 100_000 }, make);

test.each([
  ['exp', draws(() => (random() - 0.5) * 1400 * random() ** 4)],
  ['log1p', draws(() => Math.exp((random() - 0.5) * 1400 * random() ** 4))],
])('%s agrees with Math to two units in the last place', (kernel, inputs) => {
  const errors = apply(kernel, inputs).map((value, index) =>
    Math.abs(value / Math[kernel](inputs[index]) - 1),
  );
  expect(errors.reduce((first, second) => Math.max(first, second))).toBeLessThanOrEqual(2 * Number.EPSILON);
});

test('the edges of exp and log1p', () => {
  expect(apply('exp', [0, -1e6, -Infinity, NaN])).toEqual([1, 0, 0, NaN]);
  expect(apply('log1p', [0, 1e-300])).toEqual([0, 1e-300]);
});

test.each([1, 2, 3, 4, 7])(
  'linear predictors and cross-products of %i columns equal plain loops',
  (width) => {
    const size = 10;
    withArena(
      (arena) => ({
        kernels: arena.kernels,
        vectors: Array.from({ length: width + 4 }, () => arena.vector(size)),
        products: arena.vector(width * width),
      }),
      ({ kernels, vectors, products }) => {
        vectors.forEach((vector) => vector.set(vector.map(random)));
        const [target, weights, values, coefficients, ...columns] = vectors;
        const [first, stride] = [columns[0].byteOffset, 8 * size];
        kernels.linearPredictor(
          target.byteOffset,
          values.byteOffset,
          first,
          width,
          stride,
          coefficients.byteOffset,
          size,
        );
        target.forEach((value, row) =>
          expect(value).toBeCloseTo(
            columns.reduce((sum, column, index) => sum + column[row] * coefficients[index], values[row]),
            13,
          ),
        );
        kernels.crossProduct(
          products.byteOffset,
          width,
          weights.byteOffset,
          values.byteOffset,
          first,
          width,
          first,
          width,
          stride,
          size,
        );
        products.forEach((value, entry) => {
          const [left, right] = [columns[Math.floor(entry / width)], columns[entry % width]];
          expect(value).toBeCloseTo(
            weights.reduce((sum, weight, row) => sum + weight * values[row] * left[row] * right[row], 0),
            13,
          );
        });
      },
    );
  },
);
