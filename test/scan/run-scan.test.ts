import { runShard } from '#engine/shards';
import { describe, expect, it } from 'vitest';
import { runScan } from '../../shared/src/scan/run-scan.ts';
import { readData, readRows } from '../support/data.ts';
import { nonFinitePaths, refusalOf } from '../support/results.ts';
import { scanMap } from './maps.ts';

const newYork = {
  data: readData('ny-leukemia.csv'),
  neighbours: JSON.parse(readData('ny-leukemia.neighbours.json')),
  cases: 'cases',
  expected: 'expected',
  replicates: 99,
};

/** Areas a, b, c, … in a row, each with 100 people unless `row` says otherwise. */
function street(counts, options = {}, row = () => ({})) {
  const data = counts.map((cases, x) => ({ id: 'abcdefgh'[x], x, y: 0, cases, population: 100, ...row(x) }));
  return { data, cases: 'cases', population: 'population', replicates: 99, ...options };
}

const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

describe('a scan', () => {
  it('describes a cluster', async () => {
    const request = street([2, 30, 40, 3, 1, 4], { overdispersion: 'ignore' }, (x) => ({
      name: `Ward ${x}`,
    }));
    const result = await runScan(request);
    const { centre, ...cluster } = result.clusters[0];
    expect(cluster.ids).toContain(centre);
    expect(cluster).toEqual({
      ids: ['b', 'c'],
      names: ['Ward 1', 'Ward 2'],
      direction: 'high',
      cases: 70,
      expected: expect.closeTo(80 / 3, 9),
      population: 200,
      relativeRisk: expect.closeTo(2.625, 9),
      outsideRisk: expect.closeTo(0.1875, 9),
      riskRatio: expect.closeTo(14, 9),
      radius: 1,
      maxDistance: 1,
      llr: expect.closeTo(70 * Math.log(2.625) + 10 * Math.log(0.1875), 9),
      p: 0.01,
      significant: true,
    });
    expect(result.expected).toEqual(Array(6).fill(expect.closeTo(80 / 6, 9)));
    expect(await runScan({ data: request.data, ...result.settings })).toEqual(result);
  });

  it('relies on the adjusted p-value, and says when the plain one disagrees', async () => {
    const result = await runScan({ ...newYork, replicates: 199 });
    const doubtful = result.clusters.filter(({ p, pOverdispersed }) => p <= 0.05 && pOverdispersed > 0.05);
    expect(doubtful.length).toBeGreaterThan(0);
    expect(doubtful.filter(({ significant }) => significant)).toEqual([]);
    const warning = result.warnings.find(({ code }) => code === 'overdispersed-clusters');
    expect(warning.ids).toEqual(doubtful.flatMap(({ ids }) => ids));
  });

  it('gives one p-value twice where counts vary no more than Poisson', async () => {
    const { dispersion, clusters } = await runScan(street([10, 11, 9, 10, 12, 10]));
    expect(dispersion).toBe(0);
    expect(clusters[0].pOverdispersed).toBe(clusters[0].p);
  });

  it('finds the same clusters whatever the order of the rows and the scale of the expected counts', async () => {
    const rows = readRows('ny-leukemia');
    const changed = rows.map((row) => ({ ...row, expected: row.expected * 1e9 })).reverse();
    const summaryOf = async (data) =>
      (await runScan({ ...newYork, data, replicates: 1 })).clusters.map(({ ids, llr }) => [
        ids.toSorted(),
        llr.toFixed(8),
      ]);
    expect(await summaryOf(changed)).toEqual(await summaryOf(rows));
  });

  it('follows a cluster of 60 areas through a restricted window of 100', async () => {
    const x = Array.from({ length: 150 }, (_, area) => area);
    const adjacency = x.map((area) => [area - 1, area + 1].filter((other) => other in x));
    const cases = x.map((area) => (area >= 40 && area < 100 ? 30 : 10));
    const map = { x, y: x.map(() => 0), adjacency, cases, population: x.map(() => 1000) };
    const { clusters } = await scanMap(map, { statistic: 'restricted', maxAreas: 100, replicates: 19 });
    expect(clusters.map(({ ids }) => ids.map(Number))).toEqual([x.slice(40, 100)]);
  });

  it.each([
    ['too-few-replicates', street([1, 30, 2, 3], { replicates: 9 })],
    ['more-clusters', street([30, 1, 1, 1, 1, 30], { maxClusters: 1, overdispersion: 'ignore' })],
    ['large-cluster', street([30, 30, 30, 30, 1], { overdispersion: 'ignore' })],
    ['expected-ignored', street([1, 30, 2], { model: 'binomial', expected: 'population' })],
    ['no-clusters', street([7, 7, 7])],
  ])('warns of %s', async (code, request) => {
    expect(codesOf(await runScan(request))).toContain(code);
  });
});

