import { expect, test } from 'vitest';
import { readData, readRows } from '../../support/data.ts';
import { file, fixtureFile, workbook } from '../../support/files.ts';
import { button, chosenIn, downloadResult, field, findings, goToStep, upload, useSite } from './site.ts';

const site = useSite();

/** North Carolina as a health office might keep it: names alone, a title, a total, a typo and a hidden count. */
function messyWorkbook() {
  const counties = readRows('nc-sids').map(({ name, deaths74, births74, nonwhite74 }) => [
    name === 'Mecklenburg' ? 'Meklenburg' : name.toUpperCase(),
    name === 'Ashe' ? '<5' : Number(deaths74),
    Number(births74),
    String(nonwhite74).replace('.', ','),
  ]);
  const rows = [
    ['Kematian bayi, 1974-78'],
    [],
    ['Wilayah', 'Jumlah Kasus', 'Kelahiran', 'Persen Nonputih'],
    ...counties,
  ];
  return file(
    'laporan_dinas.xlsx',
    workbook({ name: 'Data', rows: [...rows, ['JUMLAH', 667, 329962], ['Sumber: dinas']] }),
  );
}

test('a messy workbook and a zipped shapefile lead to findings on a map', async () => {
  const page = await site.open('/workbench');
  await upload(page, [messyWorkbook(), fixtureFile('nc-counties.zip')]);
  await page.getByText('99 of 100 areas have a boundary').waitFor();
  expect(await chosenIn(page, 'Cases')).toBe('Jumlah Kasus');
  expect(await chosenIn(page, 'Exposure')).toBe('Kelahiran');
  expect(await field(page, 'Persen Nonputih').isChecked()).toBe(true);

  await button(page, 'Show the cell').click();
  expect(await page.locator(':focus').innerText()).toMatch(/^<5\s*The row is left out/);

  await field(page, 'Meklenburg').selectOption({ label: 'MECKLENBURG (likeliest)' });
  await page.getByText('All 100 areas have a boundary').waitFor();
  expect(await chosenIn(page, 'Meklenburg')).toBe('MECKLENBURG');
  await button(page, 'Run the study').click();
  // Without Ashe's one death, and without the total.
  expect(await findings(page).innerText()).toMatch(/99 areas, Jumlah Kasus adds up to 666/);
  await page.locator('[data-map]').getByText('No data').first().waitFor();
  expect(site.sent()).toEqual([]);
});

test('a workbook written by another program gives the clean file’s fit', async () => {
  const page = await site.open('/workbench');
  await upload(page, [fixtureFile('nc-sids.xlsx'), fixtureFile('nc-counties.zip')]);
  await page.getByText('All 100 areas have a boundary').waitFor();
  await button(page, 'Run the study').click();
  await findings(page).waitFor();
  const [intercept, slope] = (await downloadResult(page)).fit.global.coefficients;
  expect([intercept.estimate, slope.estimate].map((value) => value.toFixed(2))).toEqual(['-6.82', '1.88']);
});

test('pasted cells with no places still give findings, and markup in them stays text', async () => {
  const page = await site.open('/workbench');
  const markup = '<img src=x onerror=window.injected=1>';
  const rows = readRows('nc-sids').map((row) => [
    markup + row.name,
    row.deaths74,
    row.births74,
    row.nonwhite74,
  ]);
  const cells = [['name', 'cases', 'population', `<b>share</b>`], ...rows];
  await page.getByLabel('Or paste cells').fill(cells.map((row) => row.join('\t')).join('\n'));
  await button(page, 'Use these cells').click();
  await page.getByText('Kantong cannot tell where these areas lie').waitFor();
  await button(page, 'Run the study').click();
  expect(await findings(page).innerText()).toContain('<b>share</b>');
  expect(await findings(page).innerText()).toContain(`${markup}Anson`);
  await page.getByText('There is no map').waitFor();
  expect(await page.evaluate(() => window.injected)).toBeUndefined();
});

