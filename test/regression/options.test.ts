import { expect, test } from 'vitest';
import { fit } from '../../shared/src/index.ts';
import { readRows } from '../support/data.ts';
import { refusalOf } from '../support/results.ts';

const data = readRows('tokyo-mortality');
const base = { data, family: 'poisson', response: 'deaths', exposure: 'expected', predictors: ['elderly'] };
const ordinal = { ...base, family: 'ordinal', response: 'risk', exposure: undefined };

test.each([
  [{ famly: 'zip' }, 'unknown-key', '"family"'],
  [{ local: { bandwith: 3 } }, 'unknown-key', '"bandwidth"'],
  [{ family: 'normal' }, 'invalid-request', '"gaussian"'],
  [{ response: undefined }, 'invalid-request', '"response" is missing'],
  [{ local: { bandwidth: -1 } }, 'invalid-request', 'more than 0'],
  [{ local: { bandwidth: 30.5 } }, 'invalid-bandwidth', '"adaptive"'],
  [{ local: { bandwidth: 263 } }, 'invalid-bandwidth', '262'],
  [{ local: { range: [90, 30] } }, 'invalid-bandwidth', 'narrowest'],
  [{ local: { globalTerms: ['dispersion'] } }, 'unknown-term', '"elderly"'],
  [{ optimizer: 'em' }, 'option-not-for-family', 'zinb'],
  [{ dispersion: 1 }, 'option-not-for-family', 'negbin'],
  [{ family: 'gaussian' }, 'option-not-for-family', '"exposure"'],
  [{ family: 'mnb' }, 'response-count', 'two or more'],
  [{ exposure: ['expected', 'x'] }, 'exposure-count', '2 exposures'],
  [{ predictors: ['elderly', 'deaths'] }, 'repeated-column', '"deaths"'],
  [{ referenceLevels: { risk: 'low' } }, 'unknown-term', '"risk"'],
  [{ predictors: ['risk'], referenceLevels: { risk: 'none' } }, 'empty-level', '"medium"'],
  [{ family: 'binomial', exposure: undefined }, 'more-cases-than-trials', '189'],
  [{ ...ordinal, levels: ['low', 'high'] }, 'unknown-level', '"medium"'],
  [{ ...ordinal, levels: ['low', 'medium', 'high', 'dire'] }, 'empty-level', '"dire"'],
  [{ ...ordinal, response: 'deaths' }, 'levels-needed', '"cuts"'],
  [{ family: 'ordinal', cuts: [1, 0.9] }, 'invalid-cuts', 'larger'],
  [{ predict: [{ expected: -1, elderly: 0.1 }] }, 'invalid-exposure', 'In "predict"'],
])('%j is refused as %s', async (change, code, words) => {
  const error = await refusalOf(fit({ ...base, ...change }));
  expect(error).toMatchObject({ code, message: expect.stringContaining(words) });
  expect(error.translations.id).not.toBe(error.message);
});

test('a rate cut at given points is the ordinal response, and plain level names need no order', async () => {
  const [cut, named] = [await fit({ ...base, family: 'ordinal', cuts: [0.9, 1.05] }), await fit(ordinal)];
  expect(cut.settings.levels).toEqual(['<0.9', '0.9–1.05', '≥1.05']);
  expect(named.settings.levels).toEqual(['low', 'medium', 'high']);
  expect(cut.global.probabilities).toEqual(named.global.probabilities);
  const rowTotals = named.global.confusion.map((row) => row.reduce((sum, count) => sum + count));
  expect(rowTotals).toEqual(
    named.settings.levels.map((level) => data.filter(({ risk }) => risk === level).length),
  );
});

test('two levels give the binomial fit with its signs reversed, and seven levels fit too', async () => {
  const request = { ...ordinal, response: 'above_expected' };
  const [two, binomial] = [await fit(request), await fit({ ...request, family: 'binomial' })];
  expect(two.global.coefficients[1].estimate).toBeCloseTo(-binomial.global.coefficients[1].estimate, 8);
  const seven = await fit({
    ...base,
    family: 'ordinal',
    cuts: [0.8, 0.87, 0.94, 1, 1.06, 1.15],
    local: { bandwidth: 150 },
  });
  expect(seven.local.probabilities.reduce((sum, chances) => sum + chances[0], 0)).toBeCloseTo(1, 12);
  expect(seven.local.coefficients).toHaveLength(7);
});

test('six responses share one dispersion', async () => {
  const rows = readRows('st-louis-homicides').map((row) => ({
    ...row,
    a: row.deaths79 + 1,
    b: row.deaths84 * 2,
    c: row.deaths88 + row.deaths79,
  }));
  const response = ['deaths79', 'deaths84', 'deaths88', 'a', 'b', 'c'];
  const { local } = await fit({
    data: rows,
    family: 'mnb',
    response,
    exposure: 'person_years84',
    predictors: ['deprivation'],
    local: {},
  });
  expect(local.coefficients.map((term) => term.response)).toEqual(response.flatMap((name) => [name, name]));
  expect(local.status).not.toContain('failed');
  expect(local.correlations[0][5]).toBeGreaterThan(0);
});

test('the settings repeat the fit', async () => {
  const first = await fit({
    ...base,
    family: 'zinb',
    predictors: ['elderly', 'risk'],
    zeroPredictors: [],
    local: { bandwidth: 200 },
  });
  expect((await fit({ data, ...first.settings })).local).toEqual(first.local);
});
