import { joinReport } from '#engine/files';
import { describe, expect, test } from 'vitest';
import { box, codes, collection, polygon, select } from '../support/files.ts';
import { refusalOf } from '../support/results.ts';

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
