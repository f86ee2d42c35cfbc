import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  linkSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { unzipSync } from 'fflate';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { fit, smooth } from '../../dist/index.js';
import { version } from '../../package.json';
import { COMMAND, dataPath, kantong, scratchFolder } from '../support/command.ts';
import { readData } from '../support/data.ts';
import { fixtureFile } from '../support/files.ts';

const SIDS = readData('nc-sids.csv');
const SMOOTH = 'smooth --response deaths74 --exposure births74';
const rowsOf = (csv) => Papa.parse(csv.trim(), { header: true }).data;

function folderWith(files) {
  const cwd = scratchFolder();
  for (const [name, contents] of Object.entries(files)) writeFileSync(join(cwd, name), contents);
  return { cwd, read: (name) => readFileSync(join(cwd, name), 'utf8') };
}

test('--version', async () => {
  expect(await kantong('--version')).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' });
});

describe('input', () => {
  test('CSV from standard input keeps a row for an area that was left out, and warns apart', async () => {
    const input = SIDS.replace('36.4314,1,', '36.4314,<5,');
    const { stdout, stderr } = await kantong(`${SMOOTH} --format csv`, { input });
    const { areas } = await smooth({ data: input, response: 'deaths74', exposure: 'births74' });
    const [ashe, ...others] = rowsOf(stdout);
    expect(ashe).toMatchObject({ id: '37009', name: 'Ashe', observed: '', smoothed_rate: '' });
    expect(others.map((row) => Number(row.smoothed_rate))).toEqual(areas.rate);
    expect(stderr).toMatch(/^! .*deaths74/);
  });

  test('a request file, even in UTF-16, is overridden by flags and keeps its table beside boundaries', async () => {
    const request = { data: SIDS, family: 'negbin', response: 'deaths74', exposure: 'births74' };
    const { cwd } = folderWith({
      'request.json': Buffer.from(`\ufeff${JSON.stringify(request)}`, 'utf16le'),
    });
    const words = 'fit --request request.json --family poisson --format geojson --boundaries'.split(' ');
    const { features } = JSON.parse((await kantong([...words, dataPath('nc-sids.geojson')], { cwd })).stdout);
    const { global } = await fit({ ...request, family: 'poisson' });
    expect(features.map(({ properties }) => properties.global_fitted)).toEqual(global.fitted);
    expect(features[0].geometry.type).toMatch(/Polygon/);
  });

  test("FleXScan's files bring their own ids, places and neighbours", async () => {
    const { cwd } = folderWith({
      'a.cas': 'a 30 10\nb 25 10\nc 2 10\nd 3 10\ne 1 10\n',
      'a.coo': 'a 35.0 139.0\nb 35.0 139.1\nc 35.0 139.2\nd 35.0 139.3\ne 35.0 139.4\n',
      'a.mtr': 'a b\nb a c\nc b d\nd c e\ne d\n',
    });
    const words = 'scan a.cas a.coo a.mtr --cases cases --expected expected --max-areas 3 --format json';
    expect(JSON.parse((await kantong(words, { cwd })).stdout).clusters[0].ids).toEqual(['a', 'b']);
  });

  test('a workbook joins a loose shapefile that is named by its .shp alone', async () => {
    const { cwd } = folderWith(unzipSync(fixtureFile('nc-counties.zip').bytes));
    const shp = readdirSync(cwd).find((name) => name.endsWith('.shp'));
    const words = `${SMOOTH} --boundaries ./${shp} --format geojson`;
    const { stdout } = await kantong(words, { cwd, input: fixtureFile('nc-sids.xlsx').bytes });
    const { features } = JSON.parse(stdout);
    expect(features.filter(({ geometry }) => /Polygon/.test(geometry.type))).toHaveLength(100);
    expect(features[0].geometry.coordinates.flat(3)[0]).toBeCloseTo(-81.5, 0);
  });

  test('with --predict, the rows are the new places', async () => {
    const { cwd } = folderWith({
      'new.csv': 'id,lon,lat,births74,nonwhite74\nP,-80,35,1000,0.1\nQ,-79,36,2000,0.1\n',
    });
    const { stdout } = await kantong(
      'fit --example nc-sids --family poisson --predict new.csv --format csv',
      { cwd },
    );
    const [p, q] = rowsOf(stdout);
    expect([p.id, q.id]).toEqual(['P', 'Q']);
    expect(q.global_fitted / p.global_fitted).toBeCloseTo(2, 10);
  });
});

