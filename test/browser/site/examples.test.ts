import { operations } from '#engine/operations';
import { expect, test } from 'vitest';
import { readExamples } from '../../support/examples.ts';
import { departures } from '../../support/reference.ts';
import { button, download, downloadResult, field, findings, goToStep, useSite } from './site.ts';

const site = useSite();
const examples = await readExamples();

const CHARTS = {
  'east-java-dengue': ['bandwidth', 'models', 'moran', 'observed', 'shrinkage'],
  'nc-sids': ['bandwidth', 'moran', 'observed', 'shrinkage', 'zeros'],
  'tokyo-mortality': ['bandwidth', 'shrinkage'],
  'tokyo-risk': ['bandwidth', 'models'],
  'st-louis-homicides': ['observed'],
  'ny-leukemia': ['observed'],
  'simulated-zeros': ['zeros'],
};

test.for(examples)("one click on $key gives the engine's own result, on a map", async (example) => {
  const page = await site.open('/');
  await page.getByRole('link', { name: example.title.en }).click();
  await findings(page).waitFor();
  await page.locator('[data-map] canvas').first().waitFor();
  for (const chart of CHARTS[example.key]) await page.locator(`[data-chart=${chart}] svg`).waitFor();
  expect(await page.locator('main').innerText()).not.toMatch(/NaN|undefined|\[object/);
  expect(await page.locator('[data-byline]').innerText()).toContain('Run on this device');

  const expected = JSON.parse(JSON.stringify(await operations[example.operation].run(example.request)));
  expect(departures(await downloadResult(page), expected, 1e-6)).toEqual([]);
  expect(site.sent()).toEqual([]);
});

test('choosing an area shows its own figures and equation, and a finding leads to its layer', async () => {
  const page = await site.openExample('nc-sids');
  await page.getByPlaceholder('Find an area').fill('Anson');
  await page.keyboard.press('Enter');
  const panel = page.locator('[data-area]');
  await panel.getByRole('heading', { name: 'Anson' }).waitFor();
  // 15 deaths in 1,570 births; R's glm.nb gives the coefficients −6.82 and 1.88.
  expect(await panel.innerText()).toMatch(/Observed\s+15\s[^]*Raw rate\s+9\.55\s+per 1,000/);
  expect(await panel.innerText()).toMatch(/ln\(deaths74 \/ births74\) =\s+−6\.82\s+\+ 1\.88 nonwhite74/);

  await page.getByRole('button', { name: /See the map.*Relative error/ }).click();
  await expect.poll(() => page.locator('[data-map] select').first().inputValue()).toBe('relative-error');
});

test('a finding on the excess zeros leads to the slope of that equation', async () => {
  const page = await site.openExample('simulated-zeros');
  await findings(page)
    .locator('p', { hasText: /^Where altitude.*excess zero/ })
    .getByRole('button')
    .click();
  await expect
    .poll(() => page.locator('[data-map] select').first().inputValue())
    .toBe('coefficient:zero:altitude');
});

test('switching to Indonesian keeps the work, and changes the words and the numbers', async () => {
  const page = await site.openExample('nc-sids');
  expect(await findings(page).innerText()).toContain('2.02 per 1,000');
  await page.getByRole('link', { name: 'Bahasa Indonesia' }).click();
  await page.getByRole('heading', { name: 'Temuan' }).waitFor();
  expect(await findings(page).innerText()).toContain('2,02 per 1.000');
  expect(await page.locator('html').getAttribute('lang')).toBe('id');
  await goToStep(page, 'Ekspor');
  expect(String((await download(page, 'CSV')).bytes)).toMatch(/\n37009;Ashe;1;0,000916/);
});

test.for([
  [
    'Regression',
    'Fit the model',
    /Where nonwhite74 is higher, the model gives a rise in the rate of deaths74/,
  ],
  ['Cluster scan', 'Scan for clusters', /The scan covered 667 cases in 100 areas/],
  ['Small-area rates', 'Smooth the rates', /deaths74 comes to 2\.02 per 1,000 of births74/],
  ['Diagnostics', 'Run the diagnostics', /deaths74 averages 6\.67, from 0 to 44/],
])('%s runs by itself, and states its findings', async ([operation, action, sentence]) => {
  const page = await site.openExample('nc-sids');
  await goToStep(page, 'Analysis');
  await page.getByRole('radio', { name: new RegExp(`^${operation}`) }).check();
  await button(page, action).click();
  await page.locator('[data-byline]', { hasText: operation }).waitFor();
  expect(await findings(page).innerText()).toMatch(sentence);
  await page.locator('[data-map] canvas').first().waitFor();
});

test('a refused option is named, and the earlier result is kept and marked as out of date', async () => {
  const page = await site.openExample('ny-leukemia');
  await goToStep(page, 'Analysis');
  await field(page, 'Most areas in a cluster').fill('99');
  await button(page, 'Scan for clusters').click();
  expect(await page.getByRole('alert').innerText()).toMatch(/99/);
  await goToStep(page, 'Results');
  await page.getByText('The settings have changed since this result').waitFor();
  expect(await findings(page).innerText()).toContain('281 areas');
});
