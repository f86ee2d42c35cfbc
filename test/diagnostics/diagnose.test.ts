import { describe, expect, it } from 'vitest';
import { diagnoseResultSchema } from '../../shared/src/contract/diagnose.ts';
import { runDiagnose } from '../../shared/src/diagnostics/diagnose.ts';
import { chiSquareUpperTail } from '../../shared/src/numerics/distributions.ts';
import { columns, simulateMap } from '../study/simulate.ts';
import { readData } from '../support/data.ts';
import { departures, referenceCases } from '../support/reference.ts';
import { nonFinitePaths, refusalOf } from '../support/results.ts';

const codesOf = ({ warnings }) => warnings.map(({ code }) => code);
const map = simulateMap({ side: 6, dispersion: 0.3 });
const changed = (change) => map.map((area) => ({ ...area, ...change(area) }));

describe('diagnose', () => {
  it.each(referenceCases('diagnose-'))(
    'agrees with $name',
    async ({ request, expect: answer, tolerance }) => {
      const result = await runDiagnose(request);
      expect(departures(result, answer, tolerance)).toEqual([]);
      expect(diagnoseResultSchema.parse(result)).toEqual(result);
    },
  );

  it("gives the p-value of Sari's printed Breusch–Pagan statistic", () => {
    expect(chiSquareUpperTail(13.983, 5)).toBeCloseTo(0.01572, 5);
  });

  it('agrees with glm, MASS::glm.nb and spdep on the counts of North Carolina', async () => {
    const result = await runDiagnose({
      data: readData('nc-sids.csv'),
      neighbours: JSON.parse(readData('nc-sids.neighbours.json')),
      response: 'deaths74',
      exposure: 'births74',
      predictors: ['nonwhite74'],
    });
    const fromR = {
      summaries: { $first: [{ mean: 6.67, variance: 60.54656566, coefficientOfVariation: 1.16659181 }] },
      correlations: { $first: [[1, 0.2557358222]] },
      counts: {
        zeros: 13,
        poisson: { deviancePerDf: 1.349107173, pearsonPerDf: 1.402989844, expectedZeros: 11.42043415 },
        negbin: { deviancePerDf: 0.9712264562, expectedZeros: 11.65778443, dispersion: 0.05642307466 },
        overdispersion: { statistic: 8.628273525 },
        frequencies: { $first: [{ observed: 13 }, {}, {}, { poisson: 9.45685217, negbin: 9.364652848 }] },
      },
      residualMoran: { statistic: 0.03343593522, variance: 0.004380462324 },
      rateMoran: { statistic: 0.2477251717, variance: 0.004275965093 },
    };
    expect(departures(result, fromR, 1e-6)).toEqual([]);
    expect(result.breaks).toHaveLength(4);
  });

  it('does not depend on the order of the rows or the units of the predictors', async () => {
    const request = { ...columns, permutations: 0 };
    const data = changed(({ poverty, noise }) => ({ poverty: poverty * 1e9 + 1e10, noise: noise * 1e-6 }));
    const { vif, breuschPagan, koenkerBassett, counts, residualMoran } = await runDiagnose({
      ...request,
      data: map,
    });
    const other = await runDiagnose({ ...request, data: data.toReversed() });
    const same = { vif, breuschPagan, koenkerBassett, counts, residualMoran: { z: residualMoran.z } };
    expect(departures(other, same, 1e-6)).toEqual([]);
  });

  it('flags a VIF above 10, and refuses an exact dependence by name', async () => {
    const near = changed(({ poverty, noise }) => ({ noise: poverty + noise / 10 }));
    expect(codesOf(await runDiagnose({ ...columns, data: near }))).toContain('high-vif');
    const exact = changed(({ poverty }) => ({ noise: 2 * poverty }));
    const { code, message } = await refusalOf(runDiagnose({ ...columns, data: exact }));
    expect(code).toBe('collinear-predictors');
    expect(message).toContain('"poverty" and "noise"');
  });

  it('gives a categorical predictor a term for each level but the reference', async () => {
    const data = changed(({ column }) => ({ zone: ['coast', 'hill', 'plain'][column % 3] }));
    const request = { data, response: 'cases', predictors: ['zone'], referenceLevels: { zone: 'hill' } };
    const { terms, vif } = await runDiagnose(request);
    expect(terms).toEqual(['zone=coast', 'zone=plain']);
    // Two of three equal groups correlate at −1/2.
    expect(vif[0]).toBeCloseTo(4 / 3, 12);
  });

  it.each([
    ['no places', changed(() => ({ x: undefined, y: undefined })), {}, 'moran', 'no-neighbours'],
    ['no predictors', map, { predictors: [] }, 'breuschPagan', 'no-heterogeneity-test'],
    ['a measurement', map, { response: 'truth', exposure: undefined }, 'counts', 'not-counts'],
    ['a constant response', changed(() => ({ cases: 4 })), {}, 'moran', 'constant-response'],
    [
      'a perfect fit',
      changed(({ poverty }) => ({ cases: 0.5 + poverty / 3 })),
      { exposure: undefined },
      'studentizedBreuschPagan',
      'no-heterogeneity-test',
    ],
  ])('gives null with a reason for %s', async (_, data, options, missing, code) => {
    const result = await runDiagnose(JSON.parse(JSON.stringify({ ...columns, ...options, data })));
    expect(result[missing]).toBeNull();
    expect(codesOf(result)).toContain(code);
    expect(nonFinitePaths(result)).toEqual([]);
  });

  it('refuses too few rows, and a map with no cases', async () => {
    expect((await refusalOf(runDiagnose({ ...columns, data: map.slice(0, 4) }))).code).toBe('too-few-rows');
    const data = changed(() => ({ cases: 0 }));
    expect((await refusalOf(runDiagnose({ ...columns, data }))).code).toBe('no-cases');
  });
});
