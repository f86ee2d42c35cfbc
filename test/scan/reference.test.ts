import { describe, expect, it } from 'vitest';
import { scanResultSchema } from '../../shared/src/contract/scan.ts';
import { runScan } from '../../shared/src/scan/run-scan.ts';
import { departures, referenceCases } from '../support/reference.ts';

describe('scan', () => {
  it.each(referenceCases('scan-'))('agrees with $name', async ({ request, expect: answer, tolerance }) => {
    const result = await runScan(request);
    expect(departures(result, answer, tolerance)).toEqual([]);
    expect(scanResultSchema.parse(result)).toEqual(result);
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
