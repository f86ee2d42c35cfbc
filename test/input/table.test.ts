import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readAreas } from '../../shared/src/input/read-areas.ts';
import { codes, select } from '../support/files.ts';
import { refusalOf } from '../support/results.ts';

/** A table with the column `value`, and another whose cells are all `other`. */
const column = (values, separator = ';', other = 'a') =>
  [['id', 'value', 'other'], ...values.map((value, index) => [`r${index}`, `"${value}"`, `"${other}"`])]
    .map((cells) => cells.join(separator))
    .join('\n');
const read = (data, options) => select({ data, ...options }, { predictors: ['value'] });
const numbers = async (data, options) => [...(await read(data, options)).numbers('value')];

describe('numbers', () => {
  test.each([
    [
      ['1.234', '12,5'],
      [1234, 12.5],
    ],
    [
      ['1.234', '1.234.567'],
      [1234, 1234567],
    ],
    [
      ['1.234', '0.126'],
      [1.234, 0.126],
    ],
    [
      ['1,234', '1,234.5'],
      [1234, 1234.5],
    ],
    [
      ['1 234,5', '1\u00a0000'],
      [1234.5, 1000],
    ],
    [
      ['12,34,567', '5'],
      [1234567, 5],
    ],
    [
      ['−1,5', '+2', ',5', '1,5E+03'],
      [-1.5, 2, 0.5, 1500],
    ],
    [
      ['55,8%', '7 %'],
      [55.8, 7],
    ],
    [
      ['Rp 1.500.000', 'Rp2.000'],
      [1500000, 2000],
    ],
    [
      ['１２．５', "'7"],
      [12.5, 7],
    ],
  ])('%j is %j', async (cells, values) => expect(await numbers(column(cells))).toEqual(values));

  test('any double survives being written either way', async () => {
    const doubles = fc.array(
      fc.oneof(
        fc.double({ noNaN: true, noDefaultInfinity: true }),
        fc.integer().map((value) => value / 1000),
      ),
      { minLength: 1 },
    );
    const property = fc.asyncProperty(doubles, fc.constantFrom('.', ','), async (values, decimal) => {
      const data = column(values.map((value) => String(value).replace('.', decimal)));
      expect(await numbers(data, { decimal, keepTotals: true })).toEqual(values.map((value) => value + 0));
    });
    await fc.assert(property, { seed: 1 });
  });

  test('1.234 is settled by the rest of the file, and a warning says so', async () => {
    expect(await numbers(column(['1.234', '2.345'], '\t', '0,5'))).toEqual([1234, 2345]);
    expect(await numbers(column(['1.234', '2.345'], '\t', '0.5'))).toEqual([1.234, 2.345]);
    expect(await numbers(column(['1.234', '987']))).toEqual([1234, 987]);
    expect((await read(column(['987', '1.234']))).warnings).toMatchObject([
      { code: 'assumed-decimal', column: 'value', row: 3 },
    ]);
  });

  test.each([
    ['nothing settles it', column(['1.234', '2.345'], '\t')],
    ['the column looks grouped in a file of decimal points', column(['1.230', '987'], ',', '0.5')],
  ])('1.234 is refused where %s, until "decimal" is set', async (_, data) => {
    const error = await refusalOf(read(data));
    expect(error).toMatchObject({
      code: 'ambiguous-number',
      column: 'value',
      row: 2,
      message: expect.stringContaining('"decimal"'),
    });
    expect((await numbers(data, { decimal: ',' }))[0]).toBeGreaterThan(1000);
    expect((await numbers(data, { decimal: '.' }))[0]).toBeLessThan(2);
  });

  test('a column that goes against the rest of the file is reported', async () => {
    expect(codes(await read(column(['1.234', '12.34'], ';', '0,5')))).toEqual(['assumed-decimal']);
  });

  test.each([
    [['1,5', '2,5', '3.5'], 'mixed-decimals'],
    [['55%', '60%', '0.56'], 'mixed-percents'],
    [['1', '2', 'about 3'], 'not-a-number'],
    [['1', '2', '1.2.3'], 'not-a-number'],
    [['1', '2', '12²'], 'not-a-number'],
    [['1', '2', '0x10'], 'not-a-number'],
    [['1', '2', '1e999'], 'not-a-number'],
    [['1', '2', '(0.5)', '(0.7)', '(0.9)'], 'not-a-number'],
  ])('%j is refused at its row', async (cells, code) => {
    expect(await refusalOf(read(column(cells)))).toMatchObject({ code, column: 'value', row: 4 });
  });

  test('thousands that a spreadsheet took for decimals draw a warning', async () => {
    expect((await read(column(['1.364', '542', '6.35', '3.616', '12.007']))).warnings).toMatchObject([
      { code: 'possible-thousands', row: 2 },
    ]);
    expect(codes(await read(column(['1.364', '542', '6.35', '361.625', '120.007'])))).toEqual([]);
  });

  test('−999 among small values draws a warning', async () => {
    expect((await read(column(['1', '-999', '3']))).warnings).toMatchObject([
      { code: 'possible-missing-code', row: 3 },
    ]);
  });
});

