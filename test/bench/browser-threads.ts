// Times long work in the built workbench on one Web Worker and on a pool of two.
// Run after a build, on an idle machine: node test/bench/browser-threads.ts
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { launchBrowser } from '../support/browser.ts';
import { startServer } from '../support/server.ts';

async function timeScan(browser, origin, threads, replicates) {
  const page = await browser.newPage();
  page.setDefaultTimeout(600_000);
  // The workbench starts a worker for each core that the browser reports.
  await page.addInitScript(
    (value) => Object.defineProperty(navigator, 'hardwareConcurrency', { value }),
    threads,
  );
  await page.goto(`${origin}/workbench?example=ny-leukemia`);
  await page.locator('[data-chart] svg').waitFor();
  await page.getByRole('link', { name: 'Analysis' }).click();
  await page.getByLabel('Most areas in a cluster').fill('20');
  await page.getByLabel('Monte Carlo replicates').fill(String(replicates));
  await page.getByRole('button', { name: 'Scan for clusters' }).click();
  const start = performance.now();
  await page.waitForURL('**/*step=results');
  const seconds = (performance.now() - start) / 1000;
  await page.getByRole('link', { name: 'Export' }).click();
  const [saved] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'JSON', exact: true }).click(),
  ]);
  const digest = createHash('sha256')
    .update(readFileSync(await saved.path()))
    .digest('hex');
  await page.close();
  return { threads, seconds, digest };
}

/**
 * New York's flexible scan with windows of 20, from the click to the results, the pool's start included.
 * Gives the median seconds on one worker and on two, their ratio, and whether every result was the same.
 */
export async function benchmarkBrowserThreads({ replicates = 19_999, repeats = 3 } = {}) {
  const [server, browser] = await Promise.all([startServer(), launchBrowser()]);
  try {
    const runs = [];
    for (let repeat = 0; repeat < repeats; repeat++)
      for (const threads of [1, 2]) runs.push(await timeScan(browser, server.origin, threads, replicates));
    const [oneSeconds, twoSeconds] = [1, 2].map(
      (threads) =>
        runs
          .filter((run) => run.threads === threads)
          .map((run) => run.seconds)
          .sort((a, b) => a - b)[repeats >> 1],
    );
    const identical = runs.every(({ digest }) => digest === runs[0].digest);
    return { replicates, oneSeconds, twoSeconds, gain: oneSeconds / twoSeconds, identical };
  } finally {
    await Promise.all([browser.close(), server.stop()]);
  }
}

if (import.meta.main) console.log(await benchmarkBrowserThreads());
