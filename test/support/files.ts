import { readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { readAreas } from '../../shared/src/input/read-areas.ts';

export const file = (name, content) => ({
  name,
  bytes: typeof content === 'string' ? Buffer.from(content) : content,
});

export const fixtureFile = (name) =>
  file(name, readFileSync(new URL(`../fixtures/files/${name}`, import.meta.url)));

export const zip = (files) => zipSync(Object.fromEntries(files.map(({ name, bytes }) => [name, bytes])));

export const codes = ({ warnings }) => warnings.map(({ code }) => code);

/** The areas of a request, with `count` as a count and the other columns as predictors. */
export async function select(request, { count, exposure, predictors = [], located = true } = {}) {
  const needs = predictors.map((column) => ({ kind: 'predictor', column }));
  if (count) needs.unshift({ kind: 'count', column: count, exposure });
  return (await readAreas(request)).select(needs, { located });
}

/** Each id's neighbours, by id. */
export const neighboursOf = (areas) =>
  Object.fromEntries(
    areas
      .adjacency()
      .map((others, area) => [areas.ids[area], others.map((other) => areas.ids[other]).sort()]),
  );

/** An anticlockwise ring. */
export const box = (x, y, width = 1, height = width) => [
  [x, y],
  [x + width, y],
  [x + width, y + height],
  [x, y + height],
  [x, y],
];

export const polygon = (properties, ...rings) => ({
  type: 'Feature',
  properties,
  geometry: { type: 'Polygon', coordinates: rings },
});

export const collection = (features) => ({ type: 'FeatureCollection', features });

/** Style 1 is a percentage, 2 a date, and 3 pads to four digits. */
const STYLES =
  '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0000"/></numFmts><cellStyleXfs><xf numFmtId="9"/></cellStyleXfs>' +
  '<cellXfs><xf numFmtId="0"/><xf numFmtId="10"/><xf numFmtId="14"/><xf numFmtId="164"/></cellXfs></styleSheet>';

/** A cell is a number, text, null, or `[attributes, content]` in raw XML. */
function cellXml(cell, address) {
  if (cell === null) return '';
  if (Array.isArray(cell)) return `<c r="${address}" ${cell[0]}>${cell[1]}</c>`;
  if (typeof cell === 'number') return `<c r="${address}"><v>${cell}</v></c>`;
  return `<c r="${address}" t="inlineStr"><is><t>${cell.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</t></is></c>`;
}

/** The parts of a workbook with the sheets `{ name, rows, state?, hiddenRow?, merges? }`. */
export function workbookParts(sheets) {
  const sheetXml = ({ rows, hiddenRow, merges = [] }) => {
    const rowXml = (cells, index) =>
      `<row r="${index + 1}" hidden="${Number(hiddenRow === index + 1)}">` +
      `${cells.map((cell, column) => cellXml(cell, String.fromCharCode(65 + column) + (index + 1))).join('')}</row>`;
    const merged = merges.map((range) => `<mergeCell ref="${range}"/>`).join('');
    return `<worksheet><sheetData>${rows.map(rowXml).join('')}</sheetData><mergeCells>${merged}</mergeCells></worksheet>`;
  };
  const link = (id, type, target) =>
    `<Relationship Id="${id}" Type="relationships/${type}" Target="${target}"/>`;
  const links = sheets.map((_, index) => link(`r${index}`, 'worksheet', `worksheets/sheet${index}.xml`));
  const names = sheets.map(
    ({ name, state = 'visible' }, index) => `<sheet name="${name}" state="${state}" r:id="r${index}"/>`,
  );
  return [
    file('xl/workbook.xml', `<workbook><sheets>${names.join('')}</sheets></workbook>`),
    file(
      'xl/_rels/workbook.xml.rels',
      `<Relationships>${links.join('')}${link('s', 'styles', '/xl/styles.xml')}</Relationships>`,
    ),
    file('xl/styles.xml', STYLES),
    ...sheets.map((sheet, index) => file(`xl/worksheets/sheet${index}.xml`, sheetXml(sheet))),
  ];
}

export const workbook = (...sheets) => zip(workbookParts(sheets));

/** A .shp with a polygon record for each list of rings; null gives a null shape. */
export function shp(shapes) {
  const records = shapes.map((rings, index) => {
    const points = rings?.flat() ?? [];
    const record = Buffer.alloc(rings ? 52 + 4 * rings.length + 16 * points.length : 12);
    record.writeInt32BE(index + 1, 0);
    record.writeInt32BE((record.length - 8) / 2, 4);
    if (!rings) return record;
    record.writeInt32LE(5, 8);
    record.writeInt32LE(rings.length, 44);
    record.writeInt32LE(points.length, 48);
    rings.forEach((_, part) => record.writeInt32LE(rings.slice(0, part).flat().length, 52 + 4 * part));
    points.flat().forEach((value, at) => record.writeDoubleLE(value, 52 + 4 * rings.length + 8 * at));
    return record;
  });
  const bytes = Buffer.concat([Buffer.alloc(100), ...records]);
  bytes.writeInt32BE(9994, 0);
  bytes.writeInt32BE(bytes.length / 2, 24);
  return bytes;
}

/** A .dbf in Latin-1, of rows of text beneath `{ name: type }`. */
export function dbf(fields, rows, { deleted } = {}) {
  const width = 20;
  const descriptors = Object.entries(fields).map(([name, type]) => {
    const descriptor = Buffer.alloc(32);
    descriptor.write(name);
    descriptor.write(type, 11);
    descriptor[16] = width;
    return descriptor;
  });
  const header = Buffer.alloc(32);
  header[0] = 3;
  header.writeUInt32LE(rows.length, 4);
  header.writeUInt16LE(33 + 32 * descriptors.length, 8);
  header.writeUInt16LE(1 + width * descriptors.length, 10);
  const body = rows.map(
    (cells, index) => (index === deleted ? '*' : ' ') + cells.map((cell) => cell.padEnd(width)).join(''),
  );
  return Buffer.concat([header, ...descriptors, Buffer.from(`\r${body.join('')}`, 'latin1')]);
}

/** A request for the areas `{ id: ring }`. */
export const mapOf = (rings) => ({
  data: Object.keys(rings).map((id) => ({ id })),
  boundaries: collection(Object.entries(rings).map(([id, ring]) => polygon({ id }, ring))),
});
