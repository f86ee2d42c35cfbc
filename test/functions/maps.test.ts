import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { prepareMap } from '#engine/maps';
import { readRows } from '../support/data.ts';
import { carolinaMap, gridMap, numeric } from '../support/maps.ts';
import { startServer } from '../support/server.ts';

const KEY = { Authorization: 'Bearer secret' };
let server;
let bucket;

beforeAll(async () => {
  server = await startServer({ variables: { OPEN_ACCESS: '', API_KEYS: 'secret' } });
  bucket = await server.bucket('MAPS');
});
afterAll(() => server.stop());

const small = (more = {}, layer = {}) =>
  gridMap([numeric('cases', [0, 2, 3, 12], { relation: 'count', ...layer })], more);
const post = (map, headers = KEY) => server.post('/api/v1/maps', map, headers);
const publish = async (map) => (await post(map)).json();
const send = (method, id, headers, map) =>
  server.fetch(`/api/v1/maps/${id}`, { method, headers, body: map && JSON.stringify(map) });
const storedText = async (id) => (await bucket.get(`maps/${id}.json`)).text();
const storedCount = async () => (await bucket.list()).objects.length;

test('stores what the browser would preview, with the token only as a hash', async () => {
  const response = await post(carolinaMap());
  const { id, token, urls, warnings } = await response.json();
  expect([response.status, response.headers.get('Location')]).toEqual([201, urls.data]);
  expect(id).toMatch(/^[\da-f]{32}$/);
  const stored = await storedText(id);
  expect(JSON.parse(stored)).toEqual(prepareMap(carolinaMap()).map);
  expect(await (await fetch(urls.data)).text()).toBe(stored);
  const { customMetadata } = await bucket.head(`maps/${id}.json`);
  expect(customMetadata).toEqual({ tokenHash: createHash('sha256').update(token).digest('hex') });
  const few = readRows('nc-sids').filter(({ deaths74 }) => deaths74 >= 1 && deaths74 <= 4);
  expect(warnings[0].ids).toEqual(few.map((row) => row.id).sort());
  expect(await storedText((await publish(JSON.parse(stored))).id)).toBe(stored);
});

test('nothing stored or served changes when the small counts do', async () => {
  const changed = carolinaMap();
  const [{ values, details }, births] = changed.layers;
  changed.counts[0].forEach((count, area) => {
    if (count < 1 || count > 4) return;
    details[0].values[area] = 5 - count;
    values[area] = (1000 * (5 - count)) / births.values[area];
  });
  const served = async (map) => {
    const { id, urls } = await publish(map);
    const responses = await Promise.all(Object.values(urls).map((url) => fetch(url)));
    expect(responses.map(({ status }) => status)).toEqual(responses.map(() => 200));
    expect(responses.some(({ headers }) => headers.has('Set-Cookie'))).toBe(false);
    const texts = await Promise.all(responses.map((response) => response.text()));
    return [await storedText(id), ...texts].map((text) => text.replaceAll(id, 'ID'));
  };
  expect(changed).not.toEqual(carolinaMap());
  expect(await served(changed)).toEqual(await served(carolinaMap()));
});

test('a wrong token or key changes nothing', async () => {
  const [{ id, token }, other] = [await publish(small()), await publish(small())];
  const [before, count] = [await storedText(id), await storedCount()];
  const update = small({ title: 'Changed' });
  const attempts = [
    await post(update, {}),
    await post(update, { Authorization: 'Bearer guess' }),
    await send('PUT', id, { 'Map-Token': token, Authorization: 'Bearer guess' }, update),
    await send('PUT', id, KEY, update),
    await send('PUT', id, { ...KEY, 'Map-Token': other.token }, update),
    await send('DELETE', id, KEY),
    await send('DELETE', id, { 'Map-Token': other.token }),
    await send('PUT', id, { ...KEY, 'Map-Token': token }, { ...update, layers: [] }),
  ];
  expect(attempts.map(({ status }) => status)).toEqual([401, 401, 401, 403, 403, 403, 403, 400]);
  expect([await storedText(id), await storedCount()]).toEqual([before, count]);
});

test('the token updates a map, and then withdraws it from every address', async () => {
  const { id, token, urls } = await publish(small());
  const headers = { ...KEY, 'Map-Token': token };
  const first = await fetch(urls.data);
  expect(first.headers.get('Cache-Control')).toBe('no-cache');
  const again = () => fetch(urls.data, { headers: { 'If-None-Match': first.headers.get('ETag') } });
  expect((await again()).status).toBe(304);
  expect((await again()).headers.get('Access-Control-Allow-Origin')).toBe('*');
  expect(await (await send('PUT', id, headers, small({ title: 'New' }))).json()).not.toHaveProperty('token');
  expect(await (await again()).json()).toMatchObject({
    title: 'New',
    layers: [{ values: [0, null, null, 12] }],
  });

  expect((await send('DELETE', id, { 'Map-Token': token })).status).toBe(204);
  for (const url of Object.values(urls)) expect((await fetch(url)).status).toBe(404);
  expect((await send('PUT', id, headers, small())).status).toBe(404);
  expect(await bucket.head(`maps/${id}.json`)).toBeNull();
});

