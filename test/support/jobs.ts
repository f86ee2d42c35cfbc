import { setTimeout as wait } from 'node:timers/promises';
import { expect } from 'vitest';

export async function submitJob(server, operation, request, headers = {}) {
  const response = await server.post('/api/v1/jobs', { operation, request }, headers);
  const status = await response.json();
  expect(response.status, JSON.stringify(status)).toBe(202);
  return status.id;
}

const hasEnded = ({ state }) => state !== 'queued' && state !== 'running';

/** Polls a job until it ends or `isEnough` holds, and gives every status seen. */
export async function followJob(server, id, isEnough = hasEnded) {
  const statuses = [];
  for (;;) {
    const status = await (await server.fetch(`/api/v1/jobs/${id}`)).json();
    statuses.push(status);
    if (hasEnded(status) || isEnough(status)) return statuses;
    await wait(200);
  }
}

export async function resultOfJob(server, id) {
  expect((await followJob(server, id)).at(-1)).toMatchObject({ state: 'done' });
  return (await server.fetch(`/api/v1/jobs/${id}/result`)).json();
}

export async function keysOfJob(server, id) {
  const { objects } = await (await server.bucket('JOBS')).list({ prefix: id });
  return objects.map(({ key }) => key.slice(id.length + 1));
}
