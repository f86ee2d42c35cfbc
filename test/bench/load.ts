// A bounded load run on loopback. Run this file to print its figures.
import { quantile } from 'simple-statistics';
import { deepStrictEqual } from 'node:assert';
import { isDeepStrictEqual } from 'node:util';
import { badRequests } from '../functions/bad-requests.ts';
import { dengueFit, departuresFromNode, inline, newYorkScan, sidsSmooth } from '../functions/requests.ts';
import { startServer } from '../support/server.ts';
import { childrenCpuMs } from './edge.ts';

const CLIENTS = 32;
const REQUESTS = 2000;

const goodRequests = [
  ['fit', dengueFit],
  ['fit', { ...dengueFit, family: 'poisson', local: { bandwidth: 20 } }],
  ['fit', { ...dengueFit, local: { kernel: 'gaussian', adaptive: false, bandwidth: 150 } }],
  ['diagnose', { data: dengueFit.data, id: 'id', response: 'cases', predictors: dengueFit.predictors }],
  ['smooth', { ...sidsSmooth, data: sidsSmooth.data.split('\n').slice(0, 31).join('\n') }],
  ['scan', { ...newYorkScan, maxAreas: 5, replicates: 19, seed: 1 }],
  ['scan', { ...newYorkScan, maxAreas: 5, replicates: 19, seed: 2 }],
];

/** Sends good and bad requests by turns, and checks each answer against the engine or the listed refusal. */
export async function loadRun(server) {
  const good = [];
  for (const [operation, request] of goodRequests) {
    const result = await inline(server, operation, request);
    deepStrictEqual(await departuresFromNode(result, operation, request), []);
    const isRight = (status, answer) => status === 200 && isDeepStrictEqual(answer, result);
    good.push({ name: operation, path: `/api/v1/${operation}`, body: JSON.stringify(request), isRight });
  }
  const bad = badRequests.map((request) => ({
    ...request,
    isRight: (status, { error }) =>
      status === request.status &&
      Object.entries(request.error).every(([key, value]) => error[key] === value),
  }));

  const answers = [];
  let sent = 0;
  async function client() {
    while (sent < REQUESTS) {
      const kind = sent % 2 === 0 ? good : bad;
      const { name, path, body, headers, isRight } = kind[(sent++ >> 1) % kind.length];
      const start = performance.now();
      const response = await server.fetch(path, { method: 'POST', body, headers });
      const right = isRight(response.status, await response.json());
      answers.push({ name, status: response.status, right, milliseconds: performance.now() - start });
    }
  }
  const [start, cpuAtStart] = [performance.now(), childrenCpuMs()];
  await Promise.all(Array.from({ length: CLIENTS }, client));
  const seconds = (performance.now() - start) / 1000;
  const times = answers.map(({ milliseconds }) => milliseconds);
  return {
    answered: answers.length,
    refused: answers.filter(({ status }) => status >= 400).length,
    serverErrors: answers.filter(({ status }) => status >= 500).length,
    wrong: [...new Set(answers.filter(({ right }) => !right).map(({ name }) => name))],
    seconds,
    serverCpuSeconds: (childrenCpuMs() - cpuAtStart) / 1000,
    perSecond: answers.length / seconds,
    medianMs: quantile(times, 0.5),
    p99Ms: quantile(times, 0.99),
  };
}

if (import.meta.main) {
  const server = await startServer();
  console.log(await loadRun(server).finally(server.stop));
}
