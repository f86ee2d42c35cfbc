// Modules that wrap the built Worker with an unreliable platform. The Worker itself has no such switch.

const wrap = (queue) => `
import worker from './index.js';
export * from './index.js';

/** The bindings, with a bucket that throws in place of storing a shard's outcome. */
function withFailingStore(env) {
  const JOBS = {};
  for (const method of ['get', 'head', 'list', 'delete']) JOBS[method] = (...given) => env.JOBS[method](...given);
  JOBS.put = (key, ...rest) => (key.includes('/outcomes/') ? Promise.reject(new Error('down')) : env.JOBS.put(key, ...rest));
  return { ...env, JOBS };
}

export default { ...worker, queue: ${queue} };
`;

/**
 * In every round, the first shard fails once. Its second attempt arrives twice at once, and every other
 * shard arrives again later. Each fault is logged, for the test to see that it happened.
 */
export const failingAndRepeating = wrap(`async (batch, env) => {
  const [{ body, attempts }] = batch.messages;
  if (body.start === 0 && attempts === 1) {
    console.log(body.task + ' failed');
    return worker.queue(batch, withFailingStore(env));
  }
  if (body.start === 0) {
    console.log(body.task + ' doubled');
    await Promise.all([worker.queue(batch, env), worker.queue(batch, env)]);
    return;
  }
  await worker.queue(batch, env);
  if (attempts === 1) {
    console.log(body.task + ' repeated');
    batch.retryAll({ delaySeconds: 0 });
  }
}`);

/** The first shard of a round never succeeds. */
export const alwaysFailing = wrap(`(batch, env) =>
  worker.queue(batch, batch.messages[0].body.start === 0 ? withFailingStore(env) : env)`);

/** Only the first shard of a round is ever delivered, so a job stays running. */
export const stalling = wrap(`async (batch, env) => {
  if (batch.messages[0].body.start === 0) await worker.queue(batch, env);
}`);

/** The coordinator starts afresh when its second round has finished, as it does after hibernating. */
export const restarting = `
import { JobCoordinator as Original } from './index.js';
export { default } from './index.js';

export class JobCoordinator extends Original {
  async run(event, step) {
    const finished = new Map();
    const remembering = (method) => (name, ...rest) => {
      if (!finished.has(name)) finished.set(name, step[method](name, ...rest));
      return finished.get(name);
    };
    const steps = { do: remembering('do'), waitForEvent: remembering('waitForEvent') };
    await new Promise((hibernate) => {
      const waitForEvent = async (name, options) => {
        const received = await steps.waitForEvent(name, options);
        return options.type === 'round-1' ? new Promise(() => hibernate()) : received;
      };
      super.run(event, { ...steps, waitForEvent });
    });
    console.log('fault: restarted');
    await super.run(event, steps);
  }
}
`;