test('a bad cell is marked, and a mended file dropped over the old keeps the choices', async () => {
  const table = readData('east-java-dengue.csv');
  const page = await site.open('/workbench');
  await upload(page, [file('dengue.csv', table.replace(',346,', ',-346,'))]);
  await page.getByLabel('density').uncheck();
  await field(page, 'Cases').selectOption({ label: 'cases' });
  expect(await page.locator('td.error').innerText()).toMatch(/^-346\s*Stops the analysis/);

  await upload(page, [file('dengue.csv', table)]);
  await page.locator('td.error').waitFor({ state: 'detached' });
  await button(page, 'Run the study').click();
  await findings(page).waitFor();
  const { settings } = await downloadResult(page);
  expect(settings.predictors).toEqual([
    'larva_free',
    'healthy_behaviour',
    'healthy_houses',
    'supervised_schools',
  ]);
});

test('where no column could be guessed, the one that is chosen is the one that is shown', async () => {
  const page = await site.open('/workbench');
  await upload(page, [
    file('shares.csv', 'id,first,second,third\na,0.5,1.5,0.1\nb,0.25,2.5,0.7\nc,0.75,0.5,0.2'),
  ]);
  await page.getByText('Choose the column of cases first').waitFor();
  await field(page, 'Cases').selectOption({ label: 'second' });
  await page.getByRole('columnheader', { name: /Cases\s+second/i }).waitFor();
  expect(await chosenIn(page, 'Cases')).toBe('second');
});

test('a file dropped on the front page opens in the workbench', async () => {
  const page = await site.open('/');
  await page.locator('[data-map] canvas').first().waitFor();
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'dengue_2013.csv'));
    return transfer;
  }, readData('east-java-dengue.csv'));
  await page.dispatchEvent('h1', 'drop', { dataTransfer });
  await page.getByRole('heading', { name: 'dengue 2013' }).waitFor();
  expect(await chosenIn(page, 'Cases')).toBe('cases');
});

test('a text response is put in order, and predictions are made at new places', async () => {
  const tokyo = readData('tokyo-mortality.csv');
  const page = await site.open('/workbench');
  await upload(page, [file('tokyo.csv', tokyo)]);
  await field(page, 'Cases').selectOption({ label: 'risk' });
  expect(await Promise.all([1, 2, 3].map((level) => chosenIn(page, `Level ${level}`)))).toEqual([
    'low',
    'medium',
    'high',
  ]);
  await goToStep(page, 'Analysis');
  await page.getByRole('radio', { name: /^Regression/ }).check();
  expect(await chosenIn(page, 'Family')).toBe('Ordinal logistic');
  await page.getByLabel('Let the effects vary').uncheck();
  await upload(page, [file('new.csv', tokyo.split('\n').slice(0, 4).join('\n'))]);
  await button(page, 'Remove new.csv').waitFor();
  await button(page, 'Fit the model').click();
  await findings(page).waitFor();
  const { prediction, global } = await downloadResult(page);
  expect(prediction.global.category).toEqual(global.category.slice(0, 3));
});

test('a table with a row for each age group is standardised', async () => {
  const rows = readRows('nc-sids').flatMap(({ id, lon, lat, deaths74, births74, deaths79, births79 }) => [
    [id, lon, lat, 'young', deaths74, births74],
    [id, lon, lat, 'old', deaths79, births79],
  ]);
  const page = await site.open('/workbench');
  await upload(page, [file('ages.csv', ['id,lon,lat,age,cases,population', ...rows].join('\n'))]);
  expect(await page.getByRole('group', { name: 'Standardise by' }).getByLabel('age').isChecked()).toBe(true);
  await button(page, 'Run the study').click();
  expect(await findings(page).innerText()).toMatch(/100 areas[^]*standardised for age/);
});

test('a folder, which the browser will not read, is refused and the project is kept', async () => {
  const page = await site.openExample('ny-leukemia');
  await goToStep(page, 'Data');
  await page.evaluate(() => {
    File.prototype.arrayBuffer = () => Promise.reject(new DOMException('A folder', 'NotFoundError'));
  });
  await upload(page, [file('shapes', '')]);
  expect(await page.getByRole('alert').innerText()).toMatch(/shapes.*folder/);
  await goToStep(page, 'Results');
  expect(await findings(page).innerText()).toContain('281 areas');
});

test('a file that cannot be read is refused by name, in the page’s language', async () => {
  const page = await site.open('/id/workbench');
  await upload(page, [file('rusak.xlsx', 'PK\x03\x04 not a workbook')]);
  expect(await page.getByRole('alert').innerText()).toMatch(/rusak\.xlsx.*(tidak|rusak)/);
  expect(await button(page, 'Jalankan kajian').isDisabled()).toBe(true);
});
