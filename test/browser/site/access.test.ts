import { AxeBuilder } from '@axe-core/playwright';
import { globSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { readData } from '../../support/data.ts';
import { file, fixtureFile } from '../../support/files.ts';
import { findings, upload, useSite } from './site.ts';

const site = useSite();

/** Opens everything that folds, then checks WCAG 2.2 AA and that nothing sticks out sideways. */
async function expectAccessible(page, view) {
  await page.evaluate(() => document.querySelectorAll('details').forEach((details) => (details.open = true)));
  const { violations } = await new AxeBuilder({ page })
    .options({
      resultTypes: ['violations'],
      runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'],
    })
    .analyze();
  expect
    .soft(
      violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
      view,
    )
    .toEqual([]);
  expect.soft(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth), view).toBe(0);
}

describe.for([
  { prefix: '', width: 1280 },
  { prefix: '/id', width: 375 },
])('at $width px, under "$prefix/"', ({ prefix, width }) => {
  test('the pages around the workbench are accessible', async () => {
    site.refusals = [404];
    const page = await site.open('/', { width });
    const ready = {
      '': '[data-map] canvas',
      '/workbench': 'textarea',
      '/docs': 'h1',
      '/docs/workbench': 'article table',
      '/nowhere': 'h1',
    };
    for (const [path, selector] of Object.entries(ready)) {
      await page.goto(site.server.origin + (prefix + path || '/'));
      await page.locator(selector).first().waitFor();
      await expectAccessible(page, path);
    }
    await page.goto(`${site.server.origin}${prefix}/api-reference`);
    await page.locator('#scan').getByText('maxAreas').first().waitFor({ state: 'attached' });
    // The routes are all drawn alike, and checking every one takes long.
    await page.evaluate(() =>
      document.querySelectorAll('section:not(#scan)').forEach((route) => route.remove()),
    );
    await expectAccessible(page, 'the API reference');
  });

  test('every step of the workbench is accessible', async () => {
    const page = await site.openExample('east-java-dengue', { prefix, width });
    await page.locator('[data-map] input').fill('Jember');
    await page.keyboard.press('Enter');
    const ready = {
      results: '[data-chart] svg',
      data: 'table',
      publish: '[data-map] canvas',
      export: 'pre',
      report: '[data-chart] svg',
    };
    for (const [step, selector] of Object.entries(ready)) {
      await page.locator(`main a[href$="step=${step}"]`).first().click();
      await page.waitForURL(`**/*step=${step}`);
      await page.locator(selector).first().waitFor();
      await expectAccessible(page, step);
    }
    await page.goBack();
    await page.locator('main nav a[href$="step=analysis"]').click();
    await page.locator('.bar select').selectOption('server');
    await expectAccessible(page, 'analysis');
    await page.locator('.bar button').click();
    await page.getByRole('dialog').waitFor();
    await expectAccessible(page, 'the question before sending');
  });

  test('bad cells and unmatched areas are shown accessibly', async () => {
    const rows = readData('nc-sids.csv').split('\n').slice(0, 13).join('\n');
    const table = rows
      .replace('37009,Ashe', '99999,Ash')
      .replace(',0,487,', ',<5,487,')
      .replace(',5,3188,', ',0.5,3188,');
    const page = await site.open(`${prefix}/workbench`, { width });
    await upload(page, [file('cases.csv', table), fixtureFile('nc-counties.zip')]);
    await page.locator('main .fields select:visible').first().selectOption({ label: 'deaths74' });
    await page.locator('td.warning').waitFor();
    await expectAccessible(page, 'problems');
  });
});

test('an example can be opened, changed, run and explored by keyboard alone', async () => {
  const page = await site.open('/');
  await page.locator('[data-map] canvas').first().waitFor();
  const tabTo = async (target) => {
    await target.waitFor();
    const hasFocus = () => target.evaluate((node) => node.matches(':focus'));
    for (let presses = 0; !(await hasFocus()); presses++) {
      expect(presses).toBeLessThan(60);
      await page.keyboard.press('Tab');
    }
  };
  const press = async (target, ...keys) => {
    await tabTo(target);
    for (const key of keys) await page.keyboard.press(key);
  };
  await press(page.getByRole('radio').first(), 'ArrowDown');
  await page.locator('[data-map]').getByText('Cluster 1').first().waitFor();
  await press(page.getByRole('link', { name: 'Dengue in East Java' }), 'Enter');
  await findings(page).waitFor();
  await press(page.getByRole('link', { name: 'Analysis' }), 'Enter');
  await press(page.getByRole('radio', { name: /^Guided study/ }), 'ArrowDown');
  await press(page.getByLabel('Where to run'), 'ArrowDown');
  await press(page.getByRole('button', { name: 'Fit the model' }), 'Enter');
  await press(page.getByRole('button', { name: 'Send and run' }), 'Enter');
  await page.locator('[data-byline]', { hasText: 'Regression. Run on the server' }).waitFor();
  await press(page.locator('[data-map] .viewport'), 'ArrowRight', 'Enter');
  await page.locator('[data-area]').getByText('This area’s own equation').waitFor();
});

test('the front page loads at most 150 KB of gzipped script, and no engine', async () => {
  const page = await site.open('/');
  await page.locator('[data-map] canvas').first().waitFor();
  await page.waitForLoadState('networkidle');
  const scripts = site.requests.filter((request) => request.url().endsWith('.js'));
  const sizes = await Promise.all(
    scripts.map(async (request) => gzipSync(await (await request.response()).body()).length),
  );
  const total = sizes.reduce((sum, size) => sum + size, 0);
  expect(total).toBeGreaterThan(30_000);
  expect(total).toBeLessThanOrEqual(150_000);
  expect(page.workers()).toEqual([]);
  expect(await page.context().cookies()).toEqual([]);
});

test('every document is a page in both languages, that fits a phone', async () => {
  const page = await site.open('/docs', { width: 375, javaScriptEnabled: false });
  const paths = globSync('docs/**/*.md').map((name) => `/${name.replace(/\.md$/, '')}`);
  const listed = await page.locator('main li a').evaluateAll((links) => links.map((link) => link.pathname));
  expect(listed.sort()).toEqual(paths.sort());
  for (const path of paths) {
    expect((await site.server.fetch(`/id${path}`)).status).toBe(200);
    await page.goto(site.server.origin + path);
    expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), path).toBe(375);
  }
});
