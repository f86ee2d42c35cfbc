import { describe, expect, test } from 'vitest';
import { familySchema } from '../../shared/src/contract/fit.ts';
import { fit } from '../../shared/src/index.ts';
import { generateSurface } from '../../shared/src/simulation/known-surface.ts';
import { departures } from '../support/reference.ts';
import { nonFinitePaths, refusalOf } from '../support/results.ts';

const ALL = familySchema.options;
const COUNTS = ['poisson', 'negbin', 'zip', 'zinb', 'mnb'];
const LOCAL = { bandwidth: 25 };

/** A small map, with each row changed as `change` says. */
function requestFor(family, change = () => ({}), options = {}) {
  const { request } = generateSurface({ family, size: 100, swing: 0, seed: 8 });
  return {
    ...request,
    data: request.data.map((row, index) => ({ ...row, ...change(row, index) })),
    ...options,
  };
}

async function fitFinitely(request) {
  const result = await fit(request);
  expect(nonFinitePaths(result)).toEqual([]);
  expect(result.local?.status ?? []).not.toContain('failed');
  return result;
}

const warningsOf = (result, code) => result.warnings.filter((warning) => warning.code === code);
const westmost = ({ data }) => data.indexOf(data.toSorted((first, second) => first.x - second.x)[0]);
const coefficient = ({ coefficients }, name) => coefficients.find(({ term }) => term === name);

async function expectPenalisedInWest(request) {
  const result = await fitFinitely(request);
  const marked = result.ids.filter((_, area) => result.local.status[area] === 'penalised');
  expect(marked).toContain(result.ids[westmost(request)]);
  expect(marked.length).toBeLessThan(result.ids.length);
  expect(warningsOf(result, 'penalised')).toMatchObject([{ ids: marked }]);
  expect(result.local.fitted).not.toContain(null);
  return result;
}

describe('windows without a maximum are finished, marked and named in one warning', () => {
  test.each([...COUNTS, 'binomial', 'gaussian'])('only zeros: %s', async (family) => {
    const request = requestFor(family, ({ x }) => (x < 550 ? { outcome: 0, second: 0 } : {}), {
      local: LOCAL,
    });
    const { local } = await expectPenalisedInWest(request);
    const [area, slope] = [westmost(request), coefficient(local, 'varying')];
    expect(local.fitted[area]).toBeLessThan(0.2);
    expect([slope.se[area], slope.p[area]]).toEqual([null, null]);
    expect(Math.abs(slope.estimate[area])).toBeLessThan(10);
  });

  test.each([
    ['binomial', (varying) => Number(varying > 0)],
    ['ordinal', (varying) => Number(varying > -0.4) + Number(varying > 0.4)],
  ])('separation: %s', async (family, outcomeOf) => {
    const request = requestFor(family, ({ x, varying }) => (x < 550 ? { outcome: outcomeOf(varying) } : {}), {
      local: LOCAL,
    });
    const { local } = await expectPenalisedInWest(request);
    expect(coefficient(local, 'varying').p[westmost(request)]).toBeNull();
    expect(local.fitted[westmost(request)]).toBeCloseTo(request.data[westmost(request)].outcome, 0);
  });

  test.each(['zip', 'zinb'])('separation of the zeros: %s', async (family) => {
    const change = ({ x, steady, outcome }) => (x < 550 ? { outcome: steady > 0 ? 0 : outcome + 5 } : {});
    const request = requestFor(family, change, { zeroPredictors: ['steady'], local: LOCAL });
    const { local } = await expectPenalisedInWest(request);
    expect(local.coefficients.at(-1).p[westmost(request)]).toBeNull();
    expect(coefficient(local, 'varying').p[westmost(request)]).not.toBeNull();
  });

  test.each([0, 1, 2])('level %i absent from a window', async (absent) => {
    const request = requestFor(
      'ordinal',
      ({ x, outcome }, index) =>
        x < 550 && outcome === absent ? { outcome: (absent + 1 + (index % 2)) % 3 } : {},
      { local: LOCAL },
    );
    const { local } = await expectPenalisedInWest(request);
    const area = westmost(request);
    expect(local.probabilities[absent][area]).toBeLessThan(0.1);
    expect(local.coefficients[0].estimate[area]).toBeLessThan(local.coefficients[1].estimate[area]);
    expect(local.coefficients[0].p[area]).toBeNull();
    expect(coefficient(local, 'steady').p[area]).not.toBeNull();
  });

  test.each(ALL)('a 0/1 predictor that is constant in some windows: %s', async (family) => {
    const change = ({ x }, index) => ({ urban: Number(x > 750 && index % 2 === 0) });
    const request = requestFor(family, change, {
      predictors: ['varying', 'urban'],
      local: { bandwidth: 35 },
    });
    const result = await expectPenalisedInWest(request);
    const [warning] = warningsOf(result, 'locally-constant-predictor');
    expect(warning).toMatchObject({ column: 'urban', message: expect.stringContaining('globalTerms') });
    expect(warning.ids).toContain(result.ids[westmost(request)]);
    expect(coefficient(result.local, 'urban').p[westmost(request)]).toBeNull();
    expect(coefficient(result.local, 'varying').p[westmost(request)]).not.toBeNull();
    const mixed = await fitFinitely({ ...request, local: { bandwidth: 35, globalTerms: ['urban'] } });
    expect(warningsOf(mixed, 'locally-constant-predictor')).toEqual([]);
  });

  test('an area with an empty window fails alone, and its bandwidth never wins', async () => {
    const request = requestFor('poisson', (_, index) => (index === 0 ? { x: 9000 } : {}));
    const far = await fit({
      ...request,
      predict: [{ ...request.data[1], x: 5000 }, request.data[2]],
      local: { adaptive: false, bandwidth: 500 },
    });
    expect(far.prediction.local).toMatchObject({
      status: ['failed', 'ok'],
      fitted: [null, expect.any(Number)],
    });
    const { local } = await fitFinitely({
      ...request,
      local: { adaptive: false, bandwidth: 'cv', range: [500, 20_000] },
    });
    expect(local.bandwidth).toBeGreaterThan(8000);
    expect(local.search.curve[0].score).toBeNull();
  });
});

