import { expect, test } from 'vitest';
import { fitResultSchema } from '../../shared/src/contract/fit.ts';
import { runFit } from '../../shared/src/regression/fit.ts';
import { departures, referenceCases } from '../support/reference.ts';
import { nonFinitePaths } from '../support/results.ts';

const cases = referenceCases('fit-');

test.each(cases)('$name', async ({ request, expect: expected, tolerance }) => {
  const result = await runFit(request);
  expect(departures(result, expected, tolerance).slice(0, 5)).toEqual([]);
  expect(nonFinitePaths(result)).toEqual([]);
  expect(fitResultSchema.parse(result)).toEqual(result);
});

const withGivenBandwidth = cases.filter(({ request }) => typeof request.local.bandwidth === 'number');
const byOptimizer = withGivenBandwidth.flatMap((item) =>
  ['bfgs', 'nelder-mead', ...(item.request.family.startsWith('zi') ? ['em'] : [])].map((optimizer) => ({
    ...item,
    optimizer,
  })),
);

test.each(byOptimizer)('$optimizer reaches the same maximum in $name', async ({ request, optimizer }) => {
  const [newton, other] = [await runFit(request), await runFit({ ...request, optimizer })];
  expect(other.global.logLik).toBeCloseTo(newton.global.logLik, 8);
  expect(other.local.status).toEqual(newton.local.status);
  const gapsInErrors = newton.local.coefficients.flatMap(({ estimate, se }, term) =>
    estimate.map((value, area) => Math.abs(other.local.coefficients[term].estimate[area] - value) / se[area]),
  );
  expect(Math.max(...gapsInErrors)).toBeLessThan(1e-4);
  expect(Math.max(...other.local.iterations)).toBeGreaterThan(Math.max(...newton.local.iterations));
});
