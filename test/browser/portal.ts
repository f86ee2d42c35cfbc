import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchBrowser } from '../support/browser.ts';
import { startServer } from '../support/server.ts';

const HEAD =
  '<meta name="viewport" content="width=device-width"><title>Portal</title><link rel="stylesheet" href="/portal.css">';
const SPOILING_STYLES =
  'body{margin:16px;color:#700;font:italic 22px serif;line-height:3}button,table,canvas{display:none}';

/**
 * Starts Kantong in workerd, Chromium, and a health portal on another loopback origin, which has a strict
 * policy and a style sheet that would spoil a map. A test fails if its page logs an error.
 */
export function usePortal() {
  const pages = new Map([['/portal.css', SPOILING_STYLES]]);
  const folder = mkdtempSync(join(tmpdir(), 'kantong-embed-'));
  let browser;
  let context;
  const host = createServer((request, response) => {
    const { origin } = portal.server;
    const policy = `default-src 'none'; style-src 'self'; script-src ${origin}; connect-src ${origin}; frame-src ${origin}; require-trusted-types-for 'script'`;
    const type = request.url.endsWith('.css') ? 'text/css' : 'text/html; charset=utf-8';
    response
      .writeHead(200, { 'Content-Type': type, 'Content-Security-Policy': policy })
      .end(pages.get(request.url));
  });
  const portal = {
    server: undefined,
    errors: [],
    requests: [],
    publish: async (map) => (await portal.server.post('/api/v1/maps', map)).json(),
    /** The address of a portal page with this body. */
    pageWith(body, language = 'en') {
      const path = `/${pages.size}`;
      pages.set(path, `<!doctype html><html lang="${language}">${HEAD}<main><h1>Portal</h1>${body}</main>`);
      return `http://127.0.0.1:${host.address().port}${path}`;
    },
    /** Saves a download, and returns its file: address. */
    async saved(url) {
      const file = join(folder, 'map.html');
      writeFileSync(file, await (await fetch(url)).text());
      return pathToFileURL(file).href;
    },
    async open(url, options = {}) {
      context = await browser.newContext({ viewport: { width: 900, height: 900 }, ...options });
      const page = await context.newPage();
      [portal.errors, portal.requests] = [[], []];
      page.on('console', (message) => message.type() === 'error' && portal.errors.push(message.text()));
      page.on('pageerror', (error) => portal.errors.push(error.message));
      page.on('request', (request) => portal.requests.push(request.url()));
      await page.goto(url);
      return page;
    },
  };
  beforeAll(async () => {
    [portal.server, browser] = await Promise.all([startServer(), launchBrowser()]);
    await new Promise((resolve) => host.listen(0, '127.0.0.1', resolve));
  });
  afterEach(async () => {
    await context?.close();
    expect(portal.errors).toEqual([]);
  });
  afterAll(async () => {
    host.close();
    await Promise.all([browser.close(), portal.server.stop()]);
    rmSync(folder, { recursive: true });
  });
  return portal;
}
