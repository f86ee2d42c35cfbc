import { describe, expect, it } from 'vitest';
import { studyResultSchema } from '../../shared/src/contract/study.ts';
import { runFit } from '../../shared/src/regression/fit.ts';
import { runScan } from '../../shared/src/scan/run-scan.ts';
import { runShard } from '../../shared/src/shards/run-shard.ts';
import { runSmooth } from '../../shared/src/smoothing/smooth.ts';
import { runStudy } from '../../shared/src/study/study.ts';
import { readData, readRows } from '../support/data.ts';
import { departures } from '../support/reference.ts';
import { nonFinitePaths, refusalOf } from '../support/results.ts';
import { columns, simulateMap } from './simulate.ts';

const map = simulateMap({ side: 8, dispersion: 0.2 });
const base = { ...columns, data: map, scan: { replicates: 99 }, permutations: 99 };
const changed = (change) => map.map((area, index) => ({ ...area, ...change(area, index) }));
const decisionOn = ({ decisions }, name) => decisions.find(({ option }) => option === name);
const caveatsOf = ({ findings }) => findings.flatMap(({ caveats }) => caveats.map(({ code }) => code));

/** Runs a study, and checks what must hold of every result. */
async function study(request) {
  const result = await runStudy(JSON.parse(JSON.stringify(request)));
  expect(studyResultSchema.parse(result)).toEqual(result);
  expect(nonFinitePaths(result)).toEqual([]);
  expect(result.models.filter(({ chosen }) => chosen)).toMatchObject([
    { family: result.chosen.family, scope: result.chosen.scope },
  ]);
  const caveats = result.findings.flatMap((finding) => finding.caveats);
  for (const { message, translations, ids = [] } of [...result.findings, ...caveats, ...result.decisions]) {
    expect(`${message} ${translations.id}`).not.toMatch(/undefined|NaN|null|Infinity|\[object|e\+\d/);
    expect(translations.id).not.toBe(message);
    if (ids.length > 0 && !message.includes('left out'))
      expect(result.ids).toEqual(expect.arrayContaining(ids));
  }
  return result;
}

describe('the study of the bundled data', () => {
  const examples = JSON.parse(readData('examples.json'));
  const studyOf = (key) => {
    const { files, request } = examples.find((example) => example.key === key);
    return study({ ...request, data: readData(files[0]), scan: base.scan });
  };

  it.each([
    ['east-java-dengue', 'negbin', 'global', ['no-exposure', 'few-areas', 'many-tests']],
    ['tokyo-mortality', 'negbin', 'local', ['relative-to-local-model', 'variation-untested']],
    ['tokyo-risk', 'ordinal', 'local', ['modest-local-edge']],
    ['st-louis-homicides', 'mnb', 'global', ['responses-added']],
    ['simulated-zeros', 'zinb', 'local', ['count-part']],
  ])('of %s chooses %s, %s, with its caveats', async (key, family, scope, caveats) => {
    const result = await studyOf(key);
    expect(result.chosen).toMatchObject({ family, scope });
    expect(caveatsOf(result)).toEqual(expect.arrayContaining(['association-not-cause', ...caveats]));
  });

  it('puts the effect in natural units, in both languages', async () => {
    const { findings, chosen } = await studyOf('nc-sids');
    expect(chosen).toMatchObject({ family: 'negbin', scope: 'global' });
    expect(findings[0].message).toContain('667, which is 2.02 per 1,000 "births74"');
    expect(findings[1].message).toBe(
      'Where "nonwhite74" is higher by 0.2, the rate of "deaths74" is 46% higher (95% interval 31% to 62%, p < 0.001).',
    );
    expect(findings[1].translations.id).toContain('lebih tinggi 0,2, angka "deaths74" lebih tinggi 46%');
  });
});

describe('the study', () => {
  it('holds the same numbers as fit, scan and smooth', async () => {
    const result = await study(base);
    const fit = await runFit({ ...columns, data: map, family: 'negbin', local: {} });
    const data = changed((_, area) => ({ fitted: fit.global.fitted[area] }));
    const scan = await runScan({
      data,
      cases: 'cases',
      expected: 'fitted',
      population: 'population',
      ...base.scan,
    });
    expect(result.fit).toMatchObject({ global: fit.global, local: fit.local });
    expect(result.scan.clusters).toEqual(scan.clusters);
    expect(result.smoothing.areas).toEqual((await runSmooth({ ...columns, data: map })).areas);
  });

  it('can be repeated from its settings', async () => {
    const result = await study(base);
    expect(await study({ ...result.settings, data: map })).toEqual(result);
  });

  it('gives the same result when its shards run elsewhere', async () => {
    const tasks = new Set();
    const run = async (shards) =>
      shards.map((shard) => tasks.add(shard.task) && runShard(structuredClone(shard)));
    const runner = { concurrency: 3, leastWork: 0, shardWork: 1e9, run };
    expect(await runStudy(base, { runner })).toEqual(await runStudy(base));
    expect([...tasks]).toEqual(expect.arrayContaining(['moran-permutations', 'jackknife-refits']));
  });

  it.each(['global', 'diagnostics', 'bandwidth', 'scan', 'smoothing'])(
    'can be cancelled in %s',
    async (stage) => {
      const controller = new AbortController();
      const onProgress = (progress) => progress.stage === stage && controller.abort(new Error('stopped'));
      await expect(runStudy(base, { signal: controller.signal, onProgress })).rejects.toThrow('stopped');
    },
  );

  it('is refused, not cut short, when any step passes the limit on work', async () => {
    for (const workLimit of [100, 3000, 10_000]) {
      expect((await refusalOf(runStudy(base, { workLimit }))).code).toBe('too-much-work');
    }
  });
});

describe('each kind of response', () => {
  const tokyo = { data: readRows('tokyo-mortality'), predictors: ['elderly'], local: false, scan: base.scan };

  it.each([
    ['0 and 1', 'binomial', { response: 'above_expected' }],
    ['ordered words', 'ordinal', { response: 'risk' }],
    ['a cut rate', 'ordinal', { response: 'deaths', exposure: 'expected', cuts: [0.9, 1.05] }],
    ['a count', 'negbin', { response: 'deaths', exposure: 'expected' }],
  ])('of %s is %s, and rises with age', async (_, family, options) => {
    const { chosen, effects, findings, scan } = await study({ ...tokyo, ...options });
    const [{ lower, estimate, upper }] = effects;
    expect(chosen.family).toBe(family);
    expect([1, lower, estimate, upper]).toEqual([upper, estimate, lower, 1].sort((a, b) => a - b));
    expect(findings[1].message).toMatch(/% higher|times as high/);
    expect(scan === null).toBe(options.exposure === undefined);
  });

  it('takes yes and no, and a categorical predictor', async () => {
    const data = changed(({ truth, poverty }) => ({
      outbreak: truth > 12 ? 'Ya' : 'Tidak',
      zone: poverty > 0 ? 'poor' : 'better off',
    }));
    const { findings } = await study({ data, response: 'outbreak', predictors: ['zone'] });
    expect(findings[1].message).toMatch(
      /^Where "zone" is "poor" rather than "better off", the odds of "outbreak" = "Ya"/,
    );
  });

  it('takes a measurement, or cases out of trials, when the family is named', async () => {
    const linear = await study({ ...base, response: 'truth', exposure: undefined, family: 'gaussian' });
    expect(linear.effects[0]).toMatchObject({
      kind: 'difference',
      estimate: linear.fit.global.coefficients[1].estimate,
    });
    const logistic = await study({ ...base, family: 'binomial' });
    expect(decisionOn(logistic, 'smoothing').code).toBe('binomial-response');
    expect(caveatsOf(logistic)).toContain('ignored-overdispersion');
  });

  it('counts a shared population once for several responses', async () => {
    const data = changed(({ cases }, area) => ({ others: cases + (area % 3) }));
    const { rates } = await study({ ...base, data, response: ['cases', 'others'], local: false });
    expect(rates.raw[1]).toBe((2 * map[1].cases + 1) / map[1].population);
  });
});

describe('rows split into strata', () => {
  // Risk depends on age alone, and the east is older.
  const data = map.flatMap(({ id, x, y, column, noise }) =>
    [
      { age: 'young', population: 9000 - 1000 * column, cases: 9 - column },
      { age: 'old', population: 1000 + 1000 * column, cases: 10 + 10 * column },
    ].map((stratum) => ({ id, x, y, column, noise, ...stratum })),
  );
  const request = {
    data,
    response: 'cases',
    exposure: 'population',
    strata: ['age'],
    predictors: ['column'],
  };

  it('are standardised, so that age alone makes no link, pocket or high rate', async () => {
    const { ids, rates, findings, smoothing } = await study({ ...request, scan: base.scan });
    expect(ids).toHaveLength(map.length);
    expect(departures(rates.raw, Array(map.length).fill(0.00505), 1e-12)).toEqual([]);
    expect(findings.map(({ code }) => code)).toEqual(
      expect.arrayContaining(['no-association', 'no-pocket', 'no-high-rates']),
    );
    expect(findings[0].message).toContain('standardised for "age"');
    expect((await runSmooth(request)).areas).toEqual(smoothing.areas);
  });

  it('are refused with a predictor that differs within an area, or without a population', async () => {
    const differing = await refusalOf(runStudy({ ...request, predictors: ['age'] }));
    expect(differing).toMatchObject({ code: 'predictor-varies-in-area', column: 'age', row: 3 });
    expect((await refusalOf(runStudy({ ...request, exposure: undefined }))).code).toBe('strata-need-counts');
  });
});

describe('overriding the study', () => {
  it.each([
    ['family', { family: 'poisson' }, 'poisson'],
    ['family', { family: 'zip', local: { globalTerms: ['dispersion'] } }, 'zip'],
    ['zeroPredictors', { family: 'zinb', zeroPredictors: ['noise'], local: false }, 'predictors'],
    ['local', { local: false }, 'skipped'],
    ['local', { local: { bandwidth: 40 } }, 'fitted'],
    ['scope', { scope: 'local' }, 'local'],
    ['expected', { expected: 'exposure' }, 'exposure'],
    ['expected', { scope: 'local', expected: 'global' }, 'global'],
    ['scan', { scan: false }, 'skipped'],
    ['scan', { scan: { overdispersion: 'ignore', direction: 'both', replicates: 99 } }, 'flexible'],
    ['smoothing', { smoothing: false }, 'skipped'],
    ['smoothing', { smoothing: { family: 'zinb' } }, 'zinb'],
    ['level', { level: 0.1 }, '0.1'],
  ])('records the choice of %s in %j', async (option, request, choice) => {
    expect(decisionOn(await study({ ...base, ...request }), option)).toMatchObject({
      choice,
      overridden: true,
    });
  });

  it('scans against a column of expected counts', async () => {
    const { scan } = await study({ ...base, expected: { column: 'truth' } });
    const shares = scan.expected.map((expected, area) => expected / map[area].truth);
    expect(departures(shares, Array(map.length).fill(shares[0]), 1e-12)).toEqual([]);
  });

  it.each([
    ['invalid-request', { scope: 'local', local: false }],
    ['missing-baseline', { expected: 'exposure', exposure: undefined }],
    ['window-too-large', { scan: { maxAreas: 50 } }],
    ['response-count', { family: 'mnb' }],
    ['not-a-count', { response: 'truth' }],
    ['no-cases', { data: changed(() => ({ cases: 0 })) }],
    ['too-few-rows', { data: map.slice(0, 5) }],
  ])('refuses with %s', async (code, request) => {
    expect((await refusalOf(runStudy({ ...base, ...request }))).code).toBe(code);
  });
});

describe('a step that cannot apply', () => {
  it.each([
    ['local', 'no-location', { data: changed(() => ({ x: undefined, y: undefined })) }],
    ['scan', 'no-location', { data: changed(() => ({ x: undefined, y: undefined })) }],
    ['local', 'no-predictors', { predictors: [] }],
    ['local', 'no-predictors', { predictors: [], exposure: undefined }],
    ['local', 'global-only', { data: map.slice(0, 8) }],
    ['local', 'global-only', { data: changed(() => ({ x: 1, y: 1 })), scope: 'local' }],
    [
      'smoothing',
      'too-few-areas-with-cases',
      { data: changed((_, area) => ({ cases: area === 9 ? 40 : 0 })) },
    ],
  ])('skips %s with the reason %s', async (option, code, request) => {
    const result = await study({ ...base, ...request });
    expect(decisionOn(result, option)).toMatchObject({ code, choice: 'skipped', overridden: false });
    expect(result.warnings.map((warning) => warning.code)).toContain(`${option}-skipped`);
  });

  it('names the areas that it left out', async () => {
    const { findings } = await study({ ...base, data: changed((_, area) => area === 3 && { cases: '<5' }) });
    expect(findings[0].caveats).toMatchObject([{ code: 'areas-left-out', ids: ['a3'] }]);
  });

  it('does not call a perfect split an absent link', async () => {
    const data = changed(({ column }) => (column === 0 ? { cases: 0, noise: 1 } : { noise: 0 }));
    const { findings } = await study({ ...base, data });
    expect(findings.find(({ code }) => code === 'undetermined-association').message).toContain('"noise"');
  });
});
