// Measures the built Worker in workerd. Run this file to print the figures of docs/deploying.md.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { median } from 'simple-statistics';
import { dengueFit } from '../functions/requests.ts';
import { readExamples } from '../support/examples.ts';
import { startServer } from '../support/server.ts';

const BUILD = new URL('../../functions/build/', import.meta.url);

/** Loads the Worker on the first request, so that its start-up can be timed apart from workerd's. */
const TIMING_WRAPPER = `
  export class JobCoordinator {}
  export default {
    queue() {},
    async fetch() {
      await scheduler.wait(0);
      const start = performance.now();
      await import('./index.js');
      await scheduler.wait(0);
      return Response.json(performance.now() - start);
    },
  };`;

function bundleSize() {
  const files = readdirSync(BUILD).filter((name) => /\.(js|wasm)$/.test(name));
  const bytes = Buffer.concat(files.map((name) => readFileSync(new URL(name, BUILD))));
  return { kilobytes: bytes.length / 1024, gzippedKilobytes: gzipSync(bytes).length / 1024 };
}

async function startUpMs() {
  const times = [];
  for (let start = 0; start < 5; start++) {
    const server = await startServer({ wrapper: TIMING_WRAPPER });
    times.push(await (await server.fetch('/api/v1/server')).json().finally(server.stop));
  }
  return median(times);
}

/** The CPU time of this process's children, workerd among them. Only Linux tells; elsewhere it is NaN. */
export function childrenCpuMs() {
  const list = `/proc/self/task/${process.pid}/children`;
  if (!existsSync(list)) return NaN;
  const children = readFileSync(list, 'utf8').split(' ').filter(Boolean);
  const nanoseconds = children.flatMap((child) =>
    readdirSync(`/proc/${child}/task`).map((thread) =>
      parseInt(readFileSync(`/proc/${child}/task/${thread}/schedstat`, 'utf8')),
    ),
  );
  return nanoseconds.reduce((sum, time) => sum + time, 0) / 1e6;
}

async function timeRequest(operation, request, repeats) {
  const server = await startServer();
  async function once() {
    const [start, cpuAtStart] = [performance.now(), childrenCpuMs()];
    const response = await server.post(`/api/v1/${operation}`, request);
    const text = await response.text();
    if (!response.ok) throw new Error(`${operation} was refused: ${text}`);
    return { wall: performance.now() - start, cpu: childrenCpuMs() - cpuAtStart };
  }
  try {
    const first = await once();
    const warm = [];
    while (warm.length < repeats) warm.push(await once());
    return {
      firstMs: first.wall,
      warmMs: median(warm.map(({ wall }) => wall)),
      warmCpuMs: median(warm.map(({ cpu }) => cpu)),
    };
  } finally {
    await server.stop();
  }
}

/**
 * Gives the Worker's size, the time to load it, and for each `{ name, request, operation = 'study' }` the
 * time over HTTP of the first call to a fresh server and the medians of the calls after it.
 */
export async function benchmarkEdge(cases, repeats = 7) {
  const requests = [];
  for (const { name, request, operation = 'study' } of cases) {
    requests.push({ name, ...(await timeRequest(operation, request, repeats)) });
  }
  return { ...bundleSize(), startUpMs: await startUpMs(), requests };
}

if (import.meta.main) {
  const smallest = { name: 'one global fit', operation: 'fit', request: dengueFit };
  const examples = (await readExamples()).map((example) => ({ ...example, name: example.key }));
  const { requests, ...worker } = await benchmarkEdge([smallest, ...examples], 15);
  console.log(worker);
  console.table(requests);
}
