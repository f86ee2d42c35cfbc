import { joinReport, readMap } from '#engine/files';
import { geoArea } from 'd3-geo';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readData } from '../support/data.ts';
import { box, codes, collection, neighboursOf, polygon, select } from '../support/files.ts';
import { refusalOf } from '../support/results.ts';

/** A request for the areas `{ id: ring }`. */
const mapOf = (rings) => ({
  data: Object.keys(rings).map((id) => ({ id })),
  boundaries: collection(Object.entries(rings).map(([id, ring]) => polygon({ id }, ring))),
});

describe('adjacency', () => {
  const archipelago = mapOf({
    a: box(0, 0),
    b: box(1, 0),
    c: box(2, 0),
    d: box(5, 0),
    e: box(6, 0),
    f: box(0, 3),
  });

  test('islands and separate groups are kept and named', async () => {
    const areas = await select(archipelago);
    expect(neighboursOf(areas).f).toEqual([]);
    expect(areas.warnings).toMatchObject([
      { code: 'islands', ids: ['f'] },
      { code: 'separate-groups', ids: ['d', 'e'] },
    ]);
  });

  test('each can be linked to its nearest area', async () => {
    const areas = await select({ ...archipelago, islands: 'link' });
    expect(neighboursOf(areas)).toMatchObject({ a: ['b', 'f'], c: ['b', 'd'], d: ['c', 'e'], f: ['a'] });
    expect(codes(areas)).toEqual(['islands-linked']);
  });

  test('borders need share no vertex, and a corner counts only for the queen', async () => {
    const request = mapOf({
      wide: box(0, 0, 3, 1),
      above: box(1, 1),
      gap: box(3.001, 0.2),
      overlap: box(0.5, -0.999),
      corner: box(-1, 1),
      apart: box(2.2, 1.05, 0.5),
    });
    expect(neighboursOf(await select(request)).wide).toEqual(['above', 'gap', 'overlap']);
    expect(neighboursOf(await select({ ...request, contiguity: 'queen' })).wide).toEqual([
      'above',
      'corner',
      'gap',
      'overlap',
    ]);
  });

  test('a turned grid whose every vertex is jittered keeps its rook and queen neighbours', async () => {
    const jitters = fc.array(fc.double({ min: -4e-4, max: 4e-4, noNaN: true }), {
      minLength: 128,
      maxLength: 128,
    });
    const property = fc.asyncProperty(
      jitters,
      fc.double({ min: 0, max: 6, noNaN: true }),
      async (noise, angle) => {
        const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
        const cells = Array.from({ length: 16 }, (_, cell) => [cell % 4, cell >> 2]);
        const ring = ([x, y], cell) =>
          box(x, y).map(([u, v], corner) => [
            u * cos - v * sin + noise[8 * cell + (corner % 4)],
            u * sin + v * cos + noise[8 * cell + 4 + (corner % 4)],
          ]);
        const request = mapOf({ ...cells.map(ring) });
        for (const [contiguity, reach] of [
          ['rook', 1],
          ['queen', 1.5],
        ]) {
          const within = ([x, y], cell) =>
            [...cells.keys()].filter(
              (other) => other !== cell && Math.hypot(cells[other][0] - x, cells[other][1] - y) <= reach,
            );
          expect((await select({ ...request, contiguity })).adjacency()).toEqual(cells.map(within));
        }
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });

  test('a heap of overlapping shapes is refused', async () => {
    const areas = await select(mapOf({ ...Array.from({ length: 2500 }, () => box(0, 0)) }));
    expect((await refusalOf(() => areas.adjacency())).code).toBe('overlapping-boundaries');
  });

  test('a one-sided neighbour is made mutual, and an unknown one is named', async () => {
    const areas = await select({
      data: 'id,v\n01,1\n02,2\n03,3',
      neighbours: { '01': [2, '09'], '02': ['03'], '03': ['02', '03'] },
    });
    expect(neighboursOf(areas)).toEqual({ '01': ['02'], '02': ['01', '03'], '03': ['02'] });
    expect(areas.warnings).toMatchObject([
      { code: 'unknown-neighbours', ids: ['09'] },
      { code: 'one-sided-neighbours', ids: ['01', '02'] },
    ]);
  });

  test("neighbours may use the table's codes while its ids are the names", async () => {
    const areas = await select({
      data: 'kode,nama\n1,A\n2,B',
      id: 'nama',
      neighbours: { 1: ['2'], 2: ['1'] },
    });
    expect(neighboursOf(areas)).toEqual({ A: ['B'], B: ['A'] });
  });

  test('neighbours of another table are refused', async () => {
    const areas = await select({ data: 'id,v\na,1\nb,2', neighbours: { x: ['y'] } });
    expect((await refusalOf(() => areas.adjacency())).code).toBe('no-match');
  });

  test.each([
    ['one point', [[0, 0]], [[]]],
    [
      'two points',
      [
        [0, 0],
        [1, 1],
      ],
      [[1], [0]],
    ],
    [
      'a line',
      [
        [0, 0],
        [2, 2],
        [1, 1],
        [3, 3],
      ],
      [[2], [2, 3], [0, 1], [1]],
    ],
    [
      'a shared place',
      [
        [0, 0],
        [0, 0],
        [1, 0],
        [2, 0],
      ],
      [[1, 2], [0, 2], [0, 1, 3], [2]],
    ],
    [
      'a tiny kite',
      [
        [0, 0],
        [4e-7, 0],
        [2e-7, 1e-7],
        [2e-7, -1e-7],
      ],
      [
        [2, 3],
        [2, 3],
        [0, 1, 3],
        [0, 1, 2],
      ],
    ],
  ])('points alone are enough: %s', async (_, points, adjacency) => {
    expect((await select({ data: points.map(([x, y]) => ({ x, y })) })).adjacency()).toEqual(adjacency);
  });

  test('the triangles of a grid do not depend on the order of rows', async () => {
    const data = Array.from({ length: 25 }, (_, cell) => ({
      id: `c${cell}`,
      x: cell % 5,
      y: Math.floor(cell / 5),
    }));
    expect(neighboursOf(await select({ data: data.toReversed() }))).toEqual(
      neighboursOf(await select({ data })),
    );
  });
});

describe('shapes', () => {
  const parts = { type: 'MultiPolygon', coordinates: [[box(10, 0)], [box(12, 0).reverse()]] };
  const request = {
    data: 'id,v\nholed,1\nenclave,2\nparts,3\nnone,4\nwest,5\neast,6\nacross,7',
    boundaries: collection([
      polygon({ id: 'holed' }, box(0, 0, 4).reverse(), box(0.5, 1, 1, 2).reverse()),
      polygon({ id: 'enclave' }, box(0.5, 1, 1, 2)),
      { type: 'Feature', id: 7, properties: { id: 'parts' }, geometry: parts },
      { type: 'Feature', properties: { id: 'none' }, geometry: null },
      polygon({ id: 'west' }, box(179, 0)),
      polygon({ id: 'east' }, box(-180, 0)),
      polygon({ id: 'across' }, [
        [179, 1],
        [-178, 1],
        [-178, 2],
        [179, 2],
        [179, 1],
      ]),
    ]),
  };

  test('either winding, holes, parts and the antimeridian give the right centroids and neighbours', async () => {
    const areas = await select(request);
    expect([...areas.places().x]).toEqual(
      [30 / 14, 1, 11.5, 179.5, -179.5, -179.5].map((x) => expect.closeTo(x, 12)),
    );
    expect(areas.warnings).toMatchObject([{ code: 'missing-location', ids: ['none'] }]);
    expect(neighboursOf(areas)).toMatchObject({
      holed: ['enclave'],
      west: ['across', 'east'],
      east: ['across', 'west'],
    });
  });

  test('the map has every row, wound as RFC 7946 asks', async () => {
    const { features } = (await readMap(request)).features;
    const reversed = (rings) => (typeof rings[0][0] === 'number' ? rings.toReversed() : rings.map(reversed));
    const squareDegrees = ({ geometry }) =>
      geometry &&
      Math.round(
        geoArea({ ...geometry, coordinates: reversed(geometry.coordinates) }) * (180 / Math.PI) ** 2,
      );
    expect(features.map(squareDegrees)).toEqual([14, 2, 2, null, 1, 1, 3]);
  });

  test('a broken geometry is refused by its position', async () => {
    const broken = mapOf({ a: box(0, 0), b: [[0, null]] });
    expect((await refusalOf(select(broken))).message).toContain('Feature 2');
  });
});

describe('coordinates', () => {
  const exchanged = (name) => readData(`${name}.csv`).replace('lon,lat', 'lat,lon');

  test('swapped columns are refused, or reported where only the pole gives them away', async () => {
    expect((await refusalOf(select({ data: exchanged('east-java-dengue') }))).code).toBe(
      'swapped-coordinates',
    );
    expect(codes(await select({ data: exchanged('nc-sids') }))).toEqual(['swapped-coordinates']);
    const boundaries = JSON.parse(readData('nc-sids.geojson'));
    expect((await refusalOf(select({ data: exchanged('nc-sids'), boundaries }))).code).toBe(
      'swapped-coordinates',
    );
    expect((await refusalOf(select(mapOf({ a: box(-7, 112) })))).code).toBe('swapped-coordinates');
  });

  test.each([
    ['111.10,8.20', 'lat'],
    ['11.110,-8.20', 'lon'],
  ])('a place mistyped as %s is reported', async (typed, column) => {
    const data = readData('east-java-dengue.csv').replace('111.10,-8.20', typed);
    expect((await select({ data })).warnings).toMatchObject([{ code: 'stray-coordinate', column, row: 2 }]);
  });

  test('areas astride the equator and the antimeridian are no strays', async () => {
    const lons = [177.4, 178, 178.4, 178.9, 179.3, 179.9, 178.2, -179.8];
    const data = lons.map((lon, area) => ({ id: `a${area}`, lon, lat: 0.4 - 0.3 * area }));
    expect(codes(await select({ data }))).toEqual([]);
  });

  test('metres are not taken for degrees', async () => {
    const error = await refusalOf(
      select({ data: readData('tokyo-mortality.csv'), location: { lon: 'x', lat: 'y' } }),
    );
    expect(error).toMatchObject({ code: 'not-degrees', column: 'x', row: 2 });
    const flat = await select(mapOf({ a: box(5e5, 9e6, 1000) }));
    expect([flat.places().geographic, codes(flat)]).toEqual([false, ['unknown-projection']]);
  });

  test('Indonesian names are recognised, degrees are never thousands, and a stray (0, 0) is no place', async () => {
    const areas = await select({
      data: 'id;bujur;lintang;v\na;111.105;-7.125;0,5\nb;112.205;-7.225;1\nc;113.305;-8.125;1\nd;0;0;1',
    });
    expect([...areas.places().x]).toEqual([111.105, 112.205, 113.305]);
  });

  test('a response called y is not a coordinate', async () => {
    const areas = await select({ data: 'x,y\n0.5,1\n0.7,2' }, { count: 'y' });
    expect((await refusalOf(() => areas.places())).code).toBe('no-location');
  });
});

describe('the join', () => {
  const request = (ids, properties, options) => ({
    data: ids.map((id) => ({ id })),
    boundaries: collection(
      properties.map((own, index) => polygon(typeof own === 'object' ? own : { NAME: own }, box(index, 0))),
    ),
    ...options,
  });
  const pairs = async (...given) =>
    Object.fromEntries(
      (await joinReport(request(...given))).matched.map(({ id, boundary }) => [id, boundary]),
    );

  test('reports how each area matched, and what did not on both sides', async () => {
    const report = await joinReport(
      request(
        ['Batu', ' gresik ', '007', 'Kab.Malang', 'Kota Malang', 'Kab. Tuban', 'Sidoarjo'],
        ['Batu', 'GRESIK', 7, 'KOTA MALANG', 'KABUPATEN MALANG', 'Tuban', 'Sidoardjo', 'Waduk'],
      ),
    );
    expect(report.matched.map(({ boundary, method }) => `${boundary}: ${method}`)).toEqual([
      'Batu: exact',
      'GRESIK: normalised',
      '7: normalised',
      'KABUPATEN MALANG: prefix',
      'KOTA MALANG: normalised',
      'Tuban: prefix',
    ]);
    expect(report).toMatchObject({
      unmatchedAreas: [{ id: 'Sidoarjo', suggestion: 'Sidoardjo' }],
      unmatchedBoundaries: ['Sidoardjo', 'Waduk'],
    });
  });

  test.each([
    [['Kab. Malang'], ['Kota Malang'], {}],
    [['Kota Malang'], ['Malang', 'Kota Batu'], {}],
    [['Malang'], ['Kabupaten Malang', 'Kota Malang'], {}],
    [['Kab. Malang', 'Kota Malang'], ['Malang'], {}],
    [['Kab. Malang', 'Kota Malang'], ['Malang', 'Malang'], {}],
    [
      ['Malang', 'Kota Malang'],
      ['KOTA MALANG', 'KAB. MALANG'],
      { Malang: 'KAB. MALANG', 'Kota Malang': 'KOTA MALANG' },
    ],
    [
      ['Kota Surabaya', 'Kotabaru'],
      ['Surabaya', 'Kota Baru'],
      { 'Kota Surabaya': 'Surabaya', Kotabaru: 'Kota Baru' },
    ],
    [['35.01', '1.11'], ['3501', '11.1'], { 35.01: '3501' }],
    [['01', '001'], ['1'], {}],
  ])('%j against %j pairs only what is certain', async (ids, names, expected) => {
    expect(await pairs(ids, names)).toEqual(expected);
  });

  test('a property that gives the kind tells twins apart', async () => {
    const twins = [
      { NAME: 'Malang', TYPE: 'Kota' },
      { NAME: 'Malang', TYPE: 'Kabupaten' },
    ];
    expect([...(await select(request(['Kab. Malang', 'Kota Malang'], twins))).places().x]).toEqual([
      1.5, 0.5,
    ]);
  });

  test('features that share a code are the parts of one area', async () => {
    expect([...(await select(request(['1', '2'], [1, 2, 1]))).places().x]).toEqual([1.5, 1.5]);
  });

  test('matches by hand come first, and must exist', async () => {
    expect(await pairs(['a', 'b', 'c'], ['a', 'b', 'c'], { matches: { a: 'b', c: null } })).toEqual({
      a: 'b',
    });
    expect((await refusalOf(pairs(['a'], ['a'], { matches: { a: 'z' } }))).code).toBe('invalid-match');
  });

  test('a row counter never beats a real code, and alone it draws a warning', async () => {
    const counted = [3, 1, 9].map((code, index) => ({ OBJECTID: index + 1, code }));
    expect((await joinReport(request(['1', '2', '3'], counted))).property).toBe('code');
    expect(codes(await select(request(['1', '2'], [{ FID: 1 }, { FID: 2 }])))).toEqual(['doubtful-join']);
  });

  test('an analysis names the unmatched, and is refused if nothing matches', async () => {
    expect((await select(request(['a', 'b'], ['a', 'c']))).warnings).toMatchObject([
      { code: 'unmatched-areas', ids: ['b'] },
      { code: 'unmatched-boundaries', ids: ['c'] },
      { code: 'missing-location', ids: ['b'] },
    ]);
    expect((await refusalOf(select(request(['a'], ['x'])))).message).toMatch(/"a".*"x".*"boundaryId"/);
    expect((await refusalOf(select(request(['a'], ['a'], { boundaryId: 'NAMA' })))).message).toContain(
      '"NAME"',
    );
  });
});

test('codes that match but mean other areas are given away by the names', async () => {
  const names = ['Kab. Aceh Selatan', 'Kab. Simeulue', 'Kab. Pidie', 'Kota Sabang'];
  const boundaries = collection(
    names.map((name, area) => polygon({ code: `11.0${area + 1}`, name }, box(95 + area, 4))),
  );
  const tableOf = (order) => order.map((area, row) => ({ id: `110${row + 1}`, name: names[area] }));
  expect(codes(await select({ data: tableOf([0, 1, 2, 3]), boundaries }))).toEqual([]);

  const data = tableOf([1, 0, 2, 3]);
  const { warnings } = await select({ data, boundaries });
  expect(warnings).toMatchObject([{ code: 'names-disagree', ids: ['1101', '1102'] }]);
  const byName = await select({ data, boundaries, id: 'name', boundaryId: 'name' });
  expect([codes(byName), [...byName.places().x].map(Math.floor)]).toEqual([[], [96, 95, 97, 98]]);
});
