import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { mapCsv, mapHtml, mapSvg, prepareMap } from '#engine/maps';
import { carolinaMap, gridMap, numeric, square } from '../support/maps.ts';

const codes = ({ warnings }) => warnings.map(({ code }) => code);
const shown = (layers, more, options) =>
  prepareMap(gridMap(layers, more), options).map.layers.map(({ values }) => values);
const cases = (values) => numeric('cases', values, { relation: 'count' });

/** Every kind of figure that an area's own count goes into. */
function mapFrom(counts) {
  const rates = counts.map((count, area) => count / (100 + area));
  const smoothed = counts.map((count) => (count + 2.345) / 1.7);
  const kinds = [...new Set(counts)];
  return gridMap(
    [
      numeric('rate', rates, {
        relation: 'derived',
        interval: {
          label: 'interval',
          lower: rates.map((rate) => rate / 2),
          upper: rates.map((rate) => rate * 2),
        },
        details: [{ label: 'cases', values: counts }],
        muted: { label: 'odd', areas: counts.map((count) => count % 2 === 1) },
        outlines: [
          {
            label: 'all',
            ids: ['1', '2', '3'],
            figures: [{ label: 'cases', value: counts[0] + counts[1] + counts[2] }],
          },
        ],
      }),
      cases(counts),
      numeric('smoothed', smoothed, { relation: 'model' }),
      numeric(
        'undeclared',
        counts.map((count) => Math.sqrt(count + 0.5)),
      ),
      {
        kind: 'categorical',
        id: 'text',
        label: 'text',
        categories: kinds.map((count) => ({ label: `${count}` })),
        values: counts.map((count) => kinds.indexOf(count)),
      },
    ],
    { counts: [counts] },
  );
}

const everythingServed = async (map) => [
  JSON.stringify(map),
  mapCsv(map),
  await mapHtml(map, { script: '' }),
  ...map.layers.map(({ id }) => mapSvg(map, { layer: id })),
];

test('maps that differ only in their small counts are published byte for byte alike', async () => {
  const small = fc.integer({ min: 1, max: 4 });
  const area = fc.oneof(
    fc.tuple(small, small),
    fc.integer({ min: 4, max: 60 }).map((count) => (count === 4 ? [0, 0] : [count, count])),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(area, { minLength: 3, maxLength: 12 }), async (pairs) => {
      const [one, other] = [0, 1].map(
        (side) => prepareMap(mapFrom([...pairs.map((pair) => pair[side]), 2, 3])).map,
      );
      expect(await everythingServed(one)).toEqual(await everythingServed(other));
    }),
    { seed: 3, numRuns: 40 },
  );
});

test('with the total known, every hidden count still has more than one possible value', async () => {
  await fc.assert(
    fc.property(fc.array(fc.constantFrom(0, 1, 1, 2, 4, 4, 5, 9), { minLength: 1, maxLength: 4 }), (some) => {
      const counts = [...some, 30];
      const [values] = shown([cases(counts)], {}, { totalIsPublic: true });
      const hidden = counts.filter((_, area) => values[area] === null);
      const sum = hidden.reduce((total, count) => total + count, 0);
      const fill = (cells, rest) =>
        cells === 1
          ? [[rest]]
          : Array.from({ length: rest - 1 }, (_, less) =>
              fill(cells - 1, rest - less - 1).map((tail) => [less + 1, ...tail]),
            ).flat();
      // The reader knows that at most one hidden count is not small.
      const possible =
        hidden.length > 0
          ? fill(hidden.length, sum).filter((list) => list.filter((count) => count > 4).length <= 1)
          : [];
      hidden.forEach((_, cell) =>
        expect(new Set(possible.map((list) => list[cell])).size).toBeGreaterThan(1),
      );
    }),
    { seed: 4, numRuns: 200 },
  );
});

test('preparing a prepared map changes nothing, so the browser can do it first', () => {
  for (const model of [
    mapFrom([0, 3, 17, 8, 40]),
    mapFrom([1, 2, 3, 9]),
    carolinaMap(),
    gridMap([
      numeric('other', [1, 2, 9, 9]),
      cases([9, 9, 2, 30]),
      numeric('fit', [1.234, 2, 3, 4], { relation: 'model' }),
    ]),
  ]) {
    const once = JSON.parse(JSON.stringify(prepareMap(model).map));
    expect(prepareMap(once).map).toEqual(once);
  }
  const { map } = prepareMap(carolinaMap());
  expect(() => prepareMap(map, { upTo: 9 })).toThrow(/does not say what the counts are/);
});