test('a stored map of format 1 opens', async () => {
  const id = '1'.repeat(32);
  const fixture = readFileSync(new URL('../fixtures/maps/format-1.json', import.meta.url), 'utf8');
  await bucket.put(`maps/${id}.json`, fixture);
  const text = async (path) => (await server.fetch(`/api/v1/maps/${id}${path}`)).text();
  expect(await text('')).toBe(fixture);
  expect(await text('/map.svg')).toContain('yang tertinggi ada di Utara (12,5)');
  expect(await text('/map.svg?layer=kind&lang=en')).toContain('Low: 2 areas.');
  expect(await text('/map.csv?layer=rate&lang=en')).toContain('1,Utara,12.5,9.1,16.8,44,No');
  expect(await text('/map.html')).toContain('<th scope="row">Timur</th><td>Disembunyikan</td>');
  expect((await post(JSON.parse(fixture))).status).toBe(201);
});

test('a map of dots is stored with its coastline', async () => {
  const rows = readRows('east-java-dengue');
  const areas = rows.map(({ id, lon, lat }) => ({ id, point: [lon, lat] }));
  const { id } = await publish({
    areas,
    layers: [
      numeric(
        'cases',
        rows.map((row) => row.cases),
        { relation: 'count' },
      ),
    ],
  });
  const stored = await storedText(id);
  expect(JSON.parse(stored).land.coordinates.length).toBeGreaterThan(2);
  expect(stored.length).toBeLessThan(50_000);
});

test('oEmbed describes only this server’s maps, within the size asked', async () => {
  const { urls } = await publish(small({ title: { en: 'Cases', id: 'Kasus' } }));
  const ask = (query) => server.fetch(`/api/v1/oembed?${new URLSearchParams(query)}`);
  const answer = await (await ask({ url: `${urls.page}?lang=id`, maxwidth: 400, maxheight: 500 })).json();
  expect(answer).toMatchObject({ version: '1.0', type: 'rich', title: 'Kasus', width: 400, height: 500 });
  expect(answer.html).toContain(`src="${urls.page}?lang=id"`);
  expect((await ask({ url: urls.page, format: 'xml' })).status).toBe(501);
  expect((await ask({ url: urls.data })).status).toBe(404);
  expect((await ask({})).status).toBe(400);
});

test('only the iframe page may be framed', async () => {
  const { urls } = await publish(small());
  for (const [name, url] of Object.entries(urls)) {
    const policy = (await fetch(url)).headers.get('Content-Security-Policy');
    expect(policy).toContain(name === 'page' ? 'frame-ancestors *' : "frame-ancestors 'none'");
    expect(policy).not.toContain('unsafe');
  }
});

const one = (area) => ({ areas: [{ id: '1', ...area }], layers: [numeric('x', [7], { relation: 'count' })] });

test.each([
  [small({ data: 'id,cases' }), 400, /no option "data"/],
  [{ ...small(), layers: [numeric('x', [1])] }, 400, /"layers\[0\].values" has 1 entries, but there are 4/],
  [small({}, { values: [1, 2, -3, 4] }), 400, /cannot be negative/],
  [small({}, { kind: 'pie' }), 400, /"layers\[0\].kind" is "pie", but must be "numeric" or "categorical"/],
  [small({}, { kind: 'categorical', categories: [{ label: 'a' }] }), 400, /holds 2, but must hold positions/],
  [small({}, { outlines: [{ label: 'c', ids: ['9'] }] }), 400, /"9", which is not the id/],
  [small({}, { relation: 'derived' }), 422, /does not say what the counts are/],
  [small({ format: 2 }), 400, /"format" is 2/],
  [one({}), 400, /nothing to draw/],
  [one({ point: [378906, 17310] }), 400, /not a longitude and a latitude/],
  [one({ point: [1, 1], properties: { cases: 2 } }), 400, /no option "areas\[0\].properties"/],
  [one({ boundary: { type: 'Polygon', coordinates: [[1, 2]] } }), 400, /GeoJSON coordinates/],
  [{ ...one({}), areas: [{ id: 'a' }, { id: 'a' }] }, 400, /"a" more than once/],
])('refuses bad map %#, and stores nothing', async (map, status, message) => {
  const count = await storedCount();
  const response = await post(map);
  expect((await response.json()).error.message).toMatch(message);
  expect([response.status, await storedCount()]).toEqual([status, count]);
});

test('the OpenAPI document lists the routes', async () => {
  const { paths } = await (await server.fetch('/api/v1/openapi.json')).json();
  expect(Object.keys(paths['/api/v1/maps/{id}'])).toEqual(['get', 'put', 'delete']);
  expect(paths['/api/v1/maps'].post.responses).toHaveProperty('201');
});
