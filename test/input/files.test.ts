import { LIMITS, previewTable, readFiles, readMap } from '#engine/files';
import { topology } from 'topojson-server';
import { describe, expect, test } from 'vitest';
import { readData } from '../support/data.ts';
import {
  box,
  codes,
  collection,
  dbf,
  file,
  fixtureFile,
  polygon,
  select,
  shp,
  workbook,
  zip,
} from '../support/files.ts';
import { refusalOf } from '../support/results.ts';

describe('workbooks', () => {
  const rows = (value) => [
    ['id', 'value'],
    ['a', value],
    ['b', 2],
    ['c', 3],
  ];
  const book = workbook(
    { name: 'Old', rows: rows(7), state: 'hidden' },
    { name: 'Cover', rows: [['Year', 2020]] },
    { name: '2020', rows: rows(8) },
    { name: 'Tahun Lalu', rows: rows(9) },
  );

  test.each([
    [undefined, 8],
    ['tahun lalu', 9],
    [1, 7],
    ['2020', 8],
    [2020, 8],
  ])('sheet %j', async (sheet, value) => {
    const areas = await select({ data: book, sheet });
    expect([areas.numbers('value')[0], codes(areas)]).toEqual([value, sheet ? [] : ['assumed-sheet']]);
  });

  test('an unknown sheet is refused with the list', async () => {
    expect((await refusalOf(select({ data: book, sheet: 'x' }))).message).toContain('"Cover"');
  });

  test('stored values, formats and errors are read as the sheet shows them', async () => {
    const sheet = [
      ['id', 'cases', 'share', 'exact', 'name'],
      [
        ['s="3"', '<v>101</v>'],
        ['', '<f>A1</f><v>28.999999999999996</v>'],
        ['s="1"', '<v>0.01234</v>'],
        1.234,
        ['t="inlineStr"', '<is><r><t>A &amp; </t></r><r><t>&#x1F99F;</t></r><rPh><t>x</t></rPh></is>'],
      ],
      ['b', ['t="e"', '<f>1/0</f><v>#DIV/0!</v>'], ['s="1"', '<v>0.55</v>'], 2.345, 'B'],
      ['c', ['', '<f>SUM(B2:B3)</f>'], null, 3.456, 'C'],
    ];
    const files = await readFiles([file('a.xlsx', workbook({ name: 'S', rows: sheet, hiddenRow: 3 }))]);
    expect((await readMap(files.parts)).columns.map(({ values }) => values)).toEqual([
      ['0101', 'b', 'c'],
      [29, null, null],
      [1.234, 55, null],
      [1.234, 2.345, 3.456],
      ['A & 🦟', 'B', 'C'],
    ]);
    expect(files.warnings).toMatchObject([
      { code: 'hidden-rows', row: 3 },
      { code: 'uncalculated-formulas', row: 4 },
    ]);
  });

  test('a number that became a date is refused at the row that the sheet shows, also after JSON', async () => {
    const data = workbook({ name: 'S', rows: [['Title'], [], ...rows(['s="2"', '<v>45413</v>'])] });
    const { parts } = await readFiles([file('a.xlsx', data)]);
    const error = await refusalOf(select(JSON.parse(JSON.stringify(parts)), { count: 'value' }));
    expect(error).toMatchObject({ row: 4, column: 'value', message: expect.stringContaining('2024-05-01') });
  });

  test('merged headers name their columns', async () => {
    const sheet = [
      ['Nama', 'Kasus', null, 'Mati', null],
      [null, 'L', 'P', 'L', 'P'],
      ['a', 1, 2, 3, 4],
      ['b', 5, 6, 7, 8],
    ];
    const { columns } = await previewTable({
      data: workbook({ name: 'S', rows: sheet, merges: ['A1:A2', 'B1:C1', 'D1:E1'] }),
    });
    expect(columns.map(({ name }) => name)).toEqual(['Nama', 'Kasus L', 'Kasus P', 'Mati L', 'Mati P']);
  });
});

