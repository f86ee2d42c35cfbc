import { readFiles } from '#engine/files';
import { describe, expect, test } from 'vitest';
import { scan } from '../../shared/src/index.ts';
import { readData, readRows } from '../support/data.ts';
import { codes, file, neighboursOf, select } from '../support/files.ts';
import { refusalOf } from '../support/results.ts';

const read = (texts) => readFiles(Object.entries(texts).map(([name, text]) => file(name, text)));

describe('FleXScan', () => {
  const rows = readRows('ny-leukemia');
  const neighbours = JSON.parse(readData('ny-leukemia.neighbours.json'));
  const lines = (fields, order = rows) =>
    order.map((row) => [row.id, ...fields(row)].join(' \t')).join('\r\n');
  const common = {
    'ny.cas': lines(({ cases, expected }) => [cases, expected]),
    'ny.coo': lines(({ x, y }) => [x, y], rows.toReversed()),
  };

  test.each([
    ['ny.mtr', ({ id }) => neighbours[id]],
    [
      'ny.mt0',
      ({ id }) => rows.map((other) => (other.id === id ? 2 : Number(neighbours[id].includes(other.id)))),
    ],
  ])('files with %s give the clusters of the table', async (name, fields) => {
    const { parts, roles } = await read({ ...common, [name]: lines(fields) });
    expect(roles).toMatchObject({ response: 'cases', expected: 'expected', location: { x: 'x', y: 'y' } });
    const options = { cases: 'cases', expected: 'expected', maxAreas: 6, replicates: 19 };
    const expected = await scan({ data: readData('ny-leukemia.csv'), neighbours, ...options });
    expect(expected.clusters.length).toBeGreaterThan(0);
    expect((await scan({ ...parts, ...options })).clusters).toEqual(expected.clusters);
  });

  test('latitude comes first, a population is told from an expected count, and ids stay text', async () => {
    const files = await read({ 'a.cas': '01 3 1200\n02 0 800\n', 'a.coo': '01 -7.5 112.1\n02 -7.9 112.6\n' });
    expect(files.parts.data[0]).toEqual({ id: '01', lat: -7.5, lon: 112.1, cases: 3, population: 1200 });
    expect(codes(files)).toEqual(['assumed-coordinates']);
  });
});

describe('SaTScan', () => {
  const geo = 'a 35 139\nb 36 140\n"c d" 37 141';

  test('repeated rows add up, but the populations of different years do not', async () => {
    const files = await read({
      'x.geo': geo,
      'x.cas': 'a 1 2019/1/5\na 2 2020/3/1\nb 4 2020/1/1',
      'x.pop': 'a 2019 60\na 2019 40\na 2020 200\nb 2019 50\n"c d" 2019 70',
    });
    expect(files.parts.data.map(({ id, cases, population }) => [id, cases, population])).toEqual([
      ['a', 3, 150],
      ['b', 4, 50],
      ['c d', 0, 70],
    ]);
    expect(codes(files)).toContain('averaged-populations');
  });

  test('covariates become strata that the scan adjusts for', async () => {
    const pop = ['a', 'b', '"c d"']
      .flatMap((id, index) => [`${id} 2020 100 young`, `${id} 2020 ${100 * (index + 1)} old`])
      .join('\n');
    const { parts, roles } = await read({
      'x.geo': geo,
      'x.cas': 'a 24 2020 old\nb 3 2020 young\n"c d" 6 old',
      'x.pop': pop,
    });
    const { clusters } = await scan({
      ...parts,
      cases: 'cases',
      population: 'population',
      strata: roles.strata,
      replicates: 19,
      maxAreas: 1,
    });
    expect(clusters[0]).toMatchObject({ ids: ['a'], cases: 24, expected: expect.closeTo(3 / 3 + 30 / 6) });
  });

  test('controls and cases make up the population', async () => {
    const { parts } = await read({ 'x.geo': geo, 'x.cas': 'a 1\nb 2', 'x.ctl': 'a 9\nb 5\n"c d" 4' });
    expect(parts.data.map(({ population }) => population)).toEqual([10, 7, 4]);
  });

  test('a .cas is told apart by its companions', async () => {
    const cas = 'a 1 2019\nb 2 2020\n"c d" 0 2020';
    expect((await read({ 'x.cas': cas, 'x.coo': geo })).parts.data[0].population).toBe(2019);
    expect((await read({ 'x.cas': cas, 'x.geo': geo })).parts.data[0]).not.toHaveProperty('population');
    expect((await refusalOf(read({ 'x.cas': cas }))).message).toMatch(/\.coo.*\.geo/);
  });

  test.each([
    ['a 1\n\nb two', 'invalid-line'],
    ['a 1\nb 5\nb -2', 'invalid-line'],
    ['a 1\nb 1\nz 2', 'unknown-id'],
  ])('%j is refused at its line', async (cas, code) => {
    expect(await refusalOf(read({ 'x.geo': geo, 'x.cas': cas }))).toMatchObject({ code, row: 3 });
  });
});

describe('GeoDa', () => {
  const table = 'id,POLY\na,30\nb,10\nc,20\nd,40';
  const expected = { a: ['b'], b: ['a', 'd'], c: [], d: ['b'] };

  test.each([
    ['w.gal', '4\na 1\nb\nb 2\na d\nc 0\n\nd 1\nb\n'],
    ['w.gal', '4 map id\r\na 1\r\nb\r\nb 2\r\na d\r\nc 0\r\nd 1\r\nb'],
    ['w.gal', '0 4 "my map" POLY\n10 2\n30 40\n20 0\n\n30 1\n10\n40 1\n10'],
    ['w.gal', '4\n1 1\n2\n2 2\n1 4\n3 0\n\n4 1\n2'],
    ['w.gwt', '0 4 map POLY\n30 10 1.5\n10 30 1.5\n10 40 0\n40 10 0'],
    ['w.gwt', 'a b 1\nb a 1\nb d 2\nd b 2'],
    ['w.json', JSON.stringify(expected)],
  ])('%s: %j', async (name, text) => {
    const { parts } = await read({ 't.csv': table, [name]: text });
    expect(neighboursOf(await select(parts))).toEqual(expected);
  });

  test.each(['4\na 1\nb\nb 1\na', '2\na 1\nb c\nb 0', '2\na 1\nb\nb 2\na'])('%j is refused', async (text) => {
    expect((await refusalOf(read({ 't.csv': table, 'w.gal': text }))).message).toMatch(/Line \d of "w.gal"/);
  });
});