describe("a scan's work", () => {
  const runnerOf = (concurrency) => ({
    concurrency,
    leastWork: 0,
    shardWork: 1e9,
    run: async (shards) => shards.map((shard) => structuredClone(runShard(structuredClone(shard)))),
  });

  it.each([{}, { model: 'binomial', population: 'population', statistic: 'restricted', direction: 'both' }])(
    'gives the same result for any split into shards: %o',
    async (options) => {
      const request = { ...newYork, ...options };
      const inline = await runScan(request);
      for (const shards of [1, 7, 99]) {
        expect(await runScan(request, { runner: runnerOf(shards) })).toEqual(inline);
      }
      expect((await runScan({ ...request, seed: 2 })).clusters).not.toEqual(inline.clusters);
    },
  );

  it('is refused before any search when the estimate is over the limit', async () => {
    const progress = [];
    const options = { workLimit: 1e6, onProgress: (step) => progress.push(step) };
    const error = await refusalOf(runScan({ ...newYork, replicates: 99_999 }, options));
    expect([error.code, progress]).toEqual(['too-much-work', []]);
  });

  it('is stopped when the search outgrows the estimate', async () => {
    // A cap makes the search harder, which the estimate cannot foresee.
    const request = { ...newYork, maxAreas: 30, overdispersion: 'ignore', maxClusters: 5 };
    let replicatesBegan = false;
    const onProgress = ({ total }) => (replicatesBegan ||= total === request.replicates);
    const options = { workLimit: 38_000, onProgress };
    expect((await runScan(request, options)).clusters).toHaveLength(5);
    replicatesBegan = false;
    const error = await refusalOf(runScan({ ...request, maxPopulationShare: 0.03 }, options));
    expect([error.code, replicatesBegan]).toEqual(['too-much-work', true]);
  });

  it('can be cancelled', async () => {
    const controller = new AbortController();
    const onProgress = ({ done, total }) => total === 9999 && done > 0 && controller.abort('enough');
    const scan = runScan({ ...newYork, replicates: 9999 }, { signal: controller.signal, onProgress });
    await expect(scan).rejects.toBe('enough');
  });
});

describe.each(['poisson', 'binomial'])('hard inputs to the %s scan', (model) => {
  const answer = async (counts, options, row) => {
    const result = await runScan(street(counts, { model, ...options }, row));
    expect(nonFinitePaths(result)).toEqual([]);
    return result;
  };

  it('no cases at all', async () => {
    const result = await answer([0, 0, 0, 0]);
    expect([result.clusters, codesOf(result)]).toEqual([[], expect.arrayContaining(['no-cases'])]);
  });

  it('all cases in one area', async () => {
    const result = await answer([0, 0, 50, 0], { direction: 'both' });
    expect(result.clusters[0]).toMatchObject({ ids: ['c'], outsideRisk: 0, riskRatio: null, p: 0.01 });
    expect(result.clusters[1]).toMatchObject({ ids: ['a', 'b'], direction: 'low', relativeRisk: 0 });
    expect(codesOf(result)).toContain('no-cases-outside');
  });

  it('cases equal to the population', async () => {
    expect((await answer([100, 100, 100], { statistic: 'restricted' })).clusters).toEqual([]);
    expect((await answer([100, 100, 10, 20, 10])).clusters[0].ids).toEqual(['a', 'b']);
  });

  it('several rows at one place', async () => {
    const { clusters } = await answer([2, 40, 45, 3, 2], { shape: 'circular' }, (x) => ({
      x: x && x < 3 ? 1 : x,
    }));
    expect(clusters[0]).toMatchObject({ ids: ['b', 'c'], maxDistance: 0 });
    expect((await answer([2, 40, 3], {}, () => ({ x: 0 }))).clusters[0].ids).toEqual(['b']);
  });

  it('counts in the millions', async () => {
    const counts = [5e6, 5e6, 6e6, 6e6, 5e6, 5e6];
    const { clusters } = await answer(counts, { statistic: 'restricted' }, () => ({ population: 1e9 }));
    expect(clusters).toMatchObject([{ ids: ['c', 'd'], p: 0.01 }]);
  });

  it('an island', async () => {
    const neighbours = { a: ['b'], b: ['a', 'c'], c: ['b'], d: [] };
    const { clusters } = await answer([1, 2, 40, 50], { neighbours });
    expect(clusters.map(({ ids }) => ids)).toEqual([['d'], ['c']]);
  });

  it('a suppressed count, and an area with no people', async () => {
    const result = await answer([3, '<5', 40, 0, 2], {}, (x) => (x === 3 ? { population: 0 } : {}));
    expect(result.ids).toEqual(['a', 'c', 'e']);
    expect(result.warnings.flatMap(({ ids }) => ids)).toEqual(expect.arrayContaining(['b', 'd']));
  });

  it.each([
    ['a rate', street([1, 2.5, 3]), 'cases'],
    ['a negative count', street([1, -2, 3]), 'cases'],
    ['cases without people', street([1, 2, 3], {}, (x) => (x === 1 ? { population: 0 } : {})), 'population'],
  ])('refuses %s', async (_, request, column) => {
    expect(await refusalOf(runScan({ ...request, model }))).toMatchObject({
      column,
      row: expect.any(Number),
    });
  });
});

it.each([
  ['missing-baseline', street([1, 2], { population: undefined })],
  ['missing-baseline', street([1, 2], { model: 'binomial', population: undefined, expected: 'population' })],
  ['too-few-areas', street([5])],
  ['too-many-cases', street([1e12, 1e12])],
  ['cases-exceed-population', street([1, 200], { model: 'binomial' })],
  ['population-not-whole', street([1, 2], { model: 'binomial' }, () => ({ population: 10.5 }))],
  ['window-too-large', { ...newYork, maxAreas: 31 }],
  ['window-too-large', { ...newYork, maxAreas: 201, statistic: 'restricted' }],
])('a scan refuses with %s', async (code, request) => {
  expect((await refusalOf(runScan(request))).code).toBe(code);
});