describe('encodings', () => {
  const latin1 = (text) => Buffer.from(`id,v\n${text},1`, 'latin1');

  test('a guess is shown with a sample, and can be overruled', async () => {
    const areas = await select({ data: latin1('C\xf4te d\x92Or') });
    expect(areas.ids).toEqual(['Côte d’Or']);
    expect(areas.warnings[0].message).toMatch(/windows-1252.*Côte.*"encoding"/);
    expect((await select({ data: latin1('\xa3\xf3d\x9f'), encoding: 'windows-1250' })).ids).toEqual(['Łódź']);
    expect((await refusalOf(select({ data: latin1('a'), encoding: 'klingon' }))).code).toBe(
      'unknown-encoding',
    );
  });

  test('Cyrillic is detected', async () => {
    const name = 'Новосибирская область';
    const bytes = latin1(
      name.replace(/[А-я]/g, (letter) => String.fromCharCode(letter.charCodeAt(0) - 0x350)),
    );
    expect((await select({ data: bytes })).ids).toEqual([name]);
  });
});

describe('shapefiles', () => {
  const rings = [box(1, 1), box(10, 0, 2).reverse(), box(0, 0, 4).reverse()];
  const records = dbf(
    { NAME: 'C', CASES: 'N' },
    [
      ['Poço', '12'],
      ['Gone', '1'],
      ['Lake', '********'],
    ],
    { deleted: 1 },
  );

  test.each([
    ['as specified', rings],
    ['the other way', rings.map((ring) => ring.toReversed())],
  ])('rings wound %s find their holes', async (_, shape) => {
    const { parts } = await readFiles([
      file('m.shp', shp([shape, [box(5, 5)], null])),
      file('m.dbf', records),
      file('m.cpg', '1252'),
    ]);
    expect(parts.data).toEqual([
      { NAME: 'Poço', CASES: 12 },
      { NAME: 'Lake', CASES: null },
    ]);
    const [{ geometry }, { geometry: none }] = parts.boundaries.features;
    expect(geometry.coordinates.sort((a, b) => b.length - a.length)).toEqual([
      [box(0, 0, 4), box(1, 1).reverse()],
      [box(10, 0, 2)],
    ]);
    expect(none).toBeNull();
  });

  test('a missing or mismatched .dbf is refused', async () => {
    expect((await refusalOf(readFiles([file('m.shp', shp([rings]))]))).code).toBe('missing-file');
    expect((await refusalOf(readFiles([file('m.shp', shp([rings])), file('m.dbf', records)]))).code).toBe(
      'damaged-file',
    );
  });
});

describe('sets of files', () => {
  test('of several layers, the one that matches the table is read', async () => {
    const layer = (...ids) => collection(ids.map((id, index) => polygon({ id }, box(index, 0))));
    const files = [
      file('t.csv', 'id,v\na,1\nb,2'),
      file(
        'm.topojson',
        JSON.stringify(topology({ villages: layer('x', 'y', 'z'), districts: layer('a', 'b') })),
      ),
    ];
    expect(await readFiles(files)).toMatchObject({
      layer: 'districts',
      layers: ['villages', 'districts'],
      warnings: [{ code: 'assumed-layer' }],
    });
    expect((await readFiles(files, { layer: 'villages' })).parts.boundaries.features).toHaveLength(3);
  });

  test('attributes with no id still join to their own shapes', async () => {
    const { parts } = await readFiles([
      file(
        'm.json',
        JSON.stringify(collection([polygon({ v: 2 }, box(0, 0)), polygon({ v: 1 }, box(1, 0))])),
      ),
    ]);
    expect([...(await select(parts)).places().x]).toEqual([0.5, 1.5]);
  });

  const flipped = fixtureFile('nc-counties.zip').bytes.map((byte, at) => (at === 20_000 ? byte ^ 1 : byte));

  test.each([
    ['several-files', [file('a.csv', 'id,v\na,1'), file('b.csv', 'id,v\na,1')]],
    ['unsupported-file', [file('a.xls', Buffer.from('d0cf11e0a1b11ae1', 'hex'))]],
    ['unsupported-file', [file('a.kml', '<?xml version="1.0"?><kml/>')]],
    ['invalid-json', [file('a.json', '[{"a": 1},]')]],
    ['damaged-file', [file('a.zip', flipped)]],
    ['damaged-file', [file('a.xlsx', fixtureFile('nc-sids.xlsx').bytes.subarray(0, 9000))]],
  ])('%s', async (code, files) => expect((await refusalOf(readFiles(files))).code).toBe(code));
});

