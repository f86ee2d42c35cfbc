import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { localFitTask } from '../../shared/src/regression/run-pass.ts';
import { scanReplicatesTask } from '../../shared/src/scan/monte-carlo/replicates.ts';
import { followJob, keysOfJob, resultOfJob, submitJob } from '../support/jobs.ts';
import { startServer } from '../support/server.ts';
import { alwaysFailing, failingAndRepeating, restarting, stalling } from './faults.ts';
import { dengueFit, departuresFromNode, inline, localFit, newYorkScan } from './requests.ts';

const HOUR = 3_600_000;
const longScan = { ...newYorkScan, maxAreas: 10, replicates: 9999 };
const largeFit = localFit(10_000, 200);
const hasProgressed = ({ progress }) => progress?.done > 0;

async function serverWith(options) {
  const started = await startServer({ expectFailures: true, ...options });
  onTestFinished(started.stop);
  return started;
}

async function refusalOfResult(server, id) {
  const response = await server.fetch(`/api/v1/jobs/${id}/result`);
  return [response.status, (await response.json()).error.code];
}

let server;
beforeAll(async () => void (server = await startServer()));
afterAll(() => server.stop());

describe('a job equals the inline result', () => {
  let expected;
  beforeAll(
    async () =>
      void (expected = [await inline(server, 'fit', largeFit), await inline(server, 'scan', longScan)]),
  );

  // Submitted together, so that their shards and coordinators interleave in one isolate.
  async function runBoth(on) {
    const ids = [await submitJob(on, 'fit', largeFit), await submitJob(on, 'scan', longScan)];
    for (const [index, id] of ids.entries()) expect(await resultOfJob(on, id)).toEqual(expected[index]);
    return ids;
  }

  test('for 10,000 local NB fits and 9,999 replicates, and keeps only that result', async () => {
    for (const id of await runBoth(server)) {
      await expect.poll(() => keysOfJob(server, id), { timeout: 30_000 }).toEqual(['ending', 'record']);
    }
  });

  test("and that result is Node's too", async () => {
    expect(await departuresFromNode(expected[0], 'fit', largeFit)).toEqual([]);
    expect(await departuresFromNode(expected[1], 'scan', longScan)).toEqual([]);
  });

  test('also when shards fail once or arrive twice', async () => {
    const faulty = await serverWith({ wrapper: failingAndRepeating });
    await runBoth(faulty);
    for (const fault of ['failed', 'doubled', 'repeated']) {
      for (const task of [localFitTask, scanReplicatesTask])
        expect(faulty.logs).toContain(`${task.name} ${fault}`);
    }
  });

  test('also when its coordinator starts afresh during a bandwidth search', async () => {
    const faulty = await serverWith({ wrapper: restarting });
    const request = localFit(1200, 'aicc');
    const result = await resultOfJob(faulty, await submitJob(faulty, 'fit', request));
    expect(faulty.logs).toContain('fault: restarted');
    expect(result).toEqual(await inline(server, 'fit', request));
  });
});

test('a running job shows its progress, and cancelling erases its data', async () => {
  const slow = await serverWith({ wrapper: stalling });
  const id = await submitJob(slow, 'scan', longScan);
  const { state, progress } = (await followJob(slow, id, hasProgressed)).at(-1);
  expect({ state, stage: progress.stage }).toEqual({ state: 'running', stage: 'scan' });
  expect(progress.done).toBeLessThan(progress.total);
  expect(await refusalOfResult(slow, id)).toEqual([409, 'job-unfinished']);

  const cancelled = await (await slow.fetch(`/api/v1/jobs/${id}`, { method: 'DELETE' })).json();
  expect(cancelled.state).toBe('cancelled');
  expect(await followJob(slow, id)).toEqual([cancelled]);
  expect(await refusalOfResult(slow, id)).toEqual([409, 'job-cancelled']);
  expect(await keysOfJob(slow, id)).toEqual(['ending', 'record']);
});

test('cancelling a finished job erases its result', async () => {
  const id = await submitJob(server, 'fit', dengueFit);
  await resultOfJob(server, id);
  await server.fetch(`/api/v1/jobs/${id}`, { method: 'DELETE' });
  expect(await (await (await server.bucket('JOBS')).get(`${id}/ending`)).text()).toBe('{}');
});

test('a mistyped option is refused at once, and bad data when the job runs', async () => {
  const mistyped = await server.post('/api/v1/jobs', {
    operation: 'fit',
    request: { ...dengueFit, famly: 1 },
  });
  expect([mistyped.status, (await mistyped.json()).error.code]).toEqual([400, 'unknown-key']);
  const id = await submitJob(server, 'fit', { ...dengueFit, response: 'healthy_houses' });
  const { state, error } = (await followJob(server, id)).at(-1);
  expect({ state, ...error }).toMatchObject({ state: 'failed', column: 'healthy_houses', row: 2 });
  expect(await refusalOfResult(server, id)).toEqual([422, error.code]);
});

test('a job has its own limit on work', async () => {
  const strict = await serverWith({ variables: { JOB_WORK_LIMIT: '100000' } });
  const { error } = (await followJob(strict, await submitJob(strict, 'scan', longScan))).at(-1);
  expect(error).toMatchObject({ code: 'too-much-work', message: expect.stringContaining('even a job') });
});

test('a shard that keeps failing fails the job', async () => {
  const faulty = await serverWith({ wrapper: alwaysFailing });
  const id = await submitJob(faulty, 'scan', longScan);
  expect((await followJob(faulty, id)).at(-1)).toMatchObject({
    state: 'failed',
    error: { code: 'job-failed' },
  });
});

test('a restart keeps what is stored, and reports a running job as interrupted', async () => {
  const stateFolder = await mkdtemp(join(tmpdir(), 'kantong-state-'));
  onTestFinished(() => rm(stateFolder, { recursive: true }));
  const before = await startServer({ stateFolder, wrapper: stalling });
  const finished = await submitJob(before, 'fit', dengueFit);
  const result = await resultOfJob(before, finished);
  const running = await submitJob(before, 'scan', longScan);
  await followJob(before, running, hasProgressed);
  await before.stop();

  const after = await serverWith({ stateFolder });
  expect(await resultOfJob(after, finished)).toEqual(result);
  expect((await followJob(after, running)).at(-1).error.code).toBe('job-interrupted');
});

test('a job is deleted after 24 hours, and not before', async () => {
  const id = await submitJob(server, 'fit', dengueFit);
  const { createdAt, expiresAt } = (await followJob(server, id)).at(-1);
  expect(Date.parse(expiresAt) - Date.parse(createdAt)).toBe(24 * HOUR);
  const sweepAt = async (time) =>
    (await server.worker.getWorker()).scheduled({ scheduledTime: new Date(time) });
  await sweepAt(Date.parse(expiresAt) - 1000);
  expect(await keysOfJob(server, id)).toContain('ending');
  await sweepAt(Date.parse(expiresAt) + 1000);
  expect((await (await server.bucket('JOBS')).list()).objects).toEqual([]);
  expect((await server.fetch(`/api/v1/jobs/${id}`)).status).toBe(404);
});

test('an expired job is not served while it waits to be deleted', async () => {
  const id = (Date.now() - 25 * HOUR).toString(16).padStart(12, '0') + '0'.repeat(32);
  const bucket = await server.bucket('JOBS');
  await bucket.put(`${id}/record`, '{"operation":"fit"}');
  await bucket.put(`${id}/ending`, '{}', { customMetadata: { state: 'done' } });
  expect(await refusalOfResult(server, id)).toEqual([404, 'not-found']);
});
