import { describe, expect, test } from 'vitest';
import { departures } from '../../support/reference.ts';
import { button, downloadResult, field, findings, goToStep, type, untilSaved, useSite } from './site.ts';

const onCores = (cores) => ({
  prepare: (page) =>
    page.addInitScript((value) => Object.defineProperty(navigator, 'hardwareConcurrency', { value }), cores),
});

async function chooseServer(page) {
  await goToStep(page, 'Analysis');
  await field(page, 'Where to run').selectOption('server');
}

const untilRunOnServer = (page) => page.locator('[data-byline]', { hasText: 'Run on the server' }).waitFor();

describe('an open server', () => {
  const site = useSite();

  test('gives the numbers of the device, and gets no data before the user agrees', async () => {
    const page = await site.openExample('nc-sids');
    const onDevice = await downloadResult(page);
    await chooseServer(page);
    await button(page, 'Run the study').click();
    await page.getByRole('dialog').getByRole('button', { name: 'Cancel' }).click();
    await page.getByText('Cancelled.').waitFor();
    expect(site.sent()).toEqual([]);

    await button(page, 'Run the study').click();
    await button(page, 'Send and run').click();
    await untilRunOnServer(page);
    expect(site.sent()).toEqual(['POST /api/v1/study']);
    expect(departures(await downloadResult(page), onDevice, 1e-9)).toEqual([]);
  });

  test('a pool of workers gives exactly the result of one', async () => {
    const results = [];
    for (const cores of [1, 3]) {
      const page = await site.openExample('ny-leukemia', onCores(cores));
      await goToStep(page, 'Analysis');
      await type(page, 'Monte Carlo replicates', '2,999');
      let started = 0;
      page.on('worker', () => started++);
      await button(page, 'Scan for clusters').click();
      await findings(page).waitFor();
      expect(started).toBe(cores === 1 ? 0 : cores);
      results.push(await downloadResult(page));
    }
    expect(results[0].settings.replicates).toBe(2999);
    expect(results[1]).toEqual(results[0]);
  });

  test('a long run shows its progress, leaves the page free, and can be cancelled', async () => {
    const page = await site.openExample('ny-leukemia', onCores(2));
    await goToStep(page, 'Analysis');
    await type(page, 'Most areas in a cluster', '25');
    await type(page, 'Monte Carlo replicates', '99999');
    await button(page, 'Scan for clusters').click();
    await page
      .getByRole('progressbar', { name: 'Scanning for clusters' })
      .and(page.locator('[value]'))
      .waitFor();
    await goToStep(page, 'Data');
    await button(page, 'Cancel').click();
    await page.getByText('Cancelled.').waitFor();
    // Only the reader is left.
    await expect.poll(() => page.workers().length, { timeout: 30_000 }).toBe(1);
    expect((await downloadResult(page)).settings.replicates).toBe(999);

    await goToStep(page, 'Analysis');
    await button(page, 'Restore the default options').click();
    await type(page, 'Monte Carlo replicates', '99');
    await button(page, 'Scan for clusters').click();
    await findings(page).waitFor();
    expect((await downloadResult(page)).settings.replicates).toBe(99);
  });
});

describe('a server that takes little in one request, and wants a key for jobs', () => {
  const site = useSite({ variables: { REQUEST_WORK_LIMIT: 1000, OPEN_ACCESS: '', API_KEYS: 'right-key' } });

  async function startJob(page, ...keys) {
    await button(page, 'Scan for clusters').click();
    await button(page, 'Send and run').click();
    for (const [attempt, key] of keys.entries()) {
      if (attempt > 0) await page.getByRole('dialog').getByRole('alert').waitFor();
      await field(page, 'API key').fill(key);
      await button(page, 'Start the job').click();
    }
    await page.getByText('On the server, as a job').waitFor();
  }

  test('runs a job, which outlasts a reload, equals the device and is then erased', async () => {
    site.refusals = [401, 413];
    const page = await site.openExample('ny-leukemia');
    const onDevice = await downloadResult(page);
    await chooseServer(page);
    // Until the reload, the page never hears that the job has ended.
    await page.route('**/api/v1/jobs/*', (route) => route.fulfill({ json: { state: 'running' } }));
    await startJob(page, 'wrong-key', 'right-key');
    await goToStep(page, 'Results');
    await untilSaved(page);
    await page.goto('about:blank');
    await page.unrouteAll();
    await page.goBack();
    await untilRunOnServer(page);
    expect(departures(await downloadResult(page), onDevice, 1e-9)).toEqual([]);
    expect(site.sent()).toEqual([
      'POST /api/v1/scan',
      'POST /api/v1/jobs',
      'POST /api/v1/jobs',
      'DELETE /api/v1/jobs/ID',
    ]);
  });

  test('cancelling erases the job', async () => {
    site.refusals = [413];
    const page = await site.openExample('ny-leukemia');
    await chooseServer(page);
    await page.route('**/api/v1/jobs/*', (route) =>
      route.request().method() === 'GET' ? route.fulfill({ json: { state: 'running' } }) : route.continue(),
    );
    await startJob(page, 'right-key');
    const [erased] = await Promise.all([
      page.waitForResponse((response) => response.request().method() === 'DELETE'),
      button(page, 'Cancel').click(),
    ]);
    expect((await (await fetch(erased.url())).json()).state).toBe('cancelled');
  });
});
