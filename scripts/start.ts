// Serves the built site and API on this machine alone. Published maps are kept in .wrangler/state.
import { localWorker } from './local-worker.ts';

const port = Number(process.env.PORT || 8787);
if (!Number.isInteger(port) || port < 0 || port > 65_535) {
  console.error(`PORT is "${process.env.PORT}", but must be a whole number from 0 to 65535.`);
  process.exit(2);
}

const worker = localWorker({ port, stateFolder: '.wrangler/state/v3' });

try {
  console.log(`Kantong is ready at ${(await worker.ready).origin}`);
} catch (error) {
  const { message } = error as Error;
  const isTaken = /address already in use/i.test(message);
  console.error(isTaken ? `Port ${port} is in use. Choose another, as in PORT=8788 npm start.` : message);
  process.exit(1);
}

// Cloudflare calls the Worker's cron trigger, which deletes expired jobs; locally nothing else would.
const runCron = async (): Promise<unknown> => (await worker.getWorker()).scheduled();
await runCron();
setInterval(runCron, 3_600_000);

// When npm is stopped by a signal, the shell between it and this process dies without passing it on.
const parent = process.ppid;
if (process.env.npm_lifecycle_event === 'start') {
  setInterval(() => {
    if (process.ppid !== parent) process.kill(process.pid);
  }, 500);
}
