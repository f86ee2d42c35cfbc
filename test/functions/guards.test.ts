import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { unstable_readConfig as readWranglerConfig } from 'wrangler';
import { keysOfJob, resultOfJob, submitJob } from '../support/jobs.ts';
import { startServer } from '../support/server.ts';
import { dengueFit } from './requests.ts';

const deployed = readWranglerConfig({ config: 'wrangler.toml' }).vars;

async function serverWith(options) {
  const started = await startServer(options);
  onTestFinished(started.stop);
  return started;
}

let server;
beforeAll(async () => {
  server = await startServer({ variables: { ...deployed, API_KEYS: 'first-key, second-key' } });
});
afterAll(() => server.stop());

describe('API keys', () => {
  const job = { operation: 'fit', request: dengueFit };

  test.each([
    [undefined, 'key-required'],
    ['Bearer ', 'key-required'],
    ['Bearer first', 'wrong-key'],
    ['Bearer first-key,', 'wrong-key'],
  ])('"Authorization: %s" starts no job', async (authorization, code) => {
    const bucket = await server.bucket('JOBS');
    const before = (await bucket.list()).objects.length;
    const response = await server.post('/api/v1/jobs', job, authorization && { authorization });
    expect(response.status).toBe(401);
    expect(response.headers.get('WWW-Authenticate')).toBe('Bearer');
    expect((await response.json()).error.code).toBe(code);
    expect((await bucket.list()).objects).toHaveLength(before);
  });

  test('any listed key starts a job, whose id is enough to read it', async () => {
    const id = await submitJob(server, 'fit', dengueFit, { Authorization: 'Bearer second-key' });
    expect((await resultOfJob(server, id)).ids).toHaveLength(24);
    expect(await keysOfJob(server, id)).toContain('ending');
  });

  test('as deployed, with no key set, nobody may start a job or publish', async () => {
    const fresh = await serverWith({ variables: deployed });
    expect((await fresh.post('/api/v1/jobs', job, { Authorization: 'Bearer undefined' })).status).toBe(401);
    expect((await (await fresh.fetch('/api/v1/server')).json()).access).toEqual({
      maps: 'closed',
      jobs: 'closed',
    });
    expect((await fresh.post('/api/v1/fit', dengueFit)).status).toBe(200);
  });

  test('opening one service leaves the other behind its key', async () => {
    const half = await serverWith({ variables: { OPEN_ACCESS: 'maps', API_KEYS: 'key' } });
    expect((await (await half.fetch('/api/v1/server')).json()).access).toEqual({ maps: 'open', jobs: 'key' });
    expect((await half.post('/api/v1/jobs', job)).status).toBe(401);
  });
});

test('past the rate limit comes 429 with Retry-After, and reading is counted apart', async () => {
  const limited = await serverWith({ rateLimit: 3 });
  const responses = [];
  // Seven, since the limiter's minute may turn while they are sent.
  for (let sent = 0; sent < 7; sent++) responses.push(await limited.post('/api/v1/fit', dengueFit));
  expect(responses.slice(0, 3).map(({ status }) => status)).toEqual([200, 200, 200]);
  const refused = responses.find(({ status }) => status === 429);
  expect(refused.headers.get('Retry-After')).toBe('60');
  expect(refused.headers.get('Access-Control-Allow-Origin')).toBe('*');
  expect((await refused.json()).error.code).toBe('rate-limited');
  expect((await limited.fetch('/api/v1/server')).status).toBe(200);
});

test('another origin may send JSON with a key', async () => {
  const { status, headers } = await server.fetch('/api/v1/jobs', {
    method: 'OPTIONS',
    headers: {
      Origin: 'http://127.0.0.1:1',
      'Access-Control-Request-Method': 'POST',
      'Access-Control-Request-Headers': 'authorization,content-type',
    },
  });
  expect(status).toBe(204);
  expect(headers.get('Access-Control-Allow-Origin')).toBe('*');
  expect(headers.get('Access-Control-Allow-Headers')).toBe('authorization,content-type');
  expect(headers.has('Access-Control-Allow-Credentials')).toBe(false);
});

test('neither a result nor a refusal may be kept, run or framed', async () => {
  for (const request of [dengueFit, {}]) {
    const { headers } = await server.post('/api/v1/fit', request);
    expect(Object.fromEntries(headers)).toMatchObject({
      'access-control-allow-origin': '*',
      'cache-control': 'no-store',
      'content-security-policy': "default-src 'none'; frame-ancestors 'none'",
      'content-type': 'application/json',
      'x-content-type-options': 'nosniff',
    });
  }
});

test('the wrong method gets 405 and the right ones', async () => {
  const response = await server.fetch('/api/v1/fit');
  expect([response.status, response.headers.get('Allow')]).toEqual([405, 'POST']);
  expect((await server.post('/api/v1/jobs/1', {})).headers.get('Allow')).toBe('GET, DELETE');
  expect((await server.fetch('/api/v1/jobs/%E0%A4%A')).status).toBe(404);
});

test('neither logs nor answers hold user data or the cause of a failure', async () => {
  const wrapper = `
    import worker from './index.js';
    export * from './index.js';
    const JOBS = { put: () => Promise.reject(new TypeError('cannot store\\n    at Rahasia')) };
    export default { ...worker, fetch: (request, env) => worker.fetch(request, { ...env, JOBS }) };`;
  const broken = await serverWith({ wrapper, expectFailures: true });
  await broken.post(
    '/api/v1/fit?Rahasia',
    { ...dengueFit, response: 'Rahasia' },
    { Authorization: 'Rahasia' },
  );
  await broken.fetch('/api/v1/jobs/Rahasia');
  await broken.fetch('/Rahasia');
  const response = await broken.post('/api/v1/jobs', { operation: 'fit', request: dengueFit });
  expect(response.status).toBe(500);
  expect(await response.text()).not.toMatch(/Rahasia|TypeError/);
  await expect.poll(() => broken.logs, { timeout: 30_000 }).toHaveLength(5);
  expect(broken.logs).toContain(
    '{"method":"GET","route":"/api/v1/jobs/:id","status":404,"code":"not-found"}',
  );
  expect(broken.logs.join()).toContain('TypeError');
  expect(broken.logs.join()).not.toMatch(/Rahasia|Pacitan|127\.0\.0\.1/);
});
