import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../support/command.ts';
import { readRows } from '../../support/data.ts';
import { button, download, field, goToStep, type, untilSaved, useSite } from './site.ts';

const site = useSite({ variables: { OPEN_ACCESS: '', API_KEYS: 'right-key' } });

const shown = (page, name) => page.getByRole('group', { name, exact: true }).locator('pre');

async function confirm(page, action, key) {
  const dialog = page.getByRole('dialog');
  if (key) await dialog.getByLabel('API key').fill(key);
  await dialog.getByRole('button', { name: action }).click();
}

function expectSuppressed({ areas, layers }) {
  const deaths = new Map(readRows('nc-sids').map(({ id, deaths74 }) => [String(id), Number(deaths74)]));
  const small = areas.flatMap(({ id }, area) => (deaths.get(id) >= 1 && deaths.get(id) <= 4 ? area : []));
  expect(small.length).toBeGreaterThan(30);
  for (const { values } of layers) expect(small.filter((area) => values[area] !== null)).toEqual([]);
}

test('a map is previewed, published with its small counts gone, updated and withdrawn', async () => {
  site.refusals = [401, 403];
  const page = await site.openExample('nc-sids');
  await goToStep(page, 'Publish');
  await page.locator('[data-map]').getByText('Suppressed', { exact: true }).waitFor();
  await field(page, 'deaths74').check();
  await type(page, 'Title', 'Deaths <b>1974</b>');
  await page.locator('[data-map]').getByRole('heading', { name: 'Deaths <b>1974</b>' }).waitFor();
  expect(site.sent()).toEqual([]);

  await button(page, 'Publish the map').click();
  await confirm(page, 'Publish', 'wrong-key');
  await page.getByRole('alert').waitFor();
  await button(page, 'Publish the map').click();
  await confirm(page, 'Publish', 'right-key');
  const token = await shown(page, 'Token').innerText();
  const address = await shown(page, 'Address of the map').innerText();
  expect(await shown(page, 'Embed as an iframe').innerText()).toContain(`src="${address}"`);
  expect(await shown(page, 'Embed with a script').innerText()).toContain('<kantong-map');

  const sent = site.requests.findLast((request) => request.method() === 'POST').postDataJSON();
  expect(sent).not.toHaveProperty('counts');
  expectSuppressed(sent);
  const stored = () => site.server.fetch(`/api/v1/maps/${address.split('/').at(-1)}`);
  expect((await (await stored()).json()).layers.map(({ id }) => id)).toEqual([
    'smoothed',
    'variable:deaths74',
  ]);

  await goToStep(page, 'Export');
  expect(String((await download(page, 'Project file')).bytes)).not.toMatch(
    new RegExp(`${token}|right-key|${address}`),
  );
  await goToStep(page, 'Publish');
  await untilSaved(page);
  await page.reload();
  expect(await shown(page, 'Address of the map').innerText()).toBe(address);
  expect(await page.content()).not.toContain(token);

  await type(page, 'Title', 'A better title');
  await field(page, 'Token').fill('not-the-token');
  await button(page, 'Replace it with the preview').click();
  await confirm(page, 'Publish', 'right-key');
  await page.getByRole('alert').waitFor();
  expect((await (await stored()).json()).title).toBe('Deaths <b>1974</b>');
  await field(page, 'Token').fill(token);
  await button(page, 'Replace it with the preview').click();
  await confirm(page, 'Publish');
  await page.getByText('The map has been updated').waitFor();
  expect((await (await stored()).json()).title).toBe('A better title');

  await button(page, 'Withdraw').click();
  await confirm(page, 'Withdraw');
  await page.getByText('The map has been withdrawn').waitFor();
  expect((await stored()).status).toBe(404);
});

test('the single HTML file is suppressed too, and works with no server', async () => {
  const page = await site.openExample('nc-sids');
  await goToStep(page, 'Publish');
  const { name, bytes } = await download(page, 'HTML file');
  expectSuppressed(JSON.parse(/<script type="application\/json">(.*?)<\/script>/.exec(bytes)[1]));
  const path = join(scratchFolder(), name);
  writeFileSync(path, bytes);
  await page.context().setOffline(true);
  await page.goto(pathToFileURL(path).href);
  await page.locator('kantong-map canvas').first().waitFor();
  expect(site.sent()).toEqual([]);
});
