import { localWorker } from '../../scripts/local-worker.ts';

/**
 * Starts the built Worker and site in workerd on a free loopback port, with maps and jobs open.
 * The options are those of `localWorker`. Build first, and call `stop` afterwards.
 */
export async function startServer(options = {}) {
  const logs = [];
  const onLog = ({ level, message }) => {
    logs.push(message);
    if (level === 'error' && !options.expectFailures) console.error(message);
  };
  const worker = localWorker({ onLog, ...options });
  const { origin } = await worker.ready;
  const send = (path, init) => fetch(origin + path, init);
  return {
    origin,
    logs,
    worker,
    fetch: send,
    post: (path, body, headers = {}) =>
      send(path, {
        method: 'POST',
        headers: { 'Content-Type': 'application/json', ...headers },
        body: JSON.stringify(body),
      }),
    bucket: (binding) => worker.getR2Bucket(binding),
    stop: () => worker.dispose(),
  };
}
