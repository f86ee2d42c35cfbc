import { mean, sum } from 'simple-statistics';
import { describe, expect, it } from 'vitest';
import { smoothResultSchema } from '../../shared/src/contract/smooth.ts';
import { logGamma } from '../../shared/src/numerics/distributions.ts';
import { runFit } from '../../shared/src/regression/fit.ts';
import { runSmooth } from '../../shared/src/smoothing/smooth.ts';
import { simulateMap } from '../study/simulate.ts';
import { departures, referenceCases } from '../support/reference.ts';
import { nonFinitePaths, refusalOf } from '../support/results.ts';

const columns = { response: 'cases', exposure: 'population', predictors: ['poverty'] };
const inflated = { ...columns, family: 'zinb', zeroPredictors: [] };
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

/** An area's posterior, by summing prior × likelihood over a fine grid of ln λ. */
function integrate({ coefficients, dispersion }, { cases, population, poverty }) {
  const [intercept, slope, logit = -Infinity] = coefficients.map(({ estimate }) => estimate);
  const [shape, zero] = [1 / dispersion, 1 / (1 + Math.exp(-logit))];
  const rate = shape / (population * Math.exp(intercept + slope * poverty));
  const step = 0.01;
  const points = Array.from({ length: 2500 }, (_, index) => Math.exp(-19 + step * index));
  const logConstant = shape * Math.log(rate) - logGamma(shape) - logGamma(cases + 1);
  const masses = points.map(
    (point) =>
      (1 - zero) * step * Math.exp(logConstant + (shape + cases) * Math.log(point) - (rate + 1) * point),
  );
  const total = sum(masses) + (cases === 0 ? zero : 0);
  const average = (of) =>
    points.reduce((sofar, point, index) => sofar + of(point) * masses[index], 0) / total;
  const estimate = average((point) => point);
  return {
    estimate,
    variance: average((point) => point * point) - estimate ** 2,
    above: (count) => average((point) => Number(point > count)),
  };
}

describe('smooth', () => {
  it.each(referenceCases('smooth-'))('agrees with $name', async ({ request, expect: answer, tolerance }) => {
    const result = await runSmooth(request);
    expect(departures(result, answer, tolerance)).toEqual([]);
    expect(smoothResultSchema.parse(result)).toEqual(result);
  });

  it.each([
    ['mixture', 3],
    ['count-part', 2],
  ])('gives the %s posterior and jackknife that brute force gives', async (posterior, coefficientsUsed) => {
    const data = simulateMap({ side: 6, rate: 0.0004, dispersion: 0.4, zeroChance: 0.35 });
    const posteriorsFrom = async (rows) => {
      const { global } = await runFit({ ...inflated, data: rows });
      const prior = { ...global, coefficients: global.coefficients.slice(0, coefficientsUsed) };
      return data.map((area) => integrate(prior, area));
    };
    const full = await posteriorsFrom(data);
    const refits = [];
    for (const left of data) refits.push(await posteriorsFrom(data.filter((area) => area !== left)));
    const mse = full.map(({ estimate, variance }, area) => {
      const terms = refits.map(
        (own) => (own[area].estimate - estimate) ** 2 - (own[area].variance - variance),
      );
      return variance + (data.length - 1) * mean(terms);
    });
    const { areas } = await runSmooth({ ...inflated, data, posterior });
    expect(areas.mseAdjusted).not.toContain(true);
    expect(departures(areas, { estimate: full.map(({ estimate }) => estimate), mse }, 1e-5)).toEqual([]);
  });

  it("has the posterior's own interval and chances where the prior is well known", async () => {
    const data = simulateMap({ side: 50, rate: 0.0004, dispersion: 0.4, zeroChance: 0.3 });
    const { areas, prior, overallRate } = await runSmooth({ ...inflated, data, level: 0.1 });
    data.slice(0, 30).forEach((area, index) => {
      const { above } = integrate(prior, area);
      expect(Math.abs(areas.excessProbability[index] - above(overallRate * area.population))).toBeLessThan(
        0.01,
      );
      expect(Math.abs(areas.modelExcessProbability[index] - above(areas.fitted[index]))).toBeLessThan(0.01);
      expect(above(areas.upper[index])).toBeLessThan(0.055);
      if (area.cases === 0) expect(areas.lower[index]).toBe(0);
      else expect(above(areas.lower[index]) - above(areas.upper[index])).toBeCloseTo(0.9, 1);
    });
  });

  it.each([0, 0.01, 0.05, 0.5])('gives intervals that cover the truth at α = %d', async (dispersion) => {
    const hits = [];
    for (let seed = 1; seed <= 60; seed++) {
      const data = simulateMap({ side: 7, rate: 0.0004, dispersion, seed });
      const { lower, upper } = (await runSmooth({ ...columns, data })).areas;
      hits.push(...data.map(({ truth }, area) => Number(lower[area] <= truth && truth <= upper[area])));
    }
    expect(mean(hits)).toBeGreaterThan(0.92);
    // With no true variation, the allowance for some can only err on the wide side.
    if (dispersion >= 0.05) expect(mean(hits)).toBeLessThan(0.97);
  });

  it('deletes groups on a large map, whatever the order of its rows', async () => {
    const data = simulateMap({ side: 24, dispersion: 0.2 }).map(({ id, ...area }) => area);
    const [grouped, reversed, single] = await Promise.all([
      runSmooth({ ...columns, data }),
      runSmooth({ ...columns, data: data.toReversed() }),
      runSmooth({ ...columns, data, jackknifeGroups: 1000 }),
    ]);
    expect([grouped.jackknife.groups, single.jackknife.groups]).toEqual([100, 576]);
    expect(departures(reversed.areas.mse.toReversed(), grouped.areas.mse, 1e-6)).toEqual([]);
    grouped.areas.mse.forEach((mse, area) => expect(mse / single.areas.mse[area]).toBeCloseTo(1, 1));
  });
});