describe('cells', () => {
  const counts = (last) =>
    select(
      { data: `Title\n\nid,cases,people\na,1,10\nb,2,25\nc,${last}` },
      { count: 'cases', exposure: 'people' },
    );

  test.each(['NA', '-', '<5', '*', '', 'n/a', '…', '#DIV/0!', '≤ 4'])(
    '%j is left out and named, not read as 0',
    async (mark) => {
      const areas = await counts(`${mark},30`);
      expect(areas.ids).toEqual(['a', 'b']);
      expect(areas.warnings[1]).toMatchObject({
        code: 'missing-values',
        column: 'cases',
        row: 6,
        ids: ['c'],
      });
    },
  );

  test.each(['2.5', '-1'])('%s is refused as a count', async (count) => {
    expect(await refusalOf(counts(`${count},30`))).toMatchObject({
      code: 'not-a-count',
      column: 'cases',
      row: 6,
      message: expect.stringContaining('"exposure"'),
    });
  });

  test('zero exposure leaves a row out, unless it has cases', async () => {
    expect((await counts('0,0')).warnings[1]).toMatchObject({ code: 'zero-exposure', ids: ['c'] });
    expect(await refusalOf(counts('3,0'))).toMatchObject({ code: 'zero-exposure', column: 'people', row: 6 });
    expect(await refusalOf(counts('3,-2'))).toMatchObject({ code: 'negative-exposure', row: 6 });
  });

  test('a column with no values is refused', async () => {
    expect(await refusalOf(read(column(['NA', ''])))).toMatchObject({ code: 'no-rows', column: 'value' });
  });

  test('categories keep "<5" and "none", and forgive letter case', async () => {
    const areas = await read(column(['<5', 'none', 'urban', 'Urban', 'urban', 'rural']));
    expect(areas.texts('value')).toEqual(['<5', 'none', 'urban', 'urban', 'urban', 'rural']);
    expect(codes(areas)).toEqual(['merged-spellings']);
  });
});

describe('layout', () => {
  test('an unknown column gets the nearest name', async () => {
    expect((await refusalOf(read('id,valeu\na,1'))).message).toContain('Did you mean "valeu"?');
  });

  test('two different columns of one name must be told apart', async () => {
    const data = 'id,value,value\na,1,2';
    expect((await refusalOf(read(data))).code).toBe('ambiguous-column');
    expect((await select({ data })).numbers('value (2)')[0]).toBe(2);
  });

  test('a header of two rows names each column', async () => {
    const areas = await select({ data: 'Kabupaten,Kasus,,Penduduk,\n,L,P,L,P\nA,1,2,30,40\nB,5,6,70,80' });
    expect([...areas.numbers('Kasus P'), ...areas.numbers('Penduduk L')]).toEqual([2, 6, 30, 70]);
  });

  test('years can be column names', async () => {
    const areas = await select({ data: 'Kasus DBD\nKabupaten;2019;2020\nA;1;2\nB;3;4' });
    expect([...areas.numbers('2020')]).toEqual([2, 4]);
  });

  test('a title with a comma is not the header, nor a footer an area, nor Sumber a note', async () => {
    const areas = await select({
      data: 'Kasus DBD, Jawa Timur, Tahun Lalu\nname,a,b\nSumber,1,\nB,2,3\n\nCatatan:\nDinas Kesehatan,2013',
    });
    expect(areas.ids).toEqual(['Sumber', 'B']);
  });

  test('"headerRow" and "separator" overrule the guesses', async () => {
    expect(await numbers('a|b\nid|value\nx,1|2', { headerRow: 2, separator: '|' })).toEqual([2]);
  });

  test.each([
    ['a,1,2\nb,3,4', 'no-header', 1],
    ['id,value\na,1\nb,2,5\nc,3', 'uneven-row', 3],
    ['id,value\na,1\n"b,2\nc,3', 'broken-quotes', 3],
    ['id,value,note\na,1,\nb,2,5,\nc,3,', 'uneven-row', 3],
    ['id,value\n', 'empty-table', undefined],
    [[{ value: 1 }, [2]], 'invalid-row', 3],
  ])('%j is refused as %s', async (data, code, row) => {
    const error = await refusalOf(read(data));
    expect([error.code, error.row]).toEqual([code, row]);
  });

  test('a short row is reported, as its cells may have moved', async () => {
    expect((await read('id,value,other\na,1,2\nb,3\nc,4,5')).warnings).toMatchObject([
      { code: 'short-rows', row: 3 },
    ]);
  });

  test('a line break within a cell does not shift the row numbers', async () => {
    expect((await read('id,value\n"a\nb",1\n\nc,2')).rows).toEqual([2, 4]);
  });

  test.each(['__proto__', 'constructor', 'toString'])('%s is an ordinary column and id', async (name) => {
    for (const data of [
      `id,${name}\n${name},1\nb,2\nc,`,
      JSON.parse(`[{"id":"${name}","${name}":1},{"id":"b","${name}":2},{"id":"c"}]`),
    ]) {
      const areas = await select({ data }, { count: name });
      expect([areas.ids, [...areas.numbers(name)]]).toEqual([
        [name, 'b'],
        [1, 2],
      ]);
    }
  });
});

