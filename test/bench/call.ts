// Times calls of the built library in this fresh process. The job comes on standard input, as JSON.
import { json } from 'node:stream/consumers';
import * as kantong from '../../dist/index.js';

const { operation, request, repeats } = await json(process.stdin);
const megabytesAtStart = process.memoryUsage.rss() / 1e6;

async function call() {
  const [wall, cpu] = [performance.now(), process.cpuUsage()];
  const result = await kantong[operation](request);
  const { user, system } = process.cpuUsage(cpu);
  return { result, time: { seconds: (performance.now() - wall) / 1000, cpuSeconds: (user + system) / 1e6 } };
}

const { result, time: first } = await call();
const megabytes = (process.resourceUsage().maxRSS * 1024) / 1e6 - megabytesAtStart;
const warm = [];
while (warm.length < repeats) warm.push((await call()).time);
process.stdout.write(JSON.stringify({ result, first, warm, megabytes }));
