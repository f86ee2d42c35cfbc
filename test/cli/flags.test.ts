import { operations } from '#engine/operations';
import { describe, expect, test } from 'vitest';
import { flagsOf } from '../../shared/cli/flags/flag.ts';
import { applyFlags, parseWords } from '../../shared/cli/flags/parse.ts';
import { operationHelp } from '../../shared/cli/help.ts';
import { mapSchema, outputSchema, sourceSchema } from '../../shared/cli/options.ts';
import { refusalOf } from '../support/results.ts';

function requestOf(operation, words, base = {}) {
  const flags = flagsOf(operations[operation].requestSchema);
  const { given } = parseWords(typeof words === 'string' ? words.split(' ') : words, flags, operation);
  return applyFlags(base, flags, given);
}

describe.each(Object.keys(operations))('%s', (operation) => {
  const { requestSchema } = operations[operation];
  const flags = flagsOf(requestSchema);

  test('every option has a flag of its own, which the help lists', () => {
    expect(new Set(flags.map(({ path }) => path[0]))).toEqual(new Set(Object.keys(requestSchema.shape)));
    const names = [...flags, ...[sourceSchema, outputSchema, mapSchema].flatMap(flagsOf)].map(
      ({ name }) => name,
    );
    expect(new Set([...names, 'help', 'version']).size).toBe(names.length + 2);
    const help = operationHelp(operation);
    for (const name of names) expect(help).toMatch(new RegExp(`--(\\[no-\\])?${name}\\s`));
  });
});

test.each([
  ['fit', '--predictors a,b --predictors c', { predictors: ['a', 'b', 'c'] }],
  ['fit', '--predictors a', { predictors: ['a'] }],
  ['fit', ['--predictors', '["a, b","c"]'], { predictors: ['a, b', 'c'] }],
  ['fit', '--zero-predictors=', { zeroPredictors: [] }],
  ['fit', '--response 2019 --exposure a,b', { response: '2019', exposure: ['a', 'b'] }],
  ['fit', '--cuts -1,0.5,2e3 --levels 1,2', { cuts: [-1, 0.5, 2000], levels: ['1', '2'] }],
  ['fit', '--local', { local: {} }],
  ['fit', '--bandwidth 40 --no-adaptive', { local: { bandwidth: 40, adaptive: false } }],
  ['fit', '--bandwidth cv --local', { local: { bandwidth: 'cv' } }],
  ['fit', '--lon a --lat b', { location: { lon: 'a', lat: 'b' } }],
  ['fit', '--reference-levels zone=north,age=0-4', { referenceLevels: { zone: 'north', age: '0-4' } }],
  ['scan', '--matches 01=A,02=', { matches: { '01': 'A', '02': null } }],
  [
    'scan',
    '--separator tab --sheet 2023 --keep-totals',
    { separator: '\t', sheet: '2023', keepTotals: true },
  ],
  ['scan', '--seed 0x10 --replicates=', { seed: '0x10', replicates: '' }],
  ['study', '--no-scan --no-local', { scan: false, local: false }],
  [
    'study',
    '--max-areas 9 --family zip --smoothing-family zinb',
    { scan: { maxAreas: 9 }, family: 'zip', smoothing: { family: 'zinb' } },
  ],
  ['study', '--expected-column e', { expected: { column: 'e' } }],
])('%s %s', (operation, words, request) => {
  expect(requestOf(operation, words)).toEqual(request);
});

test("flags add to a request's steps, and replace its location", () => {
  const base = { local: { kernel: 'gaussian', bandwidth: 9 }, location: { x: 'a', y: 'b' }, scan: false };
  expect(requestOf('study', '--bandwidth cv --lon c --lat d --scan', base)).toEqual({
    local: { kernel: 'gaussian', bandwidth: 'cv' },
    location: { lon: 'c', lat: 'd' },
    scan: {},
  });
  expect(requestOf('fit', '--no-local', base).local).toBeUndefined();
});

test.each([
  ['--predictor a', 'Did you mean --predictors?'],
  ['--maxAreas 9', 'Did you mean --max-areas?'],
  ['-response a', 'no flag "-response". Did you mean --response?'],
  ['--constructor', 'no flag "--constructor"'],
  ['--response --exposure e', '--response needs a value'],
  ['--seed', '--seed needs a value'],
  ['--local=no', '--local takes no value'],
  ['--seed 1 --seed 2', '--seed is given twice'],
  ['--local --no-local', '--local is given twice'],
  ['--no-local --kernel gaussian', '--no-local and --kernel contradict'],
  ['--expected global --expected-column e', '--expected and --expected-column contradict'],
  ['--reference-levels north', 'NAME=VALUE'],
])('refuses %s', async (words, message) => {
  expect((await refusalOf(() => requestOf('study', words))).message).toContain(message);
});
