import { readMap, toCsv, toGeoJson, toJson } from '#engine/files';
import * as fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { readData } from '../support/data.ts';

const table = {
  ids: ['007', '=1+1'],
  columns: [
    { name: 'name', values: ['Kab. "A", B', '@cmd'] },
    { name: 'rate', values: [-1.234, NaN] },
    { name: '__proto__', values: [true, null] },
  ],
};

test('CSV follows either locale, and leaves negative numbers as numbers', () => {
  expect(toCsv(table)).toBe(
    `\ufeffid,name,rate,__proto__\r\n007,"Kab. ""A"", B",-1.2340,true\r\n'=1+1,'@cmd,,\r\n`,
  );
  expect(toCsv(table, { decimal: ',' })).toContain('007;"Kab. ""A"", B";-1,2340;true');
});

test('no text becomes a formula, at whichever separator a spreadsheet splits', async () => {
  const text = fc.string({ unit: fc.constantFrom(...'=+-@＝ \t\r\n",;a1') });
  const property = fc.property(text, text, fc.constantFrom('.', ','), (name, value, decimal) => {
    const csv = toCsv({ ids: [value], columns: [{ name, values: [value] }] }, { decimal });
    for (const delimiter of ',;\t') {
      expect(
        Papa.parse(csv, { delimiter })
          .data.flat()
          .filter((cell) => /^\s*[=+\-@＝]/.test(cell)),
      ).toEqual([]);
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 500 });
});

test.each(['.', ','])('an export with "%s" reads back as it was', async (decimal) => {
  const map = await readMap({ data: readData('tokyo-mortality.csv') });
  expect((await readMap({ data: toCsv(map, { decimal }) })).columns).toEqual(map.columns);
});

test('JSON has a row for each area, and no name twice', () => {
  const rows = JSON.parse(toJson({ ...table, columns: [...table.columns, { name: 'id', values: [1, 2] }] }));
  expect(Object.entries(rows[1])).toEqual([
    ['id', '=1+1'],
    ['name', '@cmd'],
    ['rate', null],
    ['__proto__', null],
    ['id_2', 2],
  ]);
});

test('GeoJSON keeps the areas that a result left out, with null', async () => {
  const map = await readMap({ data: 'id,name,lon,lat\na,A,110,-7\nb,B,111,-8' });
  const { features } = toGeoJson({ ids: ['b'], columns: [{ name: 'rate', values: [2] }] }, map);
  expect(features.map(({ properties }) => properties)).toEqual([
    { id: 'a', name: 'A', rate: null },
    { id: 'b', name: 'B', rate: 2 },
  ]);
  expect(features[1].geometry).toEqual({ type: 'Point', coordinates: [111, -8] });
});
