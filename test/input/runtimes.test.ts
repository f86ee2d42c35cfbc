import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { convertV4MiniflareOptions, Miniflare } from 'miniflare';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { readFiles } from '#engine/files';
import { launchBrowser } from '../support/browser.ts';
import { file, fixtureFile } from '../support/files.ts';

/** Between them, these load every reader that is imported on demand. */
const sets = [
  [fixtureFile('nc-sids.xlsx'), fixtureFile('nc-counties.zip')],
  [
    file(
      't.csv',
      Buffer.from(
        'id;v\n\xcd\xee\xe2\xee\xf1\xe8\xe1\xe8\xf0\xf1\xea\xe0\xff \xee\xe1\xeb\xe0\xf1\xf2\xfc;1,5',
        'latin1',
      ),
    ),
  ],
  [file('t.csv', Buffer.from('\ufeffid\tv\né\t1', 'utf16le'))],
  [file('m.json', '{"type":"Topology","arcs":[],"objects":{"a":{"type":"Point","coordinates":[1,2]}}}')],
];

// Engines differ in the last bit of a sine, and so of a reprojected coordinate.
const rounded = (json) =>
  JSON.parse(json, (_, value) => (typeof value === 'number' ? Number(value.toFixed(8)) : value));
const expected = rounded(JSON.stringify(await Promise.all(sets.map((files) => readFiles(files)))));

const source = `
  import { readFiles } from '#engine/files';
  const sets = ${JSON.stringify(sets.map((files) => files.map(({ name, bytes }) => [name, [...bytes]])))};
  const read = (files) => readFiles(files.map(([name, bytes]) => ({ name, bytes: new Uint8Array(bytes) })));
  const readAll = async () => JSON.stringify(await Promise.all(sets.map(read)));
`;
const bundle = (ending) =>
  buildSync({
    stdin: { contents: source + ending, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    bundle: true,
    format: 'esm',
    platform: 'browser',
    write: false,
  }).outputFiles[0].text;

const script = bundle(`
  export default {
    async fetch({ url }) {
      if (url.endsWith('/result')) return new Response(await readAll());
      if (url.endsWith('/page.js')) return new Response(PAGE_SCRIPT, { headers: { 'Content-Type': 'text/javascript' } });
      const headers = { 'Content-Type': 'text/html', 'Content-Security-Policy': "default-src 'none'; script-src 'self'" };
      return new Response('<script type="module" src="/page.js"></script>', { headers });
    },
  };
  const PAGE_SCRIPT = ${JSON.stringify(bundle("addEventListener('securitypolicyviolation', () => (globalThis.violated = true)); globalThis.result = readAll();"))};
`);

let worker;
beforeAll(() => {
  const options = {
    host: '127.0.0.1',
    cf: false,
    telemetry: { enabled: false },
    compatibilityDate: '2025-09-01',
  };
  worker = new Miniflare(convertV4MiniflareOptions({ ...options, modules: true, script }));
});
afterAll(() => worker.dispose());

test('workerd reads files as Node does', async () => {
  const response = await fetch(new URL('/result', await worker.ready));
  expect(rounded(await response.text())).toEqual(expected);
});

test('so does Chromium, under a policy that forbids generated code', async () => {
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    await page.goto(String(await worker.ready));
    expect(rounded(await page.evaluate(() => globalThis.result))).toEqual(expected);
    expect(await page.evaluate(() => globalThis.violated)).toBeUndefined();
  } finally {
    await browser.close();
  }
});
