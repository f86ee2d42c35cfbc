import { readFiles } from '#engine/files';
import { unzipSync } from 'fflate';
import proj4 from 'proj4';
import { topology } from 'topojson-server';
import { describe, expect, test } from 'vitest';
import { fit } from '../../shared/src/index.ts';
import { readData, readRows } from '../support/data.ts';
import { codes, file, fixtureFile, neighboursOf, select, workbook, zip } from '../support/files.ts';

const model = {
  family: 'poisson',
  response: 'deaths74',
  exposure: 'births74',
  predictors: ['nonwhite74'],
  local: { bandwidth: 60 },
};
const csv = readData('nc-sids.csv');
const rows = readRows('nc-sids');
const header = Object.keys(rows[0]);
const grid = [header, ...rows.map(Object.values)];
const geojson = JSON.parse(readData('nc-sids.geojson'));
const clean = await fit({ data: csv, ...model });

const write = (lines, separator, format = String, ending = '\n') =>
  lines
    .map((cells) => cells.map((cell) => (typeof cell === 'number' ? format(cell) : cell)).join(separator))
    .join(ending);
const inLocale = (locale) => (value) => value.toLocaleString(locale, { maximumFractionDigits: 9 });
const total = (label) =>
  header.map((name) =>
    /^(deaths|births)/.test(name)
      ? rows.reduce((sum, row) => sum + row[name], 0)
      : name === 'name'
        ? label
        : '',
  );
const utf16 = (text) => Buffer.from(text, 'utf16le');

const forms = {
  tabs: write(grid, '\t'),
  bars: write(grid, '|'),
  blanks: write(
    grid.map((cells) => cells.with(1, `"${cells[1]}"`)),
    '  ',
  ),
  'Indonesian numbers': write(grid, ';', inLocale('id'), '\r\n'),
  'French numbers': write(grid, ';', inLocale('fr')),
  'Swiss numbers': write(grid, ';', inLocale('de-CH')),
  'quoted thousands': write(grid, ',', (value) => `"${inLocale('en')(value)}"`),
  'quoted decimal commas': write(grid, ',', (value) => `"${inLocale('de')(value)}"`),
  'a sep= line': `sep=;\n${write(grid, ';')}`,
  'old Mac line ends': write(grid, ',', String, '\r'),
  'a byte-order mark': `\ufeff${csv}`,
  'UTF-16': utf16(`\ufeff${write(grid, '\t')}`),
  'big-endian UTF-16 with no mark': utf16(csv).swap16(),
  'windows-1252': Buffer.from(csv.replace('Ashe', 'Ashé'), 'latin1'),
  'names in capitals, with spaces': write(
    grid.with(
      0,
      header.map((name) => ` ${name.toUpperCase().replace('74', ' 74')} `),
    ),
    ',',
  ),
  'titles, gaps, a total and notes': write(
    [
      ['Kematian bayi, 1974'],
      ['Tahun:', '1974'],
      [],
      ...grid.slice(0, 9),
      ['', ''],
      ...grid.slice(9),
      total('Jumlah'),
      [],
      ['Sumber: Cressie, 1993'],
    ],
    ';',
    inLocale('id'),
  ),
  "a total under the state's name, on top": write(
    grid.toSpliced(1, 0, total('North Carolina').with(0, '37')),
    ',',
  ),
  'a row of column numbers': write(
    grid.toSpliced(
      1,
      0,
      header.map((_, index) => `(${index + 1})`),
    ),
    ',',
  ),
  'a row of units': write(
    grid.toSpliced(
      1,
      0,
      header.map((_, index) => (index < 2 ? '' : 'unit')),
    ),
    ',',
  ),
  'the header on every page': write(grid.toSpliced(50, 0, header), ','),
  'an empty margin': write(
    grid.map((cells) => ['', ...cells, '']),
    ',',
  ),
  Markdown: `\`\`\`\n${write(
    grid.toSpliced(
      1,
      0,
      header.map(() => '---'),
    ),
    ' | ',
  )}\n\`\`\``,
  'JSON rows': JSON.stringify(rows),
  'wrapped JSON rows': JSON.stringify({ status: 'ok', data: rows }),
  'JSON columns': JSON.stringify(
    Object.fromEntries(header.map((name) => [name, rows.map((row) => row[name])])),
  ),
  'JSON lines': rows.map((row) => JSON.stringify(row)).join('\n'),
  'a zipped CSV': zip([file('folder/cases.csv', csv), file('__MACOSX/folder/._cases.csv', '\0\0')]),
  'a workbook': fixtureFile('nc-sids.xlsx').bytes,
  'a workbook of inline text': workbook({ name: 'Data', rows: grid }),
  "a boundary file's attributes": JSON.stringify({
    ...geojson,
    features: geojson.features.map((feature, index) => ({ ...feature, properties: rows[index] })),
  }),
};

