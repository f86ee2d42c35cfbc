import { joinReport, previewTable, readFiles, readMap, toCsv } from '#engine/files';
import { KantongError } from '#engine/notices';
import * as fc from 'fast-check';
import { topology } from 'topojson-server';
import { expect, test } from 'vitest';
import { box, collection, dbf, file, polygon, select, shp, workbookParts, zip } from '../support/files.ts';
import { nonFinitePaths } from '../support/results.ts';

const settings = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 120) };

/** Gives nothing for a refusal, and lets any other error through. */
async function attempt(work) {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof KantongError)) throw error;
    expect(error.translations.id).not.toBe('');
  }
}

async function exercise(request) {
  await attempt(() => previewTable(request, [{ kind: 'predictor', column: 'cases' }]));
  await attempt(() => joinReport(request));
  await attempt(async () => toCsv(await readMap(request)));
  await attempt(async () => {
    const areas = await select({ ...request, islands: 'link' }, { count: 'cases' });
    expect(nonFinitePaths([areas.numbers('cases'), areas.places()])).toEqual([]);
    const adjacency = areas.adjacency();
    expect(
      adjacency.every((others, area) =>
        others.every((other) => other !== area && adjacency[other].includes(area)),
      ),
    ).toBe(true);
  });
}

async function exerciseFiles(files) {
  const read = await attempt(() => readFiles(files));
  if (read?.parts.data) await exercise(read.parts);
}

const TOKENS = [
  '',
  ' ',
  ',',
  ';',
  '\t',
  '\n',
  '"',
  '.',
  '-',
  '0',
  '9',
  '1.234',
  '1e999',
  'NA',
  'Total',
  '__proto__',
  '%',
  '[',
  '}',
  'null',
  '<',
  '\0',
  '\xff\xff\xff\x7f',
];

/** The files, with a few stretches of their bytes replaced. */
const damaged = (files) =>
  fc
    .array(fc.tuple(fc.nat(), fc.nat(), fc.nat(4), fc.constantFrom(...TOKENS), fc.boolean()), {
      minLength: 1,
      maxLength: 4,
    })
    .map((edits) =>
      edits.reduce((current, [which, where, length, token, keepsLength]) => {
        const { name, bytes } = current[which % files.length];
        const at = where % (bytes.length + 1);
        const parts = [
          bytes.subarray(0, at),
          Buffer.from(token, 'latin1'),
          bytes.subarray(at + (keepsLength ? token.length : length)),
        ];
        return current.with(which % files.length, file(name, Buffer.concat(parts)));
      }, files),
    );

const ids = ['a', 'b', 'c'];
const csv = file(
  't.csv',
  'Title\nid;cases;lon;lat\na;1;110,5;-7\nb;1.200;111;-7,5\nc;3;112;-8\nTotal;1.204;;',
);
const plain = file('t.csv', 'id,cases\na,1\nb,2\nc,3');
const map = collection(
  ids.map((id, index) =>
    polygon({ id, cases: index }, box(index, 0), box(index + 0.25, 0.25, 0.5).reverse()),
  ),
);
const sheet = workbookParts([
  {
    name: 'S',
    rows: [['id', 'cases', 'x', 'y'], ...ids.map((id, index) => [id, index, ['s="1"', '<v>1</v>'], index])],
    merges: ['A1:A1'],
  },
]);
const points = '\na 1 2\nb 3 5\nc 4 4';

const samples = {
  CSV: damaged([csv]),
  GeoJSON: damaged([file('m.json', JSON.stringify(map))]),
  TopoJSON: damaged([file('m.json', JSON.stringify(topology({ map }, 100)))]),
  shapefile: damaged([
    file('m.shp', shp(map.features.map(({ geometry }) => geometry.coordinates))),
    file(
      'm.dbf',
      dbf(
        { id: 'C', cases: 'N' },
        ids.map((id) => [id, '1']),
      ),
    ),
    file(
      'm.prj',
      'GEOGCS["x",DATUM["D",SPHEROID["S",6378137,298.25]],PRIMEM["Greenwich",0],UNIT["Degree",0.01745329]]',
    ),
  ]),
  zip: damaged([file('t.zip', zip([csv]))]),
  workbook: damaged(sheet).map((parts) => [file('t.xlsx', zip(parts))]),
  FleXScan: damaged([
    file('f.cas', points),
    file('f.coo', points),
    file('f.mt0', 'a 2 1 0\nb 1 2 1\nc 0 1 2'),
  ]),
  SaTScan: damaged([
    file('s.cas', 'a 1 2020 m\nb 2 2020 m'),
    file('s.geo', points),
    file('s.pop', 'a 2020 9 m\nb 2020 8 m\nc 2020 7 m'),
  ]),
  GAL: damaged([file('w.gal', '0 3 map id\na 1\nb\nb 1\na\nc 0\n')]).map((files) => [plain, ...files]),
  GWT: damaged([file('w.gwt', '3\n1 2 1\n2 1 1')]).map((files) => [plain, ...files]),
  'token soup': fc
    .array(fc.constantFrom(...TOKENS, 'cases', 'x', 'y', '\n', ','), { size: 'medium' })
    .map((tokens) => [file('t', tokens.join(''))]),
  'any JSON': fc.json().map((text) => [file('t.json', text)]),
  'any bytes': fc.uint8Array().map((bytes) => [file('t', bytes)]),
};

test.each(Object.keys(samples))('%s ends in a result or a refusal', (name) =>
  fc.assert(fc.asyncProperty(samples[name], exerciseFiles), settings),
);

test('requests of any shape end in a result or a refusal', () => {
  const cell = fc.oneof(
    fc.nat(3),
    fc.double(),
    fc.constantFrom(...TOKENS, ...ids),
    fc.jsonValue({ maxDepth: 1 }),
  );
  const row = fc.dictionary(fc.constantFrom('id', 'cases', 'x', 'y', 'lon', 'lat', '', '__proto__'), cell);
  const ring = fc.array(
    fc.array(fc.oneof(fc.nat(2), fc.double({ min: -200, max: 200 })), { minLength: 2, maxLength: 2 }),
    { maxLength: 5 },
  );
  const feature = fc
    .tuple(fc.constantFrom(...ids), fc.array(ring, { maxLength: 2 }))
    .map(([id, rings]) => polygon({ id }, ...rings));
  const request = fc.record(
    {
      data: fc.oneof(fc.array(row), fc.array(fc.array(cell)), fc.constant(plain.bytes)),
      boundaries: fc.oneof(fc.array(feature).map(collection), fc.object()),
      neighbours: fc.dictionary(
        fc.constantFrom(...ids, '__proto__', ''),
        fc.array(fc.constantFrom(...ids, 'constructor', 1)),
      ),
    },
    { requiredKeys: ['data'] },
  );
  return fc.assert(fc.asyncProperty(request, exercise), { ...settings, numRuns: 4 * settings.numRuns });
});
