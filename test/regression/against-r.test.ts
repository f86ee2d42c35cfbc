// Expected values are from R 4.2: glm, lm, step, MASS::glm.nb, pscl::zeroinfl, and glm.fit with kernel weights.
import { expect, test } from 'vitest';
import { fit } from '../../shared/src/index.ts';
import { readData } from '../support/data.ts';
import { departures, referenceCases } from '../support/reference.ts';

const globalRequest = (name) => ({ ...referenceCases(name)[0].request, local: undefined });
const expectAgrees = (actual, expected, tolerance = 1e-6) =>
  actual.forEach((value, index) => expect(departures(value, expected[index], tolerance)).toEqual([]));
const estimates = ({ coefficients }) => coefficients.map(({ estimate }) => estimate);
const errors = ({ coefficients }) => coefficients.map(({ se }) => se);
const tokyo = { ...globalRequest('fit-poisson'), predictors: ['professional', 'elderly'] };
const dengue = { ...globalRequest('fit-negbin-east'), predictors: ['density', 'larva_free'] };

test('likelihood ratios, the Pearson statistic and a rate ratio of a negative binomial', async () => {
  const { global } = await fit(globalRequest('fit-negbin-st'));
  expectAgrees(
    [global.tests.slopes, ...global.tests.terms].map(({ statistic }) => statistic),
    [45.53150779, 23.37117702, 13.00405892],
  );
  const { kind, estimate, lower, upper } = global.coefficients[1].ratio;
  expect(kind).toBe('rate');
  expectAgrees(
    [global.pearsonChiSquare, estimate, lower, upper],
    [85.70290902, 1.672065014, 1.361602021, 2.053317614],
  );
});

test('a zero-inflated model tests both equations, and each alone', async () => {
  const { slopes, meanSlopes, zeroSlopes } = (await fit(globalRequest('fit-zip'))).global.tests;
  expectAgrees(
    [slopes.statistic, meanSlopes.statistic, zeroSlopes.statistic],
    [107.3320578, 87.33041666, 20.18796868],
  );
  expect([slopes.df, meanSlopes.df, zeroSlopes.df]).toEqual([2, 1, 1]);
});

test('a given dispersion', async () => {
  const { global } = await fit({ ...dengue, dispersion: 0.5 });
  expectAgrees(
    [...estimates(global), global.deviance],
    [8.50307346, 5.360295898e-5, -0.02886266205, 41.51794737],
  );
  expect(global).toMatchObject({ dispersion: 0.5, parameters: 3 });
});

test('the deviance rule makes deviance equal its degrees of freedom', async () => {
  const { global, local } = await fit({ ...dengue, dispersion: 'deviance', local: { bandwidth: 20 } });
  expect(global.deviance).toBeCloseTo(21, 6);
  expect(new Set(local.dispersion)).toEqual(new Set([global.dispersion]));
});

test('gaussian, with the maximum likelihood variance', async () => {
  const { global } = await fit({
    ...tokyo,
    family: 'gaussian',
    response: 'unemployment',
    exposure: undefined,
  });
  expectAgrees(
    [...estimates(global), ...errors(global), global.logLik, global.aic],
    [
      2.29925077, 3.8097232, -0.8100548336, 0.1799696696, 0.8782152292, 1.011642691, -201.6635141,
      411.3270283,
    ],
  );
});

test('binomial with trials', async () => {
  const { global } = await fit({
    data: readData('nc-sids.csv'),
    family: 'binomial',
    response: 'deaths74',
    exposure: 'births74',
    predictors: ['nonwhite74'],
  });
  expectAgrees(
    [...estimates(global), global.logLik, global.deviance],
    [-6.84961346, 1.87293071, -218.8583573, 132.5116186],
  );
  // R takes its errors from the iteration before the last.
  expectAgrees(errors(global), [0.09017085256, 0.2175241645], 1e-4);
});

test('a text predictor becomes categories with a stated reference', async () => {
  const request = { ...tokyo, predictors: ['risk', 'elderly'] };
  const { global, settings } = await fit({ ...request, referenceLevels: { risk: 'low' } });
  expect(global.coefficients.map(({ term }) => term)).toEqual([
    '(Intercept)',
    'risk=high',
    'risk=medium',
    'elderly',
  ]);
  expectAgrees(estimates(global), [-0.2371491279, 0.307534203, 0.128962513, 0.7669325808]);
  expect(global.tests.terms[0]).toMatchObject({
    term: 'risk',
    df: 2,
    statistic: expect.closeTo(533.9333377, 5),
  });
  expect(settings.referenceLevels).toEqual({ risk: 'low' });
  expect((await fit(request)).warnings).toMatchObject([
    { code: 'reference-level', message: expect.stringContaining('"high"') },
  ]);
});

test('forward selection takes the steps of R, and stops', async () => {
  const request = {
    data: readData('ny-leukemia.csv'),
    family: 'poisson',
    response: 'cases',
    exposure: 'expected',
    selection: 'forward',
  };
  const { selection } = await fit({ ...request, predictors: ['exposure_tce', 'over65', 'homeowners', 'x'] });
  expect(selection.map(({ added }) => added)).toEqual([null, 'over65', 'exposure_tce', 'homeowners', 'x']);
  expectAgrees(
    selection.map(({ aic }) => aic),
    [1031.03140566, 983.43286453, 959.44886574, 957.36606345, 957.32038144],
  );
  const stopped = await fit({ ...globalRequest('fit-negbin-east'), selection: 'forward' });
  expect(stopped.global.aic).toBeCloseTo(stopped.selection.at(-1).aic, 8);
  expect(stopped.global.coefficients).toHaveLength(stopped.selection.length);
  expect(stopped.selection.length).toBeLessThan(6);
});

test('local tests, corrected significance, groups and condition numbers', async () => {
  const { local, ids } = await fit({ ...tokyo, local: { bandwidth: 100 } });
  const { f, slopes } = local.tests;
  expectAgrees(
    [f.statistic, f.p, local.deviance, local.effectiveParameters],
    [1.321206886, 0.01378546333, 391.3072552, 15.83223309],
  );
  expectAgrees(local.conditionNumber.slice(0, 3), [13.6358524, 17.64536519, 15.04698153]);
  // The fit without slopes is made at the search's precision, which the docs put at a thousandth.
  expectAgrees([slopes.statistic, slopes.df], [408.8284788, 10.14466159], 1e-3);
  expect(local.correctedLevel).toBeCloseTo((0.05 * 3) / 15.83223309, 8);
  expect(local.groups.flatMap((group) => group.ids).sort()).toEqual(ids.toSorted());
  for (const { terms, ids: members } of local.groups) {
    const significantAt = (id) =>
      local.coefficients.slice(1).filter(({ p }) => p[ids.indexOf(id)] < local.correctedLevel);
    for (const id of members) expect(significantAt(id).map(({ term }) => term)).toEqual(terms);
  }
});

test("a mixed model's global slope is the fixed point of backfitting on centred predictors", async () => {
  const { local } = await fit({ ...tokyo, local: { bandwidth: 100, globalTerms: ['elderly'] } });
  expect(local.coefficients.map(({ global }) => global)).toEqual([false, false, true]);
  expectAgrees([...new Set(local.coefficients[2].estimate)], [2.47709874]);
});