describe('a table gives the fit of the clean file', () => {
  test.each(Object.keys(forms))('with %s', async (form) => {
    const given = file('upload', forms[form]);
    const { parts } = await readFiles([given]);
    for (const request of [{ data: given.bytes }, JSON.parse(JSON.stringify(parts))]) {
      const result = await fit({ ...request, ...model });
      expect([result.ids, result.global, result.local]).toEqual([clean.ids, clean.global, clean.local]);
    }
  });

  test.each([
    'east-java-dengue',
    'nc-sids',
    'ny-leukemia',
    'simulated-zeros',
    'st-louis-homicides',
    'tokyo-mortality',
  ])('%s is read exactly, with no warning', async (name) => {
    const expected = readRows(name);
    const predictors = Object.keys(expected[0]).filter((column) => typeof expected[0][column] === 'number');
    const areas = await select({ data: readData(`${name}.csv`) }, { predictors });
    for (const column of predictors)
      expect([...areas.numbers(column)]).toEqual(expected.map((row) => row[column]));
    expect(areas.warnings).toEqual([]);
  });
});

const toMercator = (value) =>
  typeof value[0] === 'number' ? proj4('EPSG:3857', value) : value.map(toMercator);
const counties = fixtureFile('nc-counties.zip');
const boundaryForms = {
  'a zipped shapefile in feet': [counties],
  'a loose shapefile': Object.entries(unzipSync(counties.bytes)).map(([name, bytes]) =>
    file(name.toUpperCase(), bytes),
  ),
  'a zip within a zip': [file('download.zip', zip([counties, file('README.txt', 'Counties')]))],
  TopoJSON: [file('map.json', JSON.stringify(topology({ counties: geojson }, 1e9)))],
  'GeoJSON in Web Mercator': [
    file(
      'map.geojson',
      JSON.stringify({
        crs: { type: 'name', properties: { name: 'urn:ogc:def:crs:EPSG::3857' } },
        features: geojson.features.map(({ properties, geometry }) => ({
          properties,
          geometry: { ...geometry, coordinates: toMercator(geometry.coordinates) },
        })),
      }),
    ),
  ],
};

describe('boundaries give the published centroids and rook neighbours', () => {
  const data = write(
    grid.map((cells) => cells.toSpliced(2, 2)),
    ',',
  );
  const rook = Object.entries(JSON.parse(readData('nc-sids.neighbours.json'))).map(([id, others]) => [
    id,
    others.sort(),
  ]);

  test.each(Object.keys(boundaryForms))('as %s', async (form) => {
    const files = boundaryForms[form];
    const { parts } = await readFiles([file('cases.csv', data), ...files]);
    for (const request of [parts, { data, boundaries: files.length > 1 ? zip(files) : files[0].bytes }]) {
      const areas = await select(request);
      const { x, y } = areas.places();
      expect(
        Math.max(...rows.map(({ lon, lat }, index) => Math.hypot(x[index] - lon, y[index] - lat))),
      ).toBeLessThan(1e-4);
      expect(neighboursOf(areas)).toEqual(Object.fromEntries(rook));
      expect(codes(areas)).toEqual([]);
    }
  });

  test('joined by name where the table has no codes', async () => {
    const names = write(
      grid.map((cells) => [cells[1], cells[4]]),
      ',',
    );
    const areas = await select({ data: names, boundaries: counties.bytes });
    expect(areas.settings).toMatchObject({ id: 'name', boundaryId: 'NAME' });
    expect(neighboursOf(areas).Ashe).toEqual(['Alleghany', 'Watauga', 'Wilkes']);
  });

  // The counts are those of spdep's poly2nb.
  test.each([
    ['tokyo-mortality', 1386, 1390],
    ['st-louis-homicides', 398, 406],
  ])('%s has %i rook and %i queen links', async (name, ...counts) => {
    const request = { data: readData(`${name}.csv`), boundaries: JSON.parse(readData(`${name}.geojson`)) };
    const links = async (contiguity) => (await select({ ...request, contiguity })).adjacency().flat().length;
    expect([await links('rook'), await links('queen')]).toEqual(counts);
  });
});
