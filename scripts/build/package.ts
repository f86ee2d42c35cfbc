// Builds what npm users get: the library, its variant for workerd, its types and the command.
import { build as bundle, type BuildOptions } from 'esbuild';
import { readFile, rm } from 'node:fs/promises';
import { runTool } from '../run-tool.ts';
import { buildCommand } from './command.ts';

const LIBRARY = 'shared/src/index.ts';

/** A Worker's bundler compiles the .wasm file, provided that it is still imported by name. */
const keepWasmImport: BuildOptions = { loader: { '.wasm': 'copy' }, assetNames: '[name]' };

export async function build(): Promise<void> {
  const { dependencies } = JSON.parse(await readFile('package.json', 'utf8'));
  const common: BuildOptions = {
    bundle: true,
    format: 'esm',
    platform: 'neutral',
    target: 'es2023',
    external: [...Object.keys(dependencies), 'node:*'],
    logLevel: 'warning',
  };
  await rm('dist', { recursive: true, force: true });
  await bundle({ ...common, entryPoints: [LIBRARY], outdir: 'dist' });
  await bundle({
    ...common,
    ...keepWasmImport,
    entryPoints: [LIBRARY],
    outdir: 'dist/workerd',
    conditions: ['workerd'],
  });
  runTool('typescript', 'tsc', ['-p', 'shared/tsconfig.package.json']);
  await buildCommand();
}
