import { expect, test } from 'vitest';
import {
  chiSquareUpperTail,
  fisherUpperTail,
  normalTwoSidedP,
  studentTwoSidedP,
} from '../../shared/src/numerics/distributions.ts';
import { randomStream } from '../../shared/src/numerics/random.ts';

// Expected values are R's.
test.each([
  [normalTwoSidedP, [9], 2.257176812e-19],
  [chiSquareUpperTail, [200, 5], 2.840622899e-41],
  [chiSquareUpperTail, [3, 7.5], 0.9125687876],
  [chiSquareUpperTail, [5100, 5000], 0.1586393486],
  [studentTwoSidedP, [12, 30], 5.580185415e-13],
  [studentTwoSidedP, [2, 49_998], 0.04550566326],
  [fisherUpperTail, [9, 4, 200], 1.053818613e-6],
  [fisherUpperTail, [1.02, 49_990, 49_000], 0.01381324053],
])('%O of %j keeps its digits in the tail', (tail, inputs, expected) => {
  expect(tail(...inputs) / expected).toBeCloseTo(1, 6);
});

test('the first draws of neighbouring streams are uniform and unrelated', () => {
  const firsts = Array.from({ length: 20_000 }, (_, stream) => randomStream(1, stream)() - 0.5);
  const meanOf = (values) => values.reduce((sum, value) => sum + value) / values.length;
  expect(Math.abs(meanOf(firsts))).toBeLessThan(0.008);
  expect(12 * meanOf(firsts.map((value) => value * value))).toBeCloseTo(1, 1);
  expect(Math.abs(12 * meanOf(firsts.slice(1).map((value, index) => value * firsts[index])))).toBeLessThan(
    0.03,
  );
});
