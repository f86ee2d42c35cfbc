import { describe, expect, it } from 'vitest';
import { scanResultSchema } from '../../shared/src/contract/scan.ts';
import { runScan } from '../../shared/src/scan/run-scan.ts';
import variants from '../fixtures/scan-variants-nc-sids.json' with { type: 'json' };
import { readData } from '../support/data.ts';
import { departures, referenceCases } from '../support/reference.ts';

describe('scan', () => {
  it.each(referenceCases('scan-'))('agrees with $name', async ({ request, expect: answer, tolerance }) => {
    const result = await runScan(request);
    expect(departures(result, answer, tolerance)).toEqual([]);
    expect(scanResultSchema.parse(result)).toEqual(result);
  });

  it.each(variants.runs)('agrees with rflexscan in North Carolina: $options', async (run) => {
    const { clusters } = await runScan({
      data: readData('nc-sids.csv'),
      location: { x: 'lon', y: 'lat' },
      neighbours: JSON.parse(readData('nc-sids.neighbours.json')),
      cases: 'deaths74',
      population: 'births74',
      replicates: 1,
      maxClusters: run.clusters.length,
      ...run.options,
    });
    const found = clusters.map(({ ids, llr }) => ({ ids: ids.toSorted().join(' '), llr }));
    expect(departures(found, run.clusters, 1e-5)).toEqual([]);
  });

  // 1 / MASS::theta.ml(cases, expected), with the expected counts scaled to the cases.
  it.each([
    ['ny-leukemia', 'cases', 'expected', 0.3201448],
    ['nc-sids', 'deaths74', 'births74', 0.15728],
    ['tokyo-mortality', 'deaths', 'expected', 0.01507689],
  ])('estimates the dispersion of %s as R does', async (name, cases, expected, dispersion) => {
    const result = await runScan({ data: readData(`${name}.csv`), cases, expected, replicates: 1 });
    expect(result.dispersion / dispersion).toBeCloseTo(1, 5);
  });

  it.each([
    [2207, 637.803, 1259.31],
    [1478, 703.212, 344.386],
    [1654, 887.859, 284.011],
    [834, 487.593, 105.403],
    [331, 261.174, 8.7636],
  ])("gives the ratio of Sari's FleXScan output for %d cases against %d", async (cases, expected, llr) => {
    const total = 15_032;
    const data = [
      { id: 'pocket', x: 0, y: 0, cases, expected },
      { id: 'rest', x: 1, y: 0, cases: total - cases, expected: total - expected },
    ];
    const [cluster] = (await runScan({ data, cases: 'cases', expected: 'expected' })).clusters;
    expect(cluster.ids).toEqual(['pocket']);
    // The printed expected counts have six digits, which leaves the ratio five.
    expect(Math.abs(cluster.llr / llr - 1)).toBeLessThan(2e-5);
  });
});