describe('output', () => {
  test('replaces a file through its link, keeps its mode, and takes the format from its name', async () => {
    const { cwd, read } = folderWith({ 'old.csv': 'old' });
    chmodSync(join(cwd, 'old.csv'), 0o640);
    symlinkSync('old.csv', join(cwd, 'link.csv'));
    expect(await kantong(`${SMOOTH} -o link.csv --csv-decimal ,`, { cwd, input: SIDS })).toMatchObject({
      status: 0,
      stdout: '',
    });
    expect(read('old.csv')).toMatch(/^\ufeffid;name;observed;raw_rate.*\r\n37009;Ashe;1;0,000916/);
    expect(statSync(join(cwd, 'old.csv')).mode & 0o777).toBe(0o640);
    expect(readdirSync(cwd).sort()).toEqual(['link.csv', 'old.csv']);
  });

  test('never writes over an input under another name, nor over anything after a refusal', async () => {
    const { cwd, read } = folderWith({ 'sids.csv': SIDS, 'kept.csv': 'kept' });
    linkSync(join(cwd, 'sids.csv'), join(cwd, 'twin.csv'));
    expect((await kantong(`${SMOOTH} sids.csv -o twin.csv`, { cwd })).stderr).toContain('one of the inputs');
    expect((await kantong('smooth sids.csv --response nonwhite74 -o kept.csv', { cwd })).status).toBe(2);
    expect([read('sids.csv'), read('kept.csv'), readdirSync(cwd).length]).toEqual([SIDS, 'kept', 3]);
  });

  test('a closed pipe ends the command quietly', async () => {
    const child = spawn(process.execPath, [
      COMMAND,
      ...'smooth --example nc-sids --format geojson'.split(' '),
    ]);
    child.stdout.destroy();
    const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'close')]);
    expect([status, stderr.replace(/^! .*\n/gm, '')]).toEqual([0, '']);
  });

  test.each([
    ['a report', SMOOTH],
    ['JSON', `${SMOOTH} --format json`],
    ['a refusal', 'smooth --response name'],
  ])("a user's text gives a terminal no orders in %s", async (_, words) => {
    const input = SIDS.replace(/Anson|Ashe/g, '$&\x1b[2J\x9b31m\u202e\x07');
    const { stdout, stderr } = await kantong(words, { input });
    expect(stdout + stderr).toMatch(/Anson|Ashe/);
    expect(stdout + stderr).not.toMatch(/[^\P{Cc}\n]|\u202e/u);
  });

  test('a map hides small counts unless told not to', async () => {
    const suppressedIn = async (flags) => {
      const { stdout } = await kantong(
        `smooth --example nc-sids --format html --map-layers variable:deaths74${flags}`,
      );
      const { layers } = JSON.parse(/<script type="application\/json"[^>]*>(.*?)<\/script>/s.exec(stdout)[1]);
      return layers[0].values.filter((count) => count >= 1 && count <= 4).length;
    };
    expect(await suppressedIn('')).toBe(0);
    expect(await suppressedIn(' --suppress 0')).toBe(
      rowsOf(SIDS).filter(({ deaths74 }) => deaths74 >= 1 && deaths74 <= 4).length,
    );
  });
});

describe('refusals', () => {
  test.each([
    ['stduy', 'Did you mean "study"?'],
    ['--example tokio-risk', 'Did you mean "tokyo-risk"?'],
    ['study', 'There is no table'],
    ['study none.csv --language id', '"none.csv" tidak dapat dibaca: berkas atau foldernya tidak ada'],
    ['study sids.csv', '--response is missing: name the column to analyse. The columns that hold counts are'],
    ['study --request sids.csv', 'must hold one JSON object'],
    ['study --boundaries sids.csv --request empty.json', 'does not hold what --boundaries takes'],
    ['study --example nc-sids --bandwidth wide', '--bandwidth is "wide", but must be'],
    [
      'study --example nc-sids --suppress 4 --format csv',
      '--suppress applies only with --format html or svg',
    ],
    ['study --example nc-sids -o none/report.txt', 'cannot be written: there is no such file or folder'],
    ['simulate dewi --runs 0', '--runs is 0, but must be at least 1'],
  ])('%s', async (words, message) => {
    const { cwd } = folderWith({ 'sids.csv': SIDS, 'empty.json': '{"data": "a,b"}' });
    const { status, stdout, stderr } = await kantong(words, { cwd });
    expect(stderr).toContain(message);
    expect([status, stdout, stderr.split('\n').length]).toEqual([2, '', 2]);
  });

  test('under --format json they are the structured error', async () => {
    const { status, stdout } = await kantong('smooth --response nonwhite74 --format json', { input: SIDS });
    expect(status).toBe(2);
    expect(JSON.parse(stdout).error).toMatchObject({
      code: expect.any(String),
      column: 'nonwhite74',
      row: 2,
    });
  });
});

test('a simulation is repeated by its seed', async () => {
  const run = async (seed) =>
    JSON.parse(
      (await kantong(`simulate dewi --optimizers newton --runs 1 --seed ${seed} --format json`)).stdout,
    );
  const [first, again, other] = [await run(1), await run(1), await run(2)];
  expect(first).toMatchObject({
    rows: [{ optimizer: 'newton', successes: 1 }],
    settings: { runs: 1, seed: 1 },
  });
  expect(again).toEqual(first);
  expect(other.rows).not.toEqual(first.rows);
});
