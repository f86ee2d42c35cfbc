import { operations } from '#engine/operations';
import { expect, test } from 'vitest';
import { equationsOf } from '../../site/src/workbench/results/equations.ts';
import { fitStatements } from '../../site/src/workbench/results/findings/fit.ts';
import { readData, readRows } from '../support/data.ts';

const fit = (name, request) => operations.fit.run({ data: readData(name), ...request });
const logistic = (value) => 1 / (1 + Math.exp(-value));

/** The right-hand sides, worked out for a row as a reader would. */
const evaluate = (equations, row) =>
  equations.map(({ terms }) =>
    terms.reduce((sum, { name, estimate }) => sum + estimate * (name ? row[name] : 1), 0),
  );

test("an area's zero-inflated equations give its fitted value", async () => {
  const result = await fit('simulated-zeros.csv', {
    ...{ family: 'zip', response: 'cases', exposure: 'population', predictors: ['sanitation', 'altitude'] },
    local: { bandwidth: 200 },
  });
  const row = readRows('simulated-zeros')[7];
  const equations = equationsOf(result, 'zero', { model: result.local, area: 7 });
  expect(equations.map(({ left }) => left)).toEqual(['ln(cases / population)', 'logit P(zero)']);
  const [mean, zero] = evaluate(equations, row);
  expect((1 - logistic(zero)) * row.population * Math.exp(mean)).toBeCloseTo(result.local.fitted[7], 6);
});

test('each response has its own equation and exposure', async () => {
  const result = await fit('st-louis-homicides.csv', {
    ...{ family: 'mnb', response: ['deaths79', 'deaths88'], exposure: ['person_years79', 'person_years88'] },
    predictors: ['deprivation'],
  });
  const [row] = readRows('st-louis-homicides');
  const equations = equationsOf(result, '');
  expect(equations[1].left).toBe('ln(deaths88 / person_years88)');
  expect(row.person_years88 * Math.exp(evaluate(equations, row)[1])).toBeCloseTo(
    result.global.fittedByResponse[1][0],
    6,
  );
});

test('ordinal equations give the chances, and the findings the direction that the counts show', async () => {
  const predictors = ['professional', 'homeowners', 'elderly', 'unemployment'];
  const ordinal = await fit('tokyo-mortality.csv', {
    family: 'ordinal',
    response: 'risk',
    levels: ['low', 'medium', 'high'],
    predictors,
  });
  const equations = equationsOf(ordinal, '');
  expect(equations.map(({ left }) => left)).toEqual(['logit P(risk ≤ low)', 'logit P(risk ≤ medium)']);
  const [low, , high] = ordinal.global.probabilities.map(([first]) => first);
  expect(evaluate(equations, readRows('tokyo-mortality')[0]).map(logistic)).toEqual([
    expect.closeTo(low, 8),
    expect.closeTo(1 - high, 8),
  ]);

  const counts = await fit('tokyo-mortality.csv', {
    family: 'poisson',
    response: 'deaths',
    exposure: 'expected',
    predictors,
  });
  for (const result of [ordinal, counts]) {
    const about = (column) =>
      fitStatements(result).find((statement) => statement.term?.term === column).text.en;
    expect([about('elderly'), about('professional')]).toEqual([
      expect.stringContaining('a rise'),
      expect.stringContaining('a fall'),
    ]);
  }
});