describe('limits', () => {
  const csv = file('t.csv', `id,v\n${'a,1\n'.repeat(5000)}`);
  const nested = (depth) => (depth === 0 ? csv : file('n.zip', zip([nested(depth - 1)])));

  test.each([
    ['bytes in one file', csv, { fileBytes: 1000 }],
    ['bytes once unzipped', nested(1), { unzippedBytes: 1000 }],
    ['bytes once unzipped', fixtureFile('nc-sids.xlsx'), { unzippedBytes: 20_000 }],
    ['zip within zip', nested(LIMITS.zipDepth + 1), {}],
    ['levels of nesting', file('d.json', '['.repeat(100_000)), {}],
    ['rows', file('t.csv', `id,v\n${'a,1\n'.repeat(LIMITS.rows + 1)}`), {}],
    ['columns', file('t.csv', `${'a,'.repeat(LIMITS.columns + 1)}\n1`), {}],
    ['cells', csv, { cells: 1000 }],
    ['boundary points', fixtureFile('nc-counties.zip'), { vertices: 1000 }],
  ])('too many %s', async (what, given, limits) => {
    expect(await refusalOf(readFiles([given], { limits }))).toMatchObject({
      code: 'too-large',
      message: expect.stringContaining(what),
    });
  });

  test('a zip that understates its size is refused', async () => {
    const bytes = Buffer.from(nested(1).bytes);
    bytes.writeUInt32LE(100, bytes.indexOf('PK\x01\x02') + 24);
    expect((await refusalOf(readFiles([file('a.zip', bytes)]))).code).toBe('damaged-file');
  });

  test('50,000 rows are read', async () => {
    const data = `id,cases\n${Array.from({ length: 50_000 }, (_, row) => `${row},${row % 7}`).join('\n')}`;
    expect((await select({ data }, { count: 'cases' })).ids).toHaveLength(50_000);
  });
});

describe('roles and the preview', () => {
  const rolesOf = async (text) => (await readFiles([file('t.csv', text)])).roles;

  test.each([
    [
      'nc-sids',
      { id: 'id', name: 'name', response: 'deaths74', exposure: 'births74', predictors: ['nonwhite74'] },
    ],
    [
      'ny-leukemia',
      {
        response: 'cases',
        expected: 'expected',
        population: 'population',
        predictors: ['exposure_tce', 'over65', 'homeowners'],
      },
    ],
    ['tokyo-mortality', { location: { x: 'x', y: 'y' }, counts: ['deaths'], exposure: 'expected' }],
  ])('%s', async (name, roles) => expect(await rolesOf(readData(`${name}.csv`))).toMatchObject(roles));

  test.each([-5, 0.5])(
    'a stray %d does not move the guess from the cases to another column',
    async (stray) => {
      const text = `desa,Jumlah Kasus,sekolah\nA,3,2\nB,${stray},4\nC,7,9\nD,1,3`;
      expect(await rolesOf(text)).toMatchObject({ response: 'Jumlah Kasus' });
    },
  );

  test('Indonesian names', async () => {
    const text =
      'No;Provinsi;Kabupaten/Kota;Jumlah Penduduk;Kepadatan Penduduk;Jumlah Kasus DBD;% Rumah Sehat;Lintang;Bujur\n1;Jatim;Pacitan;549.481;392;346;40,5;-8,2;111,1\n2;Jatim;Ponorogo;863.890;658;394;66,2;-7,9;111,5';
    expect(await rolesOf(text)).toMatchObject({
      id: 'Kabupaten/Kota',
      location: { lon: 'Bujur', lat: 'Lintang' },
      response: 'Jumlah Kasus DBD',
      exposure: 'Jumlah Penduduk',
      predictors: ['Kepadatan Penduduk', '% Rumah Sehat'],
    });
  });

  test('values alone', async () => {
    expect(await rolesOf('a,b,c,d\np,5200,3,0.5\nq,900,0,0.7\nr,12000,9,0.1')).toMatchObject({
      id: 'a',
      response: 'c',
      exposure: 'b',
      predictors: ['d'],
    });
  });

  test('the preview shows every problem at its cell, errors first', async () => {
    const request = { data: 'id,cases,kind\na,1,x\nb,<5,y\nc,2.5,x\nd,3,\na,4,y', family: 'ignored' };
    const preview = await previewTable(request, [{ kind: 'count', column: 'cases' }], { rows: 1 });
    expect(preview.problems.map(({ row, column, severity }) => `${column} ${row} ${severity}`)).toEqual([
      'cases 4 error',
      'id 6 error',
      'cases 3 warning',
    ]);
    expect(preview.rows.map(({ row }) => row)).toEqual([2, 4]);
    expect(preview.columns[2]).toEqual({ name: 'kind', type: 'text', missing: 1, levels: ['x', 'y'] });
  });
});
