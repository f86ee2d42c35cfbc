import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { file } from '../../support/files.ts';
import { button, chosenIn, download, downloadResult, field, findings, goToStep } from './site.ts';
import { type, untilSaved, upload, useSite } from './site.ts';

const site = useSite();

const fixture = (name) => readFileSync(new URL(`../../fixtures/projects/${name}`, import.meta.url), 'utf8');

/** Gives the dengue example a name, other options, a new result, another layer and a chosen area. */
async function workOnDengue() {
  const page = await site.openExample('east-java-dengue');
  await button(page, 'Rename').click();
  await field(page, 'Name of the project').fill('DBD Jawa Timur');
  await page.keyboard.press('Enter');
  await goToStep(page, 'Analysis');
  await type(page, 'Significance level', '0.1');
  await button(page, 'Run the study').click();
  await page.locator('[data-map] select').first().selectOption('residuals');
  await page.getByPlaceholder('Find an area').fill('Jember');
  await page.keyboard.press('Enter');
  await untilSaved(page);
  return page;
}

/** Checks for the state that `workOnDengue` leaves, which the fixtures hold too. */
async function expectDengueWork(page) {
  await page.getByRole('heading', { level: 1, name: 'DBD Jawa Timur' }).waitFor();
  await page.locator('[data-area]').getByRole('heading', { name: 'Kab. Jember' }).waitFor();
  expect(await page.locator('[data-map] select').first().inputValue()).toBe('residuals');
  expect(await findings(page).innerText()).toMatch(/10,883[^]*90% interval/);
  await goToStep(page, 'Analysis');
  expect(await field(page, 'Significance level').inputValue()).toBe('0.1');
  await goToStep(page, 'Data');
  expect(await chosenIn(page, 'Cases')).toBe('cases');
}

test('a reload loses nothing, and nor does opening an example', async () => {
  const page = await workOnDengue();
  await page.reload();
  await expectDengueWork(page);

  await page.getByRole('link', { name: 'New or other project' }).click();
  await page.getByRole('link', { name: 'Leukemia' }).click();
  await findings(page).waitFor();
  await page.getByRole('link', { name: 'New or other project' }).click();
  await page.getByRole('link', { name: 'DBD Jawa Timur' }).click();
  await expectDengueWork(page);

  const address = page.url();
  await page.getByRole('link', { name: 'New or other project' }).click();
  await page.getByRole('button', { name: /^Delete/ }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
  await page.getByText('Your projects').waitFor({ state: 'detached' });
  await page.goto(address);
  expect(await page.getByRole('alert').innerText()).toContain('not in this browser');
});

test('a downloaded project reopens in another browser', async () => {
  const page = await workOnDengue();
  const result = await downloadResult(page);
  const project = await download(page, 'Project file');
  expect(project.name).toBe('dbd-jawa-timur.kantong');

  const other = await site.open('/workbench');
  await upload(other, [project]);
  await expectDengueWork(other);
  expect(await downloadResult(other)).toEqual(result);
});

test('a project file of format 1 opens, even if its result is no longer understood', async () => {
  const project = JSON.parse(fixture('format-1.kantong'));
  for (const result of [project.finished.result, { from: 'another version' }]) {
    const page = await site.open('/workbench');
    await upload(page, [
      file('old.kantong', JSON.stringify({ ...project, finished: { ...project.finished, result } })),
    ]);
    await expectDengueWork(page);
  }
});

test('a damaged or newer project file is refused', async () => {
  const page = await site.open('/workbench');
  await upload(page, [file('cut.kantong', fixture('format-1.kantong').slice(0, 500))]);
  await page.getByRole('alert').getByText('damaged').waitFor();
  await upload(page, [file('new.kantong', '{"kind":"kantong-project","format":99}')]);
  await page.getByRole('alert').getByText('format 99').waitFor();
});

test('browser storage of format 1 opens', async () => {
  const page = await site.open('/');
  await page.evaluate(async (text) => {
    const record = JSON.parse(text, (_, value) =>
      value?.blob === undefined ? value : new Blob([value.blob]),
    );
    const opening = indexedDB.open('kantong');
    opening.onupgradeneeded = () => opening.result.createObjectStore('projects').put(record, 'old');
    await new Promise((resolve) => (opening.onsuccess = resolve));
  }, fixture('storage-format-1.json'));
  await page.getByRole('link', { name: 'Start with your data' }).click();
  await page.getByRole('link', { name: 'DBD Jawa Timur' }).click();
  await expectDengueWork(page);
});

test('where the browser will not save, the page says so and offers the project file', async () => {
  const refuseToSave = () => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  };
  const page = await site.openExample('ny-leukemia', { prepare: (page) => page.addInitScript(refuseToSave) });
  await goToStep(page, 'Analysis');
  await type(page, 'Most areas in a cluster', '8');
  await page.getByText('would not save the project').waitFor();
  expect(JSON.parse((await download(page, 'Project file')).bytes).options.scan.maxAreas).toBe(8);
});
