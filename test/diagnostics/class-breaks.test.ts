import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { classBreaks } from '../../shared/src/diagnostics/class-breaks.ts';

function sumOfSquares(values, breaks) {
  const classes = Map.groupBy(values, (value) => breaks.filter((start) => start <= value).length);
  return [...classes.values()].reduce((total, members) => {
    const mean = members.reduce((sum, value) => sum + value) / members.length;
    return members.reduce((sum, value) => sum + (value - mean) ** 2, total);
  }, 0);
}

const subsets = (items, size) =>
  size === 0
    ? [[]]
    : items.flatMap((item, index) =>
        subsets(items.slice(index + 1), size - 1).map((rest) => [item, ...rest]),
      );

test('natural breaks equal the best of all possible breaks', async () => {
  const values = fc.array(fc.integer({ min: -20, max: 40 }), { minLength: 1, maxLength: 14 });
  await fc.assert(
    fc.property(values, fc.integer({ min: 2, max: 5 }), (list, classes) => {
      const starts = [...new Set(list)].sort((a, b) => a - b).slice(1);
      const size = Math.min(classes - 1, starts.length);
      const best = Math.min(...subsets(starts, size).map((breaks) => sumOfSquares(list, breaks)));
      const found = classBreaks(list, 'natural', classes);
      expect(found).toHaveLength(size);
      expect(sumOfSquares(list, found)).toBeCloseTo(best, 8);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('the default finds five clumps among 50,000 values', () => {
  const values = Array.from(
    { length: 50_000 },
    (_, index) => 10 * (index % 5) + Math.floor(index / 5) / 10_000,
  );
  expect(classBreaks(values)).toEqual([10, 20, 30, 40]);
});

test('quantiles share the areas out, and equal intervals the range', () => {
  const values = [1, 2, 3, 4, 5, 6, 7, 8, 9, 101];
  expect(classBreaks(values, 'quantile')).toEqual([3, 5, 7, 9]);
  expect(classBreaks(values, 'equal', 4)).toEqual([26, 51, 76]);
});

test('ties share a class', () => {
  expect(classBreaks([0, 0, 0, 0, 0, 0, 0, 0, 0, 3], 'quantile')).toEqual([3]);
  for (const method of ['natural', 'quantile', 'equal']) {
    expect(classBreaks([2, 2, 2], method)).toEqual([]);
    expect(classBreaks([], method)).toEqual([]);
  }
});
