import { operations } from '#engine/operations';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { departures, referenceCases } from '../support/reference.ts';
import { startServer } from '../support/server.ts';
import { badRequests } from './bad-requests.ts';
import {
  dengueFit,
  departuresFromNode,
  localFit,
  newYorkScan,
  sidsSmooth,
  simulatedTable,
} from './requests.ts';

let server;
beforeAll(async () => void (server = await startServer()));
afterAll(() => server.stop());

test.each(referenceCases())(
  '$name passes over HTTP',
  async ({ route, request, expect: expected, tolerance }) => {
    const response = await server.post(`/api/v1/${route}`, request);
    const result = await response.json();
    expect(result.error).toBeUndefined();
    expect(departures(result, expected, tolerance)).toEqual([]);
    expect(operations[route].resultSchema.safeParse(result).error).toBeUndefined();
  },
);

test.each([
  ['scan', { ...newYorkScan, maxAreas: 8, replicates: 199, seed: 42 }],
  ['fit', { ...dengueFit, local: { bandwidth: 20, bootstrap: 19 }, seed: 42 }],
  ['smooth', sidsSmooth],
  ['study', { ...dengueFit, family: undefined }],
])('%s gives the same result inline and in workerd', async (operation, request) => {
  const sent = JSON.parse(JSON.stringify(request));
  const response = await server.post(`/api/v1/${operation}`, sent);
  expect(await departuresFromNode(await response.json(), operation, sent)).toEqual([]);
});

test('JSON is read with a byte order mark, and whatever type it declares', async () => {
  const response = await server.fetch('/api/v1/fit', {
    method: 'POST',
    headers: { 'Content-Type': 'application/x-www-form-urlencoded' },
    body: `\uFEFF${JSON.stringify(dengueFit)}`,
  });
  expect((await response.json()).ids).toHaveLength(24);
});

describe('bad input', () => {
  test.each(badRequests)('$name gets $status', async ({ path, body, headers, status, error }) => {
    const response = await server.fetch(path, { method: 'POST', body, headers });
    const answer = await response.json();
    expect(answer).toMatchObject({ error: { ...error, translations: { id: expect.any(String) } } });
    expect(response.status).toBe(status);
    expect(JSON.stringify(answer)).not.toMatch(/index\.js|NaN|undefined/);
  });

  test('a refusal is the same as the library gives', async () => {
    const request = { ...dengueFit, response: 'healthy_houses' };
    const refusal = await operations.fit.run(request).catch((error) => error.toJSON());
    expect(refusal).toMatchObject({ column: 'healthy_houses', row: 2 });
    expect(await (await server.post('/api/v1/fit', request)).json()).toEqual({ error: refusal });
  });
});

describe('too much for one request', () => {
  const expectPointerToJobs = async (response, code) => {
    const { error } = await response.json();
    expect(error).toMatchObject({ code, message: expect.stringContaining('POST /api/v1/jobs') });
    expect(response.status).toBe(413);
  };

  test('work is refused on its estimate', async () => {
    const request = localFit(400, 400);
    request.local.bootstrap = 9999;
    await expectPointerToJobs(await server.post('/api/v1/fit', request), 'too-much-work');
  });

  test('a scan is refused when its search outgrows its estimate', async () => {
    const workLimit = 12_000;
    const table = { data: simulatedTable(300), cases: 'cases', population: 'population' };
    const request = { ...table, maxAreas: 30, replicates: 1, overdispersion: 'ignore' };
    const stages = [];
    const onProgress = ({ stage }) => stages.push(stage);
    await operations.scan.run(request, { workLimit, onProgress }).catch(() => {});
    expect(stages, 'the estimate lets the search start').toContain('scan');
    const strict = await startServer({ variables: { REQUEST_WORK_LIMIT: workLimit } });
    onTestFinished(strict.stop);
    await expectPointerToJobs(await strict.post('/api/v1/scan', request), 'too-much-work');
  });

  test('a body is refused on its declared length, and also when it declares none', async () => {
    const body = JSON.stringify({ data: 'x'.repeat(9_000_000) });
    const chunked = { method: 'POST', body: new Blob([body]).stream(), duplex: 'half' };
    for (const request of [{ method: 'POST', body }, chunked]) {
      // A body that is left unread costs its connection, which fetch would otherwise hand to the next request.
      const own = await startServer();
      onTestFinished(own.stop);
      await expectPointerToJobs(await own.fetch('/api/v1/fit', request), 'body-too-large');
    }
  });

  test('a small body is refused if parsing it would fill the memory', async () => {
    const body = `{"data":[${'{},'.repeat(2_000_000)}{}]}`;
    await expectPointerToJobs(await server.fetch('/api/v1/fit', { method: 'POST', body }), 'too-much-memory');
  });

  test('a table is refused if its result would fill the memory', async () => {
    await expectPointerToJobs(await server.post('/api/v1/fit', localFit(40_000, 30)), 'too-much-memory');
  });
});
