import { operations } from '#engine/operations';
import { areaTable, formatCell, summaryTables } from '#engine/results';
import { expect, test } from 'vitest';
import { readExamples } from '../support/examples.ts';

const examples = await readExamples();
const requestOf = (key) => examples.find((example) => example.key === key).request;
const outcomeOf = async (operation, request) => ({
  operation,
  result: await operations[operation].run(request),
});
const columnOf = ({ columns }, name) => columns.find((column) => column.name === name).values;

test.each(examples)('$key runs, and flattens to whole tables', async ({ operation, request }) => {
  const quick = operation === 'study' ? { scan: { replicates: 19 } } : { replicates: 19 };
  const outcome = await outcomeOf(operation, { ...request, ...quick });
  const { ids, columns } = areaTable(outcome);
  expect(new Set(columns.map(({ name }) => name)).size).toBe(columns.length);
  expect(columnOf({ columns }, 'observed').filter(Number.isFinite)).toHaveLength(ids.length);
  const tables = summaryTables(outcome);
  expect(new Set(tables.map(({ key }) => key)).size).toBe(tables.length);
  for (const { columns, rows } of tables) {
    const texts = rows.flatMap((row) => columns.map(({ kind }, index) => formatCell(row[index], kind, 'id')));
    expect(texts.join()).not.toMatch(/undefined|NaN|object/);
  }
});

test("a local fit's figures land in the right rows and columns", async () => {
  const outcome = await outcomeOf('fit', {
    ...requestOf('st-louis-homicides'),
    family: 'mnb',
    local: { bandwidth: 60 },
  });
  const { ids, local } = outcome.result;
  const term = local.coefficients.find(
    ({ response, term }) => response === 'deaths84' && term === 'deprivation',
  );
  const roster = ['left-out', ...ids.toReversed()];
  const table = areaTable(outcome, { ids: roster, names: roster });
  expect(columnOf(table, 'deaths84_deprivation_se')).toEqual([null, ...term.se.toReversed()]);
  expect(columnOf(table, 'local_fitted_deaths88')).toEqual([null, ...local.fittedByResponse[2].toReversed()]);
  expect(roster.filter((_, row) => columnOf(table, 'local_group')[row] === 1).reverse()).toEqual(
    local.groups[0].ids,
  );

  const { rows } = summaryTables(outcome).find(({ key }) => key === 'local-coefficients');
  const [, least, , median, , most, significant] = rows.find(([name]) => name.en === 'deaths84: deprivation');
  const sorted = term.estimate.toSorted((a, b) => a - b);
  expect([least, most]).toEqual([sorted[0], sorted[77]]);
  expect(median).toBeCloseTo((sorted[38] + sorted[39]) / 2, 12);
  const grouped = local.groups.filter(({ terms }) =>
    terms.some((name) => /deaths84.*deprivation/.test(name)),
  );
  expect(significant).toBe(grouped.flatMap((group) => group.ids).length);
});

test('a cluster marks its own areas, and no adjusted p is shown where there is none', async () => {
  const outcome = await outcomeOf('scan', {
    ...requestOf('ny-leukemia'),
    replicates: 19,
    overdispersion: 'ignore',
  });
  const table = areaTable(outcome);
  expect(table.ids.filter((_, row) => columnOf(table, 'cluster')[row] === 2)).toEqual(
    outcome.result.clusters[1].ids,
  );
  expect(JSON.stringify([table.columns, summaryTables(outcome)])).not.toMatch(/overdispersed|Adjusted/);
});

test.each([
  [-1234.56, 'number', '-1,234.6', '-1.234,6'],
  [0.012345678, 'number', '0.01235', '0,01235'],
  [999.96, 'number', '1,000', '1.000'],
  [2e-7, 'number', '2.00e-7', '2,00e-7'],
  [0, 'p', '<0.0001', '<0,0001'],
  [0.9997, 'share', '>99.9%', '>99,9%'],
  [null, 'p', '–', '–'],
])('%s as a %s', (cell, kind, english, indonesian) => {
  expect(['en', 'id'].map((language) => formatCell(cell, kind, language))).toEqual([english, indonesian]);
});
