import { mean, permutationsHeap, variance } from 'simple-statistics';
import { describe, expect, it } from 'vitest';
import { moranTests } from '../../shared/src/diagnostics/moran.ts';
import { Context } from '../../shared/src/shards/context.ts';

const adjacency = [[1, 2], [0, 2], [0, 1, 3], [2, 4, 5], [3], [3, 6], [5]];
const values = [9, 7, 12, 3, 4, 0, 1];

async function moranOf(links, numbers, permutations = 0) {
  return (await moranTests(links, [Float64Array.from(numbers)], { permutations, seed: 1 }, new Context()))[0];
}

function byDefinition(numbers) {
  const centred = numbers.map((value) => value - mean(numbers));
  const products = adjacency.map(
    (others, area) => centred[area] * mean(others.map((other) => centred[other])),
  );
  return mean(products) / variance(numbers);
}

describe("Moran's I", () => {
  it('has the moments and the p-value of all 5,040 orders of seven areas', async () => {
    const all = permutationsHeap([...values]).map(byDefinition);
    const moran = await moranOf(adjacency, values, 19_999);
    expect(moran.statistic).toBeCloseTo(byDefinition(values), 12);
    expect(moran.expected).toBeCloseTo(mean(all), 12);
    expect(moran.variance).toBeCloseTo(variance(all), 12);
    const exact = 2 * mean(all.map((statistic) => Number(statistic >= moran.statistic - 1e-12)));
    expect(Math.abs(moran.permutationP - exact)).toBeLessThan(3 * Math.sqrt((2 * exact) / 19_999));
  });

  it('is the slope of its scatter', async () => {
    const { statistic, scatter } = await moranOf(adjacency, values);
    expect(mean(scatter.values.map((value, area) => value * scatter.lags[area]))).toBeCloseTo(statistic, 12);
    expect(variance(scatter.values)).toBeCloseTo(1, 12);
  });

  it('leaves islands out', async () => {
    const withIsland = await moranOf(
      [[], ...adjacency.map((list) => list.map((area) => area + 1))],
      [99, ...values],
    );
    expect(withIsland.z).toBe((await moranOf(adjacency, values)).z);
    expect(withIsland.scatter.lags[0]).toBeNull();
  });

  it('does not exist where every area touches every other', async () => {
    const areas = [0, 1, 2, 3, 4];
    const complete = areas.map((area) => areas.filter((other) => other !== area));
    expect(await moranOf(complete, values.slice(0, 5))).toBeNull();
  });
});
