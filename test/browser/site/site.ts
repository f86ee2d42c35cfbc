import { readFileSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchBrowser } from '../../support/browser.ts';
import { startServer } from '../../support/server.ts';

/** Generous, as a slow machine may be running other suites. It only ends a hung test. */
const PATIENCE = 90_000;

/**
 * Starts the built site in workerd, and Chromium. A test fails if its page logs an error, or asks
 * anything of another origin. A test that provokes a refusal lists its status in `site.refusals`.
 */
export function useSite(serverOptions) {
  let browser;
  let contexts = [];
  let errors = [];
  const site = {
    server: undefined,
    requests: [],
    refusals: [],
    /** Opens a page in a fresh profile. `prepare` gets the page before it loads. */
    async open(path, { width = 1280, prepare, ...options } = {}) {
      const context = await browser.newContext({ viewport: { width, height: 800 }, ...options });
      contexts.push(context);
      context.setDefaultTimeout(PATIENCE);
      context.on('request', (request) => site.requests.push(request));
      const page = await context.newPage();
      page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
      page.on('pageerror', (error) => errors.push(error.message));
      await prepare?.(page);
      await page.goto(site.server.origin + path);
      return page;
    },
    async openExample(key, { prefix = '', ...options } = {}) {
      const page = await site.open(`${prefix}/workbench?example=${key}`, options);
      await findings(page).waitFor();
      return page;
    },
    /** The requests that carried anything to the server, as "METHOD path". */
    sent: () =>
      site.requests
        .filter((request) => request.method() !== 'GET')
        .map((request) => `${request.method()} ${new URL(request.url()).pathname.replace(/\w{20,}/, 'ID')}`),
  };
  beforeAll(async () => {
    [site.server, browser] = await Promise.all([startServer(serverOptions), launchBrowser()]);
  });
  afterEach(async () => {
    await Promise.all(contexts.map((context) => context.close()));
    const isProvoked = (error) => site.refusals.some((status) => error.includes(`status of ${status}`));
    const unexpected = errors.filter((error) => !isProvoked(error));
    const foreign = site.requests
      .map((request) => request.url())
      .filter((url) => /^https?:/.test(url) && !url.startsWith(site.server.origin));
    [contexts, errors, site.requests, site.refusals] = [[], [], [], []];
    expect([...unexpected, ...foreign]).toEqual([]);
  });
  afterAll(() => Promise.all([browser.close(), site.server.stop()]));
  return site;
}

export const findings = (page) => page.locator('[data-findings]');

export const button = (page, name) => page.getByRole('button', { name, exact: true });

export const field = (page, label) => page.getByLabel(label, { exact: true });

/** The text of a select's chosen option. */
export const chosenIn = (page, label) =>
  field(page, label).evaluate((select) => select.selectedOptions[0].text);

export async function goToStep(page, name) {
  await page.locator('main nav').getByRole('link', { name, exact: true }).click();
  await page.locator('[aria-current=step]', { hasText: name }).waitFor();
}

export async function type(page, label, text) {
  await field(page, label).fill(text);
  await field(page, label).blur();
}

export const upload = (page, files) =>
  page
    .locator('input[type=file]')
    .setInputFiles(files.map(({ name, bytes }) => ({ name, mimeType: '', buffer: Buffer.from(bytes) })));

/** Clicks a button that saves a file, and gives the file. */
export async function download(page, name) {
  const [saved] = await Promise.all([page.waitForEvent('download'), button(page, name).last().click()]);
  return { name: saved.suggestedFilename(), bytes: readFileSync(await saved.path()) };
}

export async function downloadResult(page) {
  await goToStep(page, 'Export');
  return JSON.parse((await download(page, 'JSON')).bytes);
}

export const untilSaved = (page) => page.locator('[data-saving=saved]').waitFor();
