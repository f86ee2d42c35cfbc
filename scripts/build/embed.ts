// Builds the script behind every embed, and copies the coastlines. The site serves both, and the
// command reads them from dist to write self-contained HTML.
import { build as bundle } from 'esbuild';
import { cp } from 'node:fs/promises';
import { createRequire } from 'node:module';

const { resolve } = createRequire(import.meta.url);

export async function build(): Promise<void> {
  await bundle({
    entryPoints: ['site/src/embed/main.ts'],
    outfile: 'dist/embed.js',
    bundle: true,
    minify: true,
    target: 'es2022',
    // The browser bundle of simple-statistics cannot be trimmed to the one function used.
    platform: 'neutral',
    mainFields: ['module', 'main'],
    format: 'iife',
    // The site's own tsconfig exists only after SvelteKit has run.
    tsconfig: 'tsconfig.json',
    banner: {
      js: '/*! Kantong (MIT), with parts of D3 and simple-statistics (ISC) and ColorBrewer (Apache-2.0). */',
    },
    logLevel: 'warning',
  });
  await cp('dist/embed.js', 'site/static/embed.js');
  for (const file of ['land-10m.json', 'land-50m.json', 'LICENSE']) {
    for (const folder of ['dist', 'site/static'])
      await cp(resolve(`world-atlas/${file}`), `${folder}/land/${file}`);
  }
}