describe("a boundary gives the simpler model's answer", () => {
  const even = ({ expected, varying }) => ({
    outcome: Math.round(expected * Math.exp(0.2 * varying)),
    second: Math.round(expected),
  });

  test.each([
    ['negbin', 'newton', ['dispersion-boundary']],
    ['negbin', 'bfgs', ['dispersion-boundary']],
    ['negbin', 'nelder-mead', ['dispersion-boundary']],
    ['mnb', 'newton', ['dispersion-boundary']],
    ['zip', 'newton', ['zero-boundary']],
    ['zip', 'em', ['zero-boundary']],
    ['zip', 'bfgs', ['zero-boundary']],
    ['zinb', 'newton', ['dispersion-boundary', 'zero-boundary']],
  ])('%s by %s', async (family, optimizer, codes) => {
    const zeros = family.startsWith('zi') ? { zeroPredictors: ['steady'] } : {};
    const request = requestFor(family, even, { local: LOCAL });
    const result = await fitFinitely({ ...request, optimizer, ...zeros });
    const poisson = await fit({
      ...request,
      family: 'poisson',
      response: 'outcome',
      zeroPredictors: undefined,
    });
    expect(new Set([result.global.status, ...result.local.status])).toEqual(new Set(['boundary']));
    expect([...new Set(result.warnings.map(({ code }) => code))]).toEqual(codes);
    for (const scope of ['global', 'local']) {
      const expected = poisson[scope].coefficients.map(({ estimate, se }) => ({ estimate, se }));
      expect(departures(result[scope].coefficients.slice(0, 3), expected, 1e-4).slice(0, 3)).toEqual([]);
    }
  });

  test('fewer zeros than the counts expect', async () => {
    const { global } = await fitFinitely(
      requestFor('zip', (_, index) => ({ outcome: index % 10 === 0 ? 0 : 1, expected: 1 })),
    );
    expect(global).toMatchObject({ status: 'boundary', zeroProbability: Array(100).fill(0) });
    expect(global.coefficients.at(-1)).toMatchObject({ equation: 'zero', estimate: null, p: null });
  });
});

