import { strToU8, zipSync } from 'fflate';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { readData } from '../support/data.ts';
import { resultOfJob } from '../support/jobs.ts';
import { startServer } from '../support/server.ts';
import { dengueFit, inline } from './requests.ts';

let server;
beforeAll(async () => void (server = await startServer()));
afterAll(() => server.stop());

async function send(route, fields) {
  const body = new FormData();
  for (const [name, value] of fields) body.append(name, value);
  const response = await server.fetch(`/api/v1/${route}`, { method: 'POST', body });
  return { status: response.status, ...(await response.json()) };
}

const { data, ...options } = dengueFit;
const table = ['data', new File([data], 'dengue.csv')];
const request = ['request', JSON.stringify(options)];
const basics = [table, ['id', 'id'], ['family', 'negbin'], ['response', 'cases']];

test.each([
  ['one JSON field', [table, request]],
  ['a JSON file', [table, ['request', new File([request[1]], 'request.json')]]],
  ['a list with commas', [...basics, ['predictors', 'density, larva_free']]],
  ['a repeated field', [...basics, ['predictors', 'density'], ['predictors', 'larva_free']]],
  ['a JSON list', [...basics, ['predictors', '["density","larva_free"]']]],
])('options given as %s fit as JSON does', async (_, fields) => {
  expect(await send('fit', fields)).toEqual({ status: 200, ...(await inline(server, 'fit', dengueFit)) });
});

test('each field is read as its option needs', async () => {
  const { settings } = await send('fit', [
    ['data', new File([data.replace('cases', '2013')], 'dengue.csv')],
    ['family', 'poisson'],
    ['response', '2013'],
    ['predictors', 'density'],
    ['level', '0.1'],
    ['local', '{"bandwidth":20}'],
  ]);
  expect(settings).toMatchObject({
    response: '2013',
    predictors: ['density'],
    level: 0.1,
    local: { bandwidth: 20 },
  });
});

test('a UTF-16 table with decimal commas and zipped boundaries give the clean result', async () => {
  const [csv, geojson] = [readData('nc-sids.csv'), readData('nc-sids.geojson')];
  const european = Buffer.from(`\uFEFF${csv.replaceAll(',', ';').replaceAll('.', ',')}`, 'utf16le');
  const asked = { id: 'id', response: 'deaths74', predictors: ['births74', 'nonwhite74'] };
  const result = await send('diagnose', [
    ['files', new File([european], 'kasus.csv')],
    ['files', new File([zipSync({ 'batas.geojson': strToU8(geojson) })], 'batas.zip')],
    ['request', JSON.stringify(asked)],
  ]);
  const clean = await inline(server, 'diagnose', { ...asked, data: csv, boundaries: JSON.parse(geojson) });
  expect(result).toMatchObject({ vif: clean.vif, moran: clean.moran });
});

test('a warning about a file comes with the result', async () => {
  const legacy = Buffer.from(data.replace('Pacitan', 'Pacitán'), 'latin1');
  const { warnings } = await send('fit', [['data', new File([legacy], 'dengue.csv')], request]);
  expect(warnings[0].message).toContain('dengue.csv');
});

test('new places can be a file of their own', async () => {
  const places = data.split('\n').slice(0, 3).join('\n');
  const result = await send('fit', [table, request, ['predict', new File([places], 'new.csv')]]);
  expect(result.prediction).toEqual(
    (await inline(server, 'fit', { ...dengueFit, predict: places })).prediction,
  );
});

test('a job takes the same form, with its operation', async () => {
  const { status, id } = await send('jobs', [['operation', 'fit'], table, request]);
  expect(status).toBe(202);
  expect(await resultOfJob(server, id)).toEqual(await inline(server, 'fit', dengueFit));
});

const zipBomb = zipSync({ 'large.csv': new Uint8Array(20_000_000).fill(49) });

test.each([
  ['no table', [request], 400, /"data" is missing/],
  ['a mistyped field', [...basics, ['predictor', 'density']], 400, /Did you mean "predictors"/],
  ['a field named __proto__', [...basics, ['__proto__', '{}']], 400, /no option "__proto__"/],
  ['a word for a number', [...basics, ['level', 'high']], 400, /"level" is "high"/],
  ['a wrong reading option', [...basics, ['headerRow', '0']], 400, /"headerRow" is 0/],
  ['options that are not JSON', [table, ['request', 'family=negbin']], 400, /not valid JSON/],
  ['an option given twice', [table, request, ['family', 'zip']], 400, /"family" in two ways/],
  ['a table given twice', [table, ['request', JSON.stringify(dengueFit)]], 400, /"data" in two ways/],
  ['a broken workbook', [['data', new File(['PK\x03\x04broken'], 'a.xlsx')], request], 422, /a\.xlsx/],
  ['a zip that unfolds too far', [['data', new File([zipBomb], 'a.zip')], request], 413, /api\/v1\/jobs/],
])('%s is refused', async (_, fields, status, message) => {
  expect(await send('fit', fields)).toMatchObject({
    status,
    error: { message: expect.stringMatching(message) },
  });
});
