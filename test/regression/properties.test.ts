import { runShard } from '#engine/shards';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { familySchema, kernelSchema } from '../../shared/src/contract/fit.ts';
import { randomStream } from '../../shared/src/numerics/random.ts';
import { runFit } from '../../shared/src/regression/fit.ts';
import { generateSurface } from '../../shared/src/simulation/known-surface.ts';
import { departures } from '../support/reference.ts';

const expectAgrees = (actual, expected, tolerance = 1e-6) =>
  expect(departures(actual, expected, tolerance).slice(0, 3)).toEqual([]);
const summary = ({ logLik, deviance, aic, fitted }) => ({ logLik, deviance, aic, fitted });

function expectEqualsGlobal({ global, local }) {
  expectAgrees(summary(local), summary(global));
  expect(local.effectiveParameters).toBeCloseTo(global.parameters, 6);
  local.coefficients.forEach(({ estimate, se }, term) => {
    const expected = global.coefficients[term];
    for (const area of [0, 50])
      expectAgrees(
        { estimate: estimate[area], se: se[area] },
        { estimate: expected.estimate, se: expected.se },
      );
  });
}

describe.each(familySchema.options)('%s', (family) => {
  const check = (body) =>
    fc.assert(
      fc.asyncProperty(
        fc.integer({ min: 1, max: 1e6 }),
        fc.constantFrom(...kernelSchema.options),
        (seed, kernel) =>
          body(generateSurface({ family, size: 90, swing: 0.4, seed }).request, kernel, randomStream(seed)),
      ),
      { seed: 3, numRuns: 4, endOnFailure: true },
    );

  test('a very wide bandwidth gives the global fit', () =>
    check(async (request, kernel) =>
      expectEqualsGlobal(await runFit({ ...request, local: { kernel, adaptive: false, bandwidth: 1e13 } })),
    ));

  test('row order changes nothing, the chosen bandwidth included', () =>
    check(async (request, kernel, random) => {
      const local = { kernel, adaptive: random() < 0.5, bandwidth: random() < 0.5 ? 'aicc' : 'cv' };
      const shuffled = request.data
        .map((row) => [random(), row])
        .sort(([a], [b]) => a - b)
        .map(([, row]) => row);
      const [first, second] = [
        await runFit({ ...request, local }),
        await runFit({ ...request, local, data: shuffled }),
      ];
      const reorder = (values) => first.ids.map((id) => values[second.ids.indexOf(id)]);
      expectAgrees([second.local.bandwidth], [first.local.bandwidth]);
      expectAgrees({ ...summary(second.local), fitted: reorder(second.local.fitted) }, summary(first.local));
      expectAgrees(
        second.local.coefficients.map(({ z }) => reorder(z)),
        first.local.coefficients.map(({ z }) => z),
      );
    }));

  test('predictors on scales from a millionth to a billion give the same fit', () =>
    check(async (request, kernel) => {
      const data = request.data.map((row) => ({
        ...row,
        varying: row.varying * 1e-6,
        steady: row.steady * 1e9 + 5e9,
      }));
      const [plain, scaled] = [
        await runFit({ ...request, local: { kernel } }),
        await runFit({ ...request, data, local: { kernel } }),
      ];
      expectAgrees(summary(scaled.local), summary(plain.local));
      const slopeOf = ({ local }, name) => local.coefficients.find(({ term }) => term === name);
      expectAgrees(
        slopeOf(scaled, 'varying').estimate.map((value) => value * 1e-6),
        slopeOf(plain, 'varying').estimate,
      );
      expectAgrees(slopeOf(scaled, 'steady').z, slopeOf(plain, 'steady').z);
    }));

  test('a mixed model with no term global is the local fit, and with every term global is the global fit', () =>
    check(async (request, kernel) => {
      const local = { kernel, bandwidth: 60 };
      expect((await runFit({ ...request, local: { ...local, globalTerms: [] } })).local).toEqual(
        (await runFit({ ...request, local })).local,
      );
      const dispersion = ['negbin', 'zinb', 'mnb', 'gaussian'].includes(family) ? ['dispersion'] : [];
      expectEqualsGlobal(
        await runFit({
          ...request,
          local: { ...local, globalTerms: ['(Intercept)', 'varying', 'steady', ...dispersion] },
        }),
      );
    }));

  test('a term that is held global is the same everywhere, on the scale of the data', () =>
    check(async (request, kernel) => {
      for (const name of ['steady', '(Intercept)']) {
        const { local } = await runFit({ ...request, local: { kernel, bandwidth: 70, globalTerms: [name] } });
        const isConstant = ({ estimate }) => Math.max(...estimate) - Math.min(...estimate) < 1e-12;
        expect(local.coefficients.map(isConstant)).toEqual(local.coefficients.map(({ global }) => global));
        expect(local.coefficients.some(isConstant)).toBe(true);
      }
    }));

  test('prediction at a fitted place equals its fitted value, for more places than were fitted', () =>
    check(async (request, kernel, random) => {
      const others = [...request.data, ...request.data].map((row, index) => ({
        ...row,
        id: `new-${index}`,
        x: 1000 * random(),
      }));
      const predict = [...request.data, ...others].map(({ outcome, second, ...row }) => row);
      const { global, local, prediction } = await runFit({
        ...request,
        predict,
        local: { kernel, bandwidth: 60, globalTerms: ['steady'] },
      });
      expectAgrees(prediction.global.fitted.slice(0, 90), global.fitted, 1e-12);
      expectAgrees(prediction.local.fitted.slice(0, 90), local.fitted, 1e-8);
      expect(prediction.local.fitted.filter(Number.isFinite)).toHaveLength(270);
    }));
});

