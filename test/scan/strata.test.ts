import { describe, expect, it } from 'vitest';
import { runScan } from '../../shared/src/scan/run-scan.ts';
import { refusalOf } from '../support/results.ts';

const RATES = { 'young f': 0.01, 'young m': 0.02, 'old f': 0.1, 'old m': 0.15 };
const OLD_PEOPLE = { a: 100, b: 900, c: 800, d: 200, e: 100 };

/** Every stratum has one rate everywhere, but b and c are old, and `raised` has three times the risk. */
const rowsWith = (raised) =>
  Object.entries(OLD_PEOPLE).flatMap(([id, old], x) =>
    Object.entries(RATES).map(([stratum, rate]) => {
      const [age, sex] = stratum.split(' ');
      const population = age === 'old' ? old : 1000 - old;
      const cases = Math.round(population * rate * (id === raised ? 3 : 1));
      return { id, x, y: 0, age, sex, population, cases };
    }),
  );

const request = { cases: 'cases', population: 'population', strata: ['age', 'sex'], replicates: 99 };

describe('indirect standardisation', () => {
  it('removes a cluster that is only age', async () => {
    const data = rowsWith();
    expect((await runScan({ ...request, data, strata: ['sex'] })).clusters[0].ids).toEqual(['b', 'c']);
    const result = await runScan({ ...request, data });
    expect(result.clusters).toEqual([]);
    expect(result.expected).toEqual([52, 228, 206, 74, 52].map((count) => expect.closeTo(count, 9)));
  });

  it('gives the scan of expected counts worked out from the rates of the strata', async () => {
    const data = rowsWith('e');
    const total = (rows, column) => rows.reduce((sum, row) => sum + row[column], 0);
    const standardised = data.map((row) => {
      const alike = data.filter(({ age, sex }) => age === row.age && sex === row.sex);
      return { ...row, expected: (row.population * total(alike, 'cases')) / total(alike, 'population') };
    });
    const areas = Object.keys(OLD_PEOPLE).map((id, x) => {
      const rows = standardised.filter((row) => row.id === id);
      return { id, x, y: 0, cases: total(rows, 'cases'), expected: total(rows, 'expected') };
    });
    const [direct] = (await runScan({ data: areas, cases: 'cases', expected: 'expected', replicates: 99 }))
      .clusters;
    const [cluster] = (await runScan({ ...request, data })).clusters;
    expect(cluster).toMatchObject({ ids: ['e'], population: 2000, p: direct.p, cases: direct.cases });
    expect(cluster.llr).toBeCloseTo(direct.llr, 9);
  });

  it('names the areas that lack a stratum', async () => {
    const { warnings } = await runScan({ ...request, data: rowsWith('e').slice(1) });
    expect(warnings).toContainEqual(expect.objectContaining({ code: 'missing-strata', ids: ['a'] }));
  });

  it('answers when there are no cases', async () => {
    const result = await runScan({ ...request, data: rowsWith().map((row) => ({ ...row, cases: 0 })) });
    expect([result.clusters, result.expected]).toEqual([[], [0, 0, 0, 0, 0]]);
  });

  it('is refused for the binomial model', async () => {
    const error = await refusalOf(runScan({ ...request, data: rowsWith(), model: 'binomial' }));
    expect(error.code).toBe('binomial-with-strata');
  });
});
