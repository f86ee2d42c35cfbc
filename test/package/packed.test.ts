// Installs the packed tarball in an empty folder, and uses it as its users would.
import { convertV4MiniflareOptions, Miniflare } from 'miniflare';
import { execFile } from 'node:child_process';
import { mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { runTool } from '../../scripts/run-tool.ts';
import { departures, referenceCases } from '../support/reference.ts';

// Without npm's additions to the environment, `node` is the machine's own and not the project's.
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('npm_'))),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !/node_modules[\\/]\.bin/.test(folder))
    .join(delimiter),
};

const [reference] = referenceCases('fit-poisson-tokyo');
const expectReference = (result) =>
  expect(departures(result, reference.expect, reference.tolerance)).toEqual([]);

let folder;

async function run(command, parameters, cwd = folder) {
  const finished = promisify(execFile)(command, parameters, { cwd, env, maxBuffer: 2 ** 26 });
  return (await finished.catch(({ message, stdout }) => Promise.reject(new Error(message + stdout)))).stdout;
}

const write = (name, text) => writeFile(join(folder, name), text);

beforeAll(async () => {
  folder = await mkdtemp(join(tmpdir(), 'kantong-consumer-'));
  // The build is already there, and other tests are reading it.
  const tarball = await run(
    'npm',
    ['pack', '--ignore-scripts', '--silent', '--pack-destination', folder],
    '.',
  );
  await write('package.json', '{ "type": "module" }');
  await write('request.json', JSON.stringify(reference.request));
  await run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', `./${tarball.trim()}`]);
}, 600_000);

afterAll(() => rm(folder, { recursive: true }));

test('the library fits and refuses', async () => {
  await write(
    'use.js',
    `import { fit, KantongError } from 'kantong';
    import { readFileSync } from 'node:fs';
    const result = await fit(JSON.parse(readFileSync('request.json', 'utf8')));
    console.log(JSON.stringify([result, await fit({}).catch((error) => error instanceof KantongError)]));`,
  );
  const [result, isRefusal] = JSON.parse(await run('node', ['use.js']));
  expectReference(result);
  expect(isRefusal).toBe(true);
});

test('the command fits', async () => {
  const parameters = ['fit', '--request', 'request.json', '--format', 'json'];
  expectReference(JSON.parse(await run(join(folder, 'node_modules/.bin/kantong'), parameters)));
});

test('the data comes with its credits, and the sources stay behind', async () => {
  const installed = join(folder, 'node_modules/kantong');
  expect(await readdir(join(installed, 'data'))).toEqual(await readdir('data'));
  expect(await readFile(join(installed, 'data/README.md'), 'utf8')).toContain('Nakaya');
  expect(await readdir(installed)).toContain('LICENSE');
  expect(await readdir(installed)).not.toContain('shared');
});

test("a consumer's strict type check accepts right use and catches wrong use", async () => {
  await write(
    'use.ts',
    `import { fit, scan, KantongError } from 'kantong';
    const result = await fit({ data: '', family: 'poisson', response: 'cases' }, { onProgress: ({ done }) => done + 1 });
    export const term: string = result.global.coefficients[0].term;
    export const codeOf = (error: unknown): string => (error instanceof KantongError ? error.code : '');
    // @ts-expect-error There is no such family.
    await fit({ data: '', family: 'gamma', response: 'cases' });
    // @ts-expect-error Ids are text.
    export const id: number = (await scan({ data: '', cases: 'cases' })).clusters[0].ids[0];`,
  );
  const flags = ['--strict', '--noEmit', '--module', 'nodenext', '--target', 'es2022'];
  expect(await run(process.execPath, [resolve('node_modules/typescript/bin/tsc'), ...flags, 'use.ts'])).toBe(
    '',
  );
});

test("the library runs inside a consumer's own Worker", async () => {
  await write(
    'worker.js',
    `import { fit } from 'kantong';
    export default { fetch: async (request) => Response.json(await fit(await request.json())) };`,
  );
  await write('wrangler.toml', 'name = "own"\nmain = "worker.js"\ncompatibility_date = "2026-12-01"\n');
  runTool('wrangler', 'wrangler', ['deploy', '--dry-run', '--outdir', 'built'], folder);
  const built = join(folder, 'built');
  const wasm = (await readdir(built)).find((name) => name.endsWith('.wasm'));
  const modules = [
    { type: 'ESModule', path: join(built, 'worker.js') },
    { type: 'CompiledWasm', path: join(built, wasm) },
  ];
  const options = { cf: false, compatibilityDate: '2026-12-01', modulesRoot: built, modules };
  const worker = new Miniflare(convertV4MiniflareOptions(options));
  onTestFinished(() => worker.dispose());
  const response = await fetch(await worker.ready, {
    method: 'POST',
    body: JSON.stringify(reference.request),
  });
  expectReference(await response.json());
});