test('the split into shards changes nothing, on a map large enough to need the tree', async () => {
  const runner = {
    concurrency: 7,
    leastWork: 0,
    shardWork: 1e9,
    run: async (shards) => shards.map((shard) => structuredClone(runShard(structuredClone(shard)))),
  };
  const { request } = generateSurface({ family: 'negbin', size: 600, swing: 0.4, seed: 1 });
  const full = { ...request, local: { range: [40, 90], globalTerms: ['steady'], bootstrap: 2 } };
  expect(await runFit(full, { runner })).toEqual(await runFit(full));
});

test('the search finds the least AICc of all bandwidths', async () => {
  const { request } = generateSurface({ family: 'poisson', size: 100, swing: 0.3, seed: 5 });
  const { local } = await runFit({ ...request, local: {} });
  const all = [];
  for (let bandwidth = 10; bandwidth <= 100; bandwidth++)
    all.push((await runFit({ ...request, local: { bandwidth } })).local.aicc);
  expect(local.aicc - Math.min(...all)).toBeLessThan(0.2);
  for (const { bandwidth, score } of local.search.curve)
    expect(Math.abs(score / all[bandwidth - 10] - 1)).toBeLessThan(1e-3);
});

test('the bootstrap finds the coefficient that varies, and an even map is said to be even', async () => {
  const surface = (swing) => generateSurface({ family: 'poisson', size: 120, swing, seed: 2 }).request;
  const { bootstrap } = (await runFit({ ...surface(0.4), local: { bootstrap: 39 } })).local.tests;
  expect(bootstrap.p).toBe(1 / 40);
  expect(bootstrap.coefficients.filter(({ p }) => p <= 0.05).map(({ term }) => term)).toEqual(['varying']);
  const data = surface(0).data.map((row) => ({
    ...row,
    outcome: Math.round(row.expected * Math.exp(0.4 * row.varying)),
  }));
  const even = await runFit({ ...surface(0), data, local: { adaptive: false, bootstrap: 39 } });
  expect(even.local.tests.bootstrap.p).toBeGreaterThan(0.05);
  expect(even.warnings.map(({ code }) => code)).toEqual(['no-local-variation']);
});

test('a run can be cancelled, and too much work is refused before it is done', async () => {
  const request = {
    ...generateSurface({ family: 'negbin', size: 300, swing: 0, seed: 1 }).request,
    local: { bootstrap: 999 },
  };
  const controller = new AbortController();
  const stages = [];
  const onProgress = ({ stage }) => stages.push(stage) && stage === 'bootstrap' && controller.abort();
  await expect(runFit(request, { signal: controller.signal, onProgress })).rejects.toMatchObject({
    name: 'AbortError',
  });
  stages.length = 0;
  await expect(runFit(request, { workLimit: 1e6, onProgress })).rejects.toMatchObject({
    code: 'too-much-work',
  });
  expect(stages).toEqual(['global']);
});
