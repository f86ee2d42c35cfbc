import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { colourLayer, columnsOf, describeLayer, mapCsv, mapSvg } from '#engine/maps';
import { classEdges } from '../../shared/src/maps/legend-breaks.ts';
import { gridMap, numeric } from '../support/maps.ts';

const channels = (colour) => colour.match(/\d+/g).map(Number);
const lightness = (colour) =>
  channels(colour).reduce((sum, value, axis) => sum + value * [0.3, 0.6, 0.1][axis], 0);

test('the legend is true of every area, at any scale and by any method', async () => {
  const layers = fc.record({
    values: fc.array(fc.integer({ min: -300, max: 1000 }), { minLength: 2, maxLength: 40 }),
    scale: fc.constantFrom(1e-9, 0.00137, 1, 7.31, 1e9),
    method: fc.constantFrom('natural', 'quantile', 'equal'),
    classes: fc.integer({ min: 2, max: 9 }),
    neutral: fc.constantFrom(undefined, 0, 1),
  });
  await fc.assert(
    fc.property(layers, ({ values, scale, ...options }) => {
      const layer = numeric(
        'x',
        values.map((value) => value * scale),
        options,
      );
      const edges = classEdges(layer);
      const { fills, legend } = colourLayer(layer, 'en');
      const colours = legend.ramp?.colours ?? legend.keys.map(({ fill }) => fill);
      expect(edges.length - 1).toBeLessThanOrEqual(options.classes);
      expect(edges).toEqual(edges.toSorted((a, b) => a - b));
      expect(new Set(colours).size).toBe(edges.length - 1);
      layer.values.forEach((value, area) => {
        const order = colours.indexOf(fills[area]);
        const debris = Math.abs(value) * 1e-12;
        expect(value).toBeGreaterThanOrEqual(edges[order] - debris);
        expect(value).toBeLessThanOrEqual(edges[order + 1] + debris);
        const [red, , blue] = channels(fills[area]);
        if (options.neutral !== undefined) expect(red > blue).toBe(value >= options.neutral);
      });
    }),
    { seed: 2, numRuns: 1000 },
  );
});

test('colours darken with the value, so their order needs no colour vision', () => {
  for (const palette of ['warm', 'cool']) {
    const { fills } = colourLayer(
      numeric('x', [1, 20, 30, 40, 50, 60, 70, 80, 90], { classes: 9, palette }),
      'en',
    );
    fills
      .slice(1)
      .forEach((fill, index) => expect(lightness(fill)).toBeLessThan(lightness(fills[index]) - 10));
  }
});

test('small whole numbers are spelt out, and gaps are told apart', () => {
  const layer = numeric('x', [0, 1, 2, 3, 9, null, null], {
    classes: 3,
    suppressed: [0, 0, 0, 0, 0, 0, 1].map(Boolean),
  });
  const { fills, legend } = colourLayer(layer, 'en');
  expect(legend.keys.map(({ label }) => label)).toEqual(['0 – 1', '2 – 8', '9', 'Suppressed', 'No data']);
  expect(fills.slice(5)).toEqual(['missing', 'suppressed']);
});

test.each([
  [[1234.56, 12.3, 20], 'en', ['1,234.6', '12.3', '20.0']],
  [[1234.56, -12.3, 20], 'id', ['1.234,6', '−12,3', '20,0']],
  [[1.0031, 1.0042, 1.0068], 'en', ['1.0031', '1.0042', '1.0068']],
  [[0.5, 0.731, 3e-7], 'en', ['0.500', '0.731', '3e−7']],
  [[3.9, 0.65, 12], 'en', ['3.9', '0.65', '12']],
  [[2.34e-9, 0, 5e-9], 'en', ['2.34e−9', '0', '5e−9']],
])('writes %j in %s', (values, language, expected) => {
  const [{ text }] = columnsOf(numeric('x', values), language);
  expect(values.map((_, area) => text(area))).toEqual(expected);
});

test('the description names the extremes and the gaps', () => {
  const map = gridMap([numeric('Rate', [2.5, 1234, null, 7])]);
  expect(describeLayer(map, map.layers[0], 'id')).toBe(
    'Peta 4 wilayah: Rate. Dari nilai yang ditampilkan, yang tertinggi ada di Area 2 (1.234,0) dan Area 4 (7,0), dan yang terendah di Area 1 (2,5). Mediannya 7,0. Tidak ada data: 1 wilayah.',
  );
});

test.each([[[null, null]], [[3, 3]], [[0.5]], [[0, 5e-324]], [[-1e100, 1e100, 0]], [[1, 1 + 2e-16]]])(
  'draws the values %j',
  (values) => {
    const svg = mapSvg(gridMap([numeric('x', values)]));
    expect(svg).toContain('Map of');
    expect(svg).not.toMatch(/NaN|undefined|Infinity|∞/);
  },
);

test('no text in a download can become a formula', () => {
  const map = gridMap([numeric('=1+1', [-2.5, null], { suppressed: [false, true] })]);
  map.areas[0].name = '@SUM("a")';
  expect(mapCsv(map)).toBe(`\ufeffid,Area,'=1+1\r\n1,"'@SUM(""a"")",-2.5\r\n2,Area 2,Suppressed\r\n`);
});
