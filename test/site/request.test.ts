import { areasShape, z } from '#engine/contract';
import { operations } from '#engine/operations';
import { describe, expect, test } from 'vitest';
import { newProject } from '../../site/src/project/project.ts';
import { FIELDS } from '../../site/src/workbench/analysis/fields/index.ts';
import { inFormTerms } from '../../site/src/workbench/analysis/form-terms.ts';
import { analysisOf } from '../../site/src/workbench/analysis/request.ts';

/** Set on the Data step, or beside the options, and so without a field. */
const COLUMN_KEYS = {
  study: ['strata', 'response', 'exposure', 'predictors', 'levels', 'referenceLevels'],
  fit: ['response', 'exposure', 'predictors', 'levels', 'referenceLevels', 'predict'],
  scan: ['cases', 'expected', 'strata'],
  smooth: ['strata', 'response', 'exposure', 'predictors', 'referenceLevels'],
  diagnose: ['response', 'exposure', 'predictors', 'referenceLevels'],
};

const variantsOf = (schema) => schema.anyOf?.flatMap(variantsOf) ?? [schema];

/** Each option's JSON schema, by path. */
function optionsOf(operation) {
  const { properties } = z.toJSONSchema(operations[operation].requestSchema, {
    io: 'input',
    unrepresentable: 'any',
  });
  const own = Object.entries(properties).filter(
    ([key]) => !(key in areasShape) && !COLUMN_KEYS[operation].includes(key),
  );
  const inner = own
    .filter(([key]) => ['local', 'scan', 'smoothing'].includes(key))
    .flatMap(([key, schema]) =>
      Object.entries(variantsOf(schema)[0].properties).map(([name, part]) => [`${key}.${name}`, part]),
    );
  return new Map([...own, ...inner]);
}

describe.for(Object.keys(operations))('the form for %s', (operation) => {
  const fields = FIELDS[operation].flatMap((group) => group.fields);
  const options = optionsOf(operation);

  test('has a field for every option', () => {
    expect(fields.map(({ path }) => path).sort()).toEqual([...options.keys()].sort());
  });

  test("shows the engine's own defaults, and offers all its choices", () => {
    for (const { path, kind, initial, choices } of fields) {
      const schema = options.get(path);
      if (kind !== 'step' && typeof initial !== 'function') expect(initial, path).toEqual(schema.default);
      // Leaving the dispersion out means "estimate".
      const named = variantsOf(schema)
        .flatMap((variant) => variant.enum ?? [])
        .filter((value) => !(path === 'dispersion' && value === 'estimate'));
      if (Array.isArray(choices))
        expect(
          choices.map(({ value }) => value),
          path,
        ).toEqual(expect.arrayContaining(named));
    }
  });
});

const PROFILES = ['cases', 'people', 'rain', 'heat'].map((name) => ({ name, type: 'count', missing: 0 }));

function requestOf(operation, options, columns = {}) {
  const project = newProject('', []);
  Object.assign(
    project.columns,
    { responses: [{ column: 'cases', exposure: 'people' }], predictors: ['rain'] },
    columns,
  );
  return analysisOf({ ...project, operation, options: { [operation]: options } }, PROFILES).request;
}

const COLUMNS = { response: 'cases', exposure: 'people', predictors: ['rain'] };

test('only the options that were changed are sent', () => {
  expect(requestOf('study', { level: 0.05, 'scan.maxAreas': 8 })).toEqual({
    ...COLUMNS,
    scan: { maxAreas: 8 },
  });
  expect(requestOf('fit', {})).toEqual({ ...COLUMNS, family: 'negbin', local: {} });
});

test('an option that no longer applies is not sent', () => {
  expect(requestOf('study', { scan: false, 'scan.maxAreas': 8, expected: 'global' })).toEqual({
    ...COLUMNS,
    scan: false,
  });
  expect(
    requestOf('fit', { family: 'poisson', dispersion: 2, local: false, 'local.kernel': 'boxcar' }),
  ).toEqual({
    ...COLUMNS,
    family: 'poisson',
  });
  const dropped = {
    family: 'zip',
    zeroPredictors: ['heat'],
    'local.globalTerms': ['heat', 'rain', 'dispersion'],
  };
  expect(requestOf('fit', dropped)).toMatchObject({ zeroPredictors: [], local: { globalTerms: ['rain'] } });
});

test('each response keeps its own exposure, and the scan knows expected cases from people', () => {
  const responses = [
    { column: 'cases', exposure: 'people' },
    { column: 'rain', exposure: 'heat' },
  ];
  expect(requestOf('fit', {}, { responses })).toMatchObject({
    family: 'mnb',
    response: ['cases', 'rain'],
    exposure: ['people', 'heat'],
  });
  expect(requestOf('scan', {}, { responses })).toEqual({ cases: 'cases', population: 'people' });
  expect(requestOf('scan', {}, { exposureKind: 'expected' })).toEqual({ cases: 'cases', expected: 'people' });
});

test("a message names the form's fields, but leaves a column of an option's name alone", () => {
  expect(inFormTerms('It is 2 times "expected". Set "expected" to "global" or "exposure".', 'en')).toBe(
    'It is 2 times "expected". Set "Expected cases come from" to "The global model" or "The exposure alone".',
  );
  expect(inFormTerms('"local.bootstrap" menguji "a.b".', 'id')).toBe('"Replikasi bootstrap" menguji "a.b".');
});
