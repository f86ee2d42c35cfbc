import { hash } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { dengueFit } from '../functions/requests.ts';
import { launchBrowser } from '../support/browser.ts';
import { startServer } from '../support/server.ts';

let server, browser;
beforeAll(async () => {
  [server, browser] = await Promise.all([startServer(), launchBrowser()]);
});
afterAll(() => Promise.all([browser.close(), server.stop()]));

test('every page has one policy, which allows each of its inline scripts', async () => {
  const files = readdirSync('site/build', { recursive: true }).filter((name) => name.endsWith('.html'));
  expect(files).toContain('index.html');
  for (const path of [...files.map((file) => `/${file}`), '/no-such-page']) {
    const response = await server.fetch(path);
    const policy = response.headers.get('Content-Security-Policy');
    expect(policy, path).toMatch(/^default-src 'self'[^,]*frame-ancestors 'none'$/);
    for (const [, code] of (await response.text()).matchAll(/<script>([^]*?)<\/script>/g)) {
      expect(policy, path).toContain(hash('sha256', code, 'base64'));
    }
  }
});

test('a page may compile WebAssembly, but not run text as script', async () => {
  const page = await browser.newPage();
  await page.goto(server.origin);
  const outcome = await page.evaluate(async () => {
    // The debugger's own call is exempt from the policy; a later task is not.
    await new Promise((resolve) => setTimeout(resolve));
    const works = (action) =>
      Promise.try(action).then(
        () => true,
        () => false,
      );
    document.head.append(Object.assign(document.createElement('script'), { text: 'window.hasRun = true' }));
    return {
      wasm: await works(() => WebAssembly.compile(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0))),
      eval: await works(() => new Function('return 1')),
      inline: 'hasRun' in window,
    };
  });
  expect(outcome).toEqual({ wasm: true, eval: false, inline: false });
});

test('a page of another origin can call the API, but cannot frame the site', async () => {
  const portal = createServer((_, response) => response.setHeader('Content-Type', 'text/html').end('<body>'));
  await once(portal.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void portal.close());
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${portal.address().port}`);

  const init = {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(dengueFit),
  };
  const result = await page.evaluate(
    async ([url, init]) => (await fetch(url, init)).json(),
    [`${server.origin}/api/v1/fit`, init],
  );
  expect(result.ids).toHaveLength(24);

  const blocked = page.waitForEvent('requestfailed');
  await page.setContent(`<iframe src="${server.origin}"></iframe>`);
  expect((await blocked).failure().errorText).toBe('net::ERR_BLOCKED_BY_RESPONSE');
});
