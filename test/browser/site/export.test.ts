import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runProgram, scratchFolder } from '../../support/command.ts';
import { departures } from '../../support/reference.ts';
import { download, downloadResult, goToStep, useSite } from './site.ts';

const site = useSite();

test('the files hold the result, and the report its methods and settings', async () => {
  const page = await site.openExample('nc-sids');
  await goToStep(page, 'Export');
  const lines = String((await download(page, 'CSV')).bytes)
    .trim()
    .split('\r\n');
  expect([lines.length, lines[1]]).toEqual([101, expect.stringMatching(/^37009,Ashe,1,0\.000916/)]);
  const { features } = JSON.parse((await download(page, 'GeoJSON')).bytes);
  expect(features[0]).toMatchObject({
    properties: { name: 'Ashe', observed: 1 },
    geometry: { type: 'Polygon' },
  });
  expect(String((await download(page, 'SVG')).bytes)).toMatch(/^<svg[^]*North Carolina[^]*Cressie/);
  expect(String((await download(page, 'PNG')).bytes.subarray(1, 4))).toBe('PNG');

  await page.getByRole('link', { name: 'Report' }).click();
  await page.locator('article [data-chart] svg').first().waitFor();
  await page.emulateMedia({ media: 'print' });
  const printed = await page.locator('body').innerText();
  expect(printed).toMatch(/Findings[^]*Methods[^]*bisquare kernel[^]*Settings[^]*scan\.replicates\s+999/);
  expect(printed).not.toMatch(/Print or save|Workbench/);
});

test('the curl and JavaScript, run as they are shown, give the same result', async () => {
  const page = await site.openExample('ny-leukemia');
  const result = await downloadResult(page);
  const cwd = scratchFolder();
  for (const name of ['ny-leukemia.csv', 'ny-leukemia.neighbours.json'])
    writeFileSync(join(cwd, name), (await download(page, name)).bytes);
  const code = (name) => page.getByRole('group', { name }).locator('pre').innerText();
  const answers = [
    await runProgram('sh', ['-c', await code('curl')], { cwd }),
    await runProgram(process.execPath, ['--input-type=module', '-e', await code('JavaScript')], { cwd }),
  ];
  for (const { stdout } of answers) expect(departures(JSON.parse(stdout), result, 1e-9)).toEqual([]);
});
