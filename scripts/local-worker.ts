import { convertV4MiniflareOptions, Miniflare, type V4SharedOptions } from 'miniflare';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { unstable_getMiniflareWorkerOptions as readWranglerConfig } from 'wrangler';

const ROOT = join(import.meta.dirname, '..');
const BUILD = join(ROOT, 'functions/build');

export interface LocalOptions {
  /** Default: a free one. */
  port?: number;
  /** Variables and secrets that replace those of wrangler.toml. */
  variables?: Record<string, string | number>;
  /** Requests allowed in a minute. Default: more than one machine can send. */
  rateLimit?: number;
  /** Where R2 and Workflows keep their state. Default: nowhere that outlasts the server. */
  stateFolder?: string;
  /** The source of a module to run in place of the built Worker, which it can import as ./index.js. */
  wrapper?: string;
  onLog?: V4SharedOptions['handleStructuredLogs'];
}

/** Runs the built Worker and site in workerd, on loopback, with wrangler.toml's bindings and no keys needed. */
export function localWorker(options: LocalOptions = {}): Miniflare {
  const { port = 0, variables, rateLimit = 1_000_000, stateFolder, wrapper, onLog } = options;
  if (!existsSync(join(BUILD, 'index.js'))) throw new Error('The Worker is not built. Run `npm run build`.');
  const { modulesRules, ...config } = readWranglerConfig(join(ROOT, 'wrangler.toml')).workerOptions;
  const ratelimits = Object.entries(config.ratelimits ?? {}).map(([name, limiter]) => [
    name,
    { ...limiter, simple: { ...limiter.simple, limit: rateLimit } },
  ]);
  const wasmFiles = readdirSync(BUILD).filter((name) => name.endsWith('.wasm'));
  return new Miniflare(
    convertV4MiniflareOptions({
      host: '127.0.0.1',
      port,
      cf: false,
      telemetry: { enabled: false },
      resourcePersistencePath: stateFolder,
      handleStructuredLogs: onLog,
      workers: [
        {
          ...config,
          name: 'kantong',
          bindings: { ...(config.bindings as object), OPEN_ACCESS: 'maps,jobs', ...variables },
          ratelimits: Object.fromEntries(ratelimits),
          modulesRoot: BUILD,
          modules: [
            ...(wrapper
              ? [{ type: 'ESModule' as const, path: join(BUILD, 'wrapper.js'), contents: wrapper }]
              : []),
            { type: 'ESModule', path: join(BUILD, 'index.js') },
            ...wasmFiles.map((name) => ({ type: 'CompiledWasm' as const, path: join(BUILD, name) })),
          ],
        },
      ],
    }),
  );
}