describe('ids and totals', () => {
  const ids = async (data, options) => (await select({ data, ...options })).ids;

  test('ids are text, or row numbers where the table has none', async () => {
    expect(await ids('kode,value\n007,1\n="010",2')).toEqual(['007', '010']);
    expect(await ids('id,value\n3501.0,1\n3502.0,2')).toEqual(['3501', '3502']);
    expect(await ids([{ lon: 110, lat: -7 }])).toEqual(['1']);
  });

  test('repeated ids are named', async () => {
    expect(await refusalOf(ids('id,value\na,1\nb,2\na,3'))).toMatchObject({
      code: 'repeated-ids',
      row: 4,
      ids: ['a'],
    });
  });

  const districts = 'name,cases,people\nA,10,1100\nB,25,2300\nC,31,3700\nD,48,4900';

  test.each(['Total,5,', 'JUMLAH (KAB/KOTA),114,12000', 'Jawa Timur,114,12000'])(
    '%s is never an area',
    async (line) => {
      const areas = await select({ data: `${districts}\n${line}` });
      expect(areas.ids).toEqual(['A', 'B', 'C', 'D']);
      expect(areas.warnings).toMatchObject([{ code: 'totals-row', row: 6 }]);
      expect(await ids(`${districts}\n${line}`, { keepTotals: true })).toHaveLength(5);
    },
  );

  test.each([2000, 9000])(
    'an area with half the cases and %i people is kept, with a warning',
    async (people) => {
      const areas = await select({ data: `${districts}\nE,114,${people}` });
      expect([areas.ids.length, codes(areas)]).toEqual([5, ['possible-total']]);
    },
  );

  test('provinces among their districts are left out', async () => {
    const data = 'name,people\nACEH,600\nA,100\nB,210\nC,290\nBALI,1500\nD,400\nE,450\nF,650\nINDONESIA,2100';
    expect(await ids(data)).toEqual([...'ABCDEF']);
  });

  describe('with more rows under the total', () => {
    const head = 'name,cases,people\nA,12,1100\nB,30,2500\nC,7,900\nD,22,1800\nE,41,3200\nF,9,700';

    test.each([
      'Jawa Timur,121,10200\n2019,140,10100\n2018,55,9900',
      'Jawa Timur,121,10200\nIndonesia,950,68000',
      'Jumlah,121,10200\n2019,140,10100\nTahun 2018,55,9900',
    ])("earlier years and the country's total are left out: %j", async (foot) => {
      const areas = await select({ data: `${head}\n${foot}` });
      expect([areas.ids, codes(areas)]).toEqual([[...'ABCDEF'], ['totals-row']]);
    });

    test('an area of ordinary size is kept', async () => {
      expect(await ids(`${head}\nMainland,121,10200\nG,15,1300`)).toEqual([...'ABCDEFG']);
      expect(await ids('id,cases\n1901,4\n1902,7\nTotal,11\n1971,5')).toEqual(['1901', '1902', '1971']);
    });

    test('a sum in one column alone draws a warning', async () => {
      const areas = await select({ data: `${head}\nG,121,4000\nH,15,1300` });
      expect([areas.ids.length, codes(areas)]).toEqual([8, ['possible-total']]);
    });
  });

  test('names and categories that resemble a total are kept', async () => {
    expect(await ids('id,value\nTotalan,1\nSUM,3')).toEqual(['Totalan', 'SUM']);
    expect(await ids('id,lockdown,value\n1,part,5\n2,total,3\n3,part,1\n4,part,1')).toHaveLength(4);
  });

  test('strata collapse to areas, without their totals or any incomplete area', async () => {
    const data =
      'id,age,cases,x,y\na,<5,1,0,0\na,5+,2,,\na,Total,3,,\nb,<5,NA,1,0\nb,5+,2,1,0\nc,<5,4,,\nc,5+,5,2,1';
    const needs = [
      { kind: 'count', column: 'cases' },
      { kind: 'text', column: 'age' },
    ];
    const rows = (await readAreas({ data })).select(needs, { located: true, repeatedIds: true });
    const { areas, areaOfRow } = rows.collapse();
    expect([...rows.numbers('cases')]).toEqual([1, 2, 4, 5]);
    expect([areas.ids, [...areaOfRow], [...areas.places().x]]).toEqual([
      ['a', 'c'],
      [0, 0, 1, 1],
      [0, 2],
    ]);
  });
});