describe('which areas are hidden', () => {
  const counts = [0, 1, 4, 5, 9, 10];

  test('1 to 4 by default; the publisher can change that', () => {
    expect(shown([cases(counts)])).toEqual([[0, null, null, 5, 9, 10]]);
    expect(shown([cases(counts)], {}, { upTo: 9, zeros: true })).toEqual([
      [null, null, null, null, null, 10],
    ]);
    expect(shown([cases(counts)], {}, { upTo: 0 })).toEqual([counts]);
    expect(() => shown([cases(counts)], {}, { upTo: 1 })).toThrow(/every reader would know/);
  });

  test('a lone small count takes another with it where the map tells the total', () => {
    const layers = [cases([3, 20, 7, 0]), numeric('fitted', [4.2, 15.1, 8.4, 2.3], { relation: 'model' })];
    expect(shown(layers.slice(0, 1))).toEqual([[null, 20, 7, 0]]);
    expect(shown(layers)[0]).toEqual([null, 20, null, 0]);
    expect(codes(prepareMap(gridMap(layers)))).toEqual(['small-counts-suppressed', 'complement-suppressed']);
  });

  test('a small difference between nested counts', () => {
    expect(shown([cases([20, 30, 9]), { ...cases([18, 10, 9]), id: 'men' }])).toEqual([
      [null, 30, 9],
      [null, 10, 9],
    ]);
  });

  test('a small difference between the counts and a column of the table', () => {
    expect(
      shown([cases([20, 30, 9]), numeric('men', [18, 10, 9]), numeric('suspected', [40, 31, 19])]),
    ).toEqual([
      [20, 30, 9],
      [null, null, 9],
      [null, null, 19],
    ]);
  });

  test('a rate whose count is unknown', () => {
    expect(shown([numeric('rate', [0.1, 0.2], { relation: 'derived' })], { counts: [[null, 8]] })).toEqual([
      [null, 0.2],
    ]);
  });

  test('independent layers stay whole, unless they repeat the counts', () => {
    const independent = (values) => numeric('x', values, { relation: 'independent' });
    expect(shown([independent([1, 2, 3])], { counts: [[2, 3, 8]] })).toEqual([[1, 2, 3]]);
    expect(shown([independent([2, 3, 8])], { counts: [[2, 3, 8]] })).toEqual([[null, null, 8]]);
  });

  test('an undeclared layer may be a count itself, or come from one', () => {
    const layers = [numeric('last year', [7, 2, 12]), numeric('its rate', [0.7, 0.2, 1.2]), cases([9, 9, 9])];
    expect(shown(layers)).toEqual([
      [7, null, 12],
      [0.7, null, 1.2],
      [9, 9, 9],
    ]);
    expect(codes(prepareMap(gridMap(layers)))).toContain('relation-undeclared');
  });

  test('without counts, only independent layers can be published unasked', () => {
    for (const relation of [undefined, 'derived', 'model']) {
      expect(() => shown([numeric('x', [35, 70], { relation })])).toThrow(
        expect.objectContaining({ code: 'counts-unknown' }),
      );
    }
    expect(shown([numeric('x', [3, 7], { relation: 'independent' })])).toEqual([[3, 7]]);
    expect(codes(prepareMap(gridMap([numeric('x', [0.5], { relation: 'model' })], { counts: [] })))).toEqual([
      'no-counts',
    ]);
  });
});

test("a model's figures are rounded, intervals outwards, only when something is hidden", () => {
  const values = [1, 1, 1.00347, 12.3456];
  const layer = numeric('ratio', values, {
    relation: 'model',
    neutral: 1,
    interval: { label: '', lower: values, upper: values },
  });
  const [rounded] = prepareMap(gridMap([layer], { counts: [[2, 3, 50, 60]] })).map.layers;
  expect(rounded).toMatchObject({
    values: [null, null, 1.0035, 12],
    interval: { lower: [null, null, 1.0034, 12], upper: [null, null, 1.0035, 13] },
  });
  expect(shown([layer], { counts: [[20, 30, 50, 60]] })).toEqual([values]);
});

test('a cluster loses its figures with one hidden member, and its place with no other', () => {
  const outline = (ids) => ({
    label: 'c',
    ids,
    figures: [
      { label: 'cases', value: 110 },
      { label: 'expected', value: 41.234 },
    ],
  });
  const layer = {
    ...cases([2, 3, 20, 50, 60]),
    outlines: [outline(['1']), outline(['3', '2']), outline(['4', '5'])],
  };
  expect(prepareMap(gridMap([layer])).map.layers[0].outlines).toEqual([
    { label: 'c', ids: [], suppressed: true },
    { label: 'c', ids: ['2', '3'], suppressed: true },
    {
      label: 'c',
      ids: ['4', '5'],
      figures: [
        { label: 'cases', value: 110 },
        { label: 'expected', value: 41 },
      ],
    },
  ]);
});

test("an outline's figures need the counts, even on an independent layer", () => {
  const outlines = [{ label: 'c', ids: ['1'], figures: [{ label: 'cases', value: 3 }] }];
  expect(() => shown([numeric('people', [900, 800], { relation: 'independent', outlines })])).toThrow(
    /does not say what the counts are/,
  );
});

test('neither the order of the rows nor anything attached to them is kept', () => {
  const plain = gridMap([cases([1, 2, 4, 30])]);
  const laden = {
    ...plain,
    table: 'secret',
    areas: plain.areas.toReversed().map((area) => ({
      ...area,
      properties: { cases: 3 },
      boundary: {
        ...area.boundary,
        cases: 3,
        coordinates: [area.boundary.coordinates[0].map((position) => [...position, 3])],
      },
    })),
    layers: [{ ...cases([30, 4, 2, 1]), breaks: [1, 2] }],
  };
  expect(JSON.stringify(prepareMap(laden).map)).toBe(JSON.stringify(prepareMap(plain).map));
});

test('very detailed boundaries are thinned, and a speck becomes a dot', () => {
  const map = gridMap([cases([5, 6])]);
  const turn = (step) => (2 * Math.PI * step) / 300_000;
  map.areas[0].boundary.coordinates = [
    Array.from({ length: 300_001 }, (_, step) => [Math.cos(turn(step)), Math.sin(turn(step))]),
  ];
  map.areas[1].boundary.coordinates = [square(0.5, 0.5, 1e-9)];
  const [circle, speck] = prepareMap(map).map.areas;
  const [[ring]] = circle.boundary.coordinates;
  expect(ring.length).toBeLessThanOrEqual(200_000);
  expect(ring.every(([x, y]) => Math.abs(Math.hypot(x, y) - 1) < 1e-3)).toBe(true);
  expect(speck.point).toEqual([0.5, 0.5]);
});