describe('smooth, on hard inputs', () => {
  const map = simulateMap({ side: 6, dispersion: 0.3 });
  const changed = (change) => map.map((area, index) => ({ ...area, ...change(area, index) }));

  it.each([
    ['counts in the millions', changed(({ cases }) => ({ cases: cases * 1e6 + 7 })), []],
    [
      'cases equal to the population',
      changed(({ population }) => ({ cases: population })),
      ['complete-shrinkage'],
    ],
    ['nearly all cases in one area', changed((_, index) => ({ cases: [5000, 1, 1][index] ?? 0 })), []],
    ['an outlying predictor', changed((_, index) => index === 0 && { poverty: 400 }), []],
    ['a suppressed count', changed((_, index) => index === 0 && { cases: '<5' }), ['missing-values']],
    ['an empty area', changed((_, index) => index === 0 && { cases: 0, population: 0 }), ['zero-exposure']],
    [
      'a kind of area with no cases',
      changed(({ column }) => (column === 0 ? { cases: 0, poverty: 1 } : { poverty: 0 })),
      ['penalised'],
    ],
  ])('gives finite, ordered figures for %s', async (_, data, warnings) => {
    for (const family of ['negbin', 'zinb']) {
      const result = await runSmooth({ ...columns, family, data });
      const { mse, lower, estimate, upper, excessProbability } = result.areas;
      expect(nonFinitePaths(result)).toEqual([]);
      expect(Math.min(...mse, ...lower, ...excessProbability)).toBeGreaterThanOrEqual(0);
      expect(estimate.filter((value, area) => !(lower[area] <= value && value <= upper[area]))).toEqual([]);
      expect(codesOf(result)).toEqual(expect.arrayContaining(warnings));
    }
  });

  it.each([
    ['no-cases', changed(() => ({ cases: 0 }))],
    ['too-few-areas-with-cases', changed((_, index) => ({ cases: index === 0 ? 50 : 0 }))],
    ['too-few-rows', map.slice(0, 4)],
    ['constant-predictor', changed(() => ({ poverty: 1 }))],
    ['not-a-count', changed(({ cases }) => ({ cases: cases + 0.5 }))],
  ])('refuses with %s', async (code, data) => {
    expect((await refusalOf(runSmooth({ ...columns, data }))).code).toBe(code);
  });

  it('keeps the intervals open, and the flag honest, where α is estimated as 0', async () => {
    const data = Array.from({ length: 40 }, (_, area) => ({ cases: area % 2 }));
    const { areas, prior } = await runSmooth({ data, response: 'cases' });
    expect(prior.dispersion).toBe(0);
    expect(areas.estimate[0]).toBeCloseTo(0.5, 8);
    expect(areas.rrmse[0]).toBeLessThan(0.3);
    expect(areas.upper[0]).toBeGreaterThan(1);
    expect(areas.reliable).not.toContain(true);
  });

  it('gives the negbin answer from a zinb prior with no excess zeros', async () => {
    const data = changed(({ cases }) => ({ cases: cases || 1 }));
    const [plain, other] = await Promise.all([columns, inflated].map((own) => runSmooth({ ...own, data })));
    expect(departures(other.areas, plain.areas, 1e-5)).toEqual([]);
    expect(codesOf(other)).toContain('zero-boundary');
  });

  it("does not depend on the predictor's units", async () => {
    const data = changed(({ poverty }) => ({ poverty: poverty * 1e9 }));
    const { areas } = await runSmooth({ ...columns, data: map });
    expect(departures((await runSmooth({ ...columns, data })).areas, areas, 1e-6)).toEqual([]);
  });
});