describe.each(ALL)('%s', (family) => {
  test.each([
    ['duplicated', ({ varying }) => varying, 'collinear-predictors', ['varying', 'extra']],
    [
      'collinear',
      ({ varying, steady }) => 2 * varying - steady + 1,
      'collinear-predictors',
      ['varying', 'steady', 'extra'],
    ],
    ['constant', () => 0.1, 'constant-predictor', ['extra']],
  ])('a %s predictor is refused by name', async (_, extraOf, code, named) => {
    const predictors = ['varying', 'steady', 'x', 'extra'];
    const error = await refusalOf(
      fit(requestFor(family, (row) => ({ extra: extraOf(row) }), { predictors })),
    );
    expect(error.code).toBe(code);
    expect(predictors.filter((name) => error.message.includes(`"${name}"`))).toEqual(named);
  });

  test('several rows at one place keep the bandwidth positive', async () => {
    const { local } = await fitFinitely(
      requestFor(family, (_, index) => (index < 40 ? { x: 5, y: 5 } : {}), { local: LOCAL }),
    );
    expect(local.coefficients[1].estimate[0]).toBe(local.coefficients[1].estimate[39]);
    const stacked = await fitFinitely(requestFor(family, () => ({ x: 5, y: 5 }), { local: {} }));
    expect(warningsOf(stacked, 'global-only')).toHaveLength(1);
  });

  test('too few rows are refused with the number needed, or fitted globally with the reason', async () => {
    const request = requestFor(family, (_, index) => ({ outcome: index % (family === 'binomial' ? 2 : 3) }), {
      local: {},
    });
    const error = await refusalOf(fit({ ...request, data: request.data.slice(0, 4) }));
    expect(error).toMatchObject({ code: 'too-few-rows', message: expect.stringMatching(/at least \d/) });
    const result = await fitFinitely({ ...request, data: request.data.slice(0, 9) });
    expect(result.local).toBeUndefined();
    expect(warningsOf(result, 'global-only')[0].message).toMatch(/at least \d+ areas/);
  });

  test('a missing or suppressed cell is left out and named, never read as 0', async () => {
    const marks = ['NA', '-', '<5', '*', ''];
    const request = requestFor(family, (_, index) => (index < 5 ? { outcome: marks[index] } : {}));
    const result = await fitFinitely(request);
    expect(result.global).toEqual((await fit({ ...request, data: request.data.slice(5) })).global);
    expect(result.warnings.flatMap(({ ids }) => ids ?? [])).toEqual(marks.map((_, index) => `area-${index}`));
  });

  test('no cases at all are refused', async () => {
    expect(await refusalOf(fit(requestFor(family, () => ({ outcome: 0 }))))).toMatchObject({
      column: 'outcome',
    });
  });
});

describe.each(COUNTS)('%s', (family) => {
  test.each([2.5, -1])('a count of %d is refused with its row and column', async (outcome) => {
    const error = await refusalOf(fit(requestFor(family, (_, index) => (index === 3 ? { outcome } : {}))));
    expect(error).toMatchObject({
      column: 'outcome',
      row: expect.any(Number),
      message: expect.stringContaining('exposure'),
    });
  });

  test('zero exposure is left out without cases, and refused with them', async () => {
    const withCases = (outcome) =>
      requestFor(family, (_, index) => (index === 3 ? { expected: 0, outcome, second: 0 } : {}));
    const result = await fitFinitely(withCases(0));
    expect(result.ids).not.toContain('area-3');
    expect(result.warnings[0].ids).toEqual(['area-3']);
    expect((await refusalOf(fit(withCases(2)))).row).toBeGreaterThan(3);
  });

  test('counts in the millions', async () => {
    const scale = ({ outcome, second, expected }) => ({
      outcome: (outcome + 1) * 1e6,
      second: (second + 1) * 1e6,
      expected: expected * 1e6,
    });
    const [large, larger] = [1, 10].map((factor) =>
      requestFor(
        family,
        (row) =>
          Object.fromEntries(Object.entries(scale(row)).map(([name, value]) => [name, value * factor])),
        { local: LOCAL },
      ),
    );
    const slopes = async (request) => coefficient((await fitFinitely(request)).local, 'varying').estimate;
    expect(departures(await slopes(large), await slopes(larger), 1e-5).slice(0, 3)).toEqual([]);
  });

  test.each([
    [
      'equal to the population',
      ({ expected }) => ({ expected: Math.round(expected), outcome: Math.round(expected) }),
    ],
    ['all in one area', (_, index) => ({ outcome: index === 7 ? 50 : 0 })],
  ])('cases %s give a finite result', async (_, change) => {
    expect((await fitFinitely(requestFor(family, change, { local: LOCAL }))).local.fitted).not.toContain(
      null,
    );
  });
});

describe('binomial with trials', () => {
  const withTrials = (change) => requestFor('poisson', change, { family: 'binomial', local: LOCAL });

  test('counts in the millions give the same slopes as the same shares of fewer', async () => {
    const slopes = async (factor) => {
      const request = withTrials(({ outcome }) => ({ outcome: outcome * factor, expected: 500 * factor }));
      return coefficient((await fitFinitely(request)).local, 'varying').estimate;
    };
    expect(departures(await slopes(1e6), await slopes(1), 1e-6).slice(0, 3)).toEqual([]);
  });

  test('cases equal to the population are refused by column', async () => {
    const error = await refusalOf(fit(withTrials(() => ({ outcome: 20, expected: 20 }))));
    expect(error).toMatchObject({ code: 'constant-response', column: 'outcome' });
  });
});
