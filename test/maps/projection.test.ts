import { geoArea } from 'd3-geo';
import { expect, test } from 'vitest';
import { contains, fitView, mapSvg, projectMap, withLand } from '#engine/maps';
import { readRows } from '../support/data.ts';
import { loadLand, numeric, square } from '../support/maps.ts';

const polygon = (...coordinates) => ({ boundary: { type: 'Polygon', coordinates } });
const mapWith = (places, geographic = true) => ({
  geographic,
  areas: places.map((place, area) => ({ id: String(area), ...place })),
  layers: [
    numeric(
      'x',
      places.map((_, area) => area),
    ),
  ],
});

/** What the nonzero rule fills: holes count against their outer ring. */
const filledArea = ({ rings }) =>
  rings.reduce((total, ring) => {
    for (let at = 2; at < ring.length; at += 2)
      total += (ring[at - 2] * ring[at + 1] - ring[at] * ring[at - 1]) / 2;
    return total;
  }, 0);

test('rings wound either way give the same shape, with its hole', () => {
  const [outer, hole] = [square(110, -8), square(110.25, -7.75, 0.5)];
  const windings = [outer, outer.toReversed()].flatMap((one) => [
    polygon(one, hole),
    polygon(one, hole.toReversed()),
  ]);
  const { shapes } = projectMap(
    mapWith([polygon(outer), ...windings, { point: [110.5, -7.5] }, { point: [110.1, -7.5] }]),
  );
  for (const shape of shapes.slice(1, 5)) {
    expect(filledArea(shape) / filledArea(shapes[0])).toBeCloseTo(0.75, 3);
    expect(contains(shape, ...shapes[5].centre)).toBe(false);
    expect(contains(shape, ...shapes[6].centre)).toBe(true);
  }
});

test('areas keep their true proportions far apart', () => {
  const rings = [square(95, 0), square(140, 55)];
  const { shapes } = projectMap(mapWith(rings.map((ring) => polygon(ring))));
  const [first, second] = rings.map((ring) => geoArea(polygon(ring.toReversed()).boundary));
  expect(filledArea(shapes[0]) / filledArea(shapes[1])).toBeCloseTo(first / second, 2);
});

test('a map across the antimeridian is drawn as the same map elsewhere, cut there or not', () => {
  const across = [
    [179.5, -17],
    [-179.5, -17],
    [-179.5, -16],
    [179.5, -16],
    [179.5, -17],
  ];
  const cut = { boundary: { type: 'MultiPolygon', coordinates: [[square(179, -19)], [square(-180, -19)]] } };
  const fiji = projectMap(mapWith([polygon(across), cut]));
  const moved = projectMap(
    mapWith([
      polygon(square(9.5, -17)),
      { boundary: { type: 'MultiPolygon', coordinates: [[square(9, -19)], [square(10, -19)]] } },
    ]),
  );
  fiji.shapes.forEach(({ box }, area) =>
    box.forEach((edge, side) => expect(edge).toBeCloseTo(moved.shapes[area].box[side], 8)),
  );
});

test('north is up and east is right, on the globe and on the plane', () => {
  for (const geographic of [true, false]) {
    const [first, second] = projectMap(
      mapWith([{ point: [10, 10] }, { point: [11, 11] }], geographic),
    ).shapes;
    expect(second.centre[0]).toBeGreaterThan(first.centre[0]);
    expect(second.centre[1]).toBeLessThan(first.centre[1]);
  }
});

test('null geometry, one dot and dots in a line all fit a frame', () => {
  const lines = [
    [[3, 4]],
    [
      [0, 0],
      [0, 9],
    ],
    [
      [0, 0],
      [9, 0],
    ],
  ];
  for (const points of lines) {
    const map = mapWith([{ boundary: null }, ...points.map((point) => ({ point }))], false);
    const scene = projectMap(map);
    expect(scene.shapes[0]).toBeNull();
    expect(Object.values(fitView(scene, 375)).every(Number.isFinite)).toBe(true);
    expect(mapSvg(map)).toContain('In the table only, for want of a location: 1 area.');
  }
});

async function areOnLand(towns, probes) {
  const { land } = await withLand(mapWith(towns.map((point) => ({ point }))), loadLand);
  const scene = projectMap({ ...mapWith([...towns, ...probes].map((point) => ({ point }))), land });
  return scene.shapes.map(({ centre }) => scene.land.some((shape) => contains(shape, ...centre)));
}

test("East Java's seats lie on the land, and the Madura Strait does not", async () => {
  const seats = readRows('east-java-seats').map(({ lon, lat }) => [lon, lat]);
  expect(
    await areOnLand(seats, [
      [113.5, -7.45],
      [112, -9],
    ]),
  ).toEqual([...seats.map(() => true), false, false]);
});

test('land is clipped rightly across the antimeridian, far inland, and for a whole country', async () => {
  expect(
    await areOnLand(
      [
        [178, -17.8],
        [-179.98, -16.85],
      ],
      [[179, -18.5]],
    ),
  ).toEqual([true, true, false]);
  expect(
    await areOnLand(
      [
        [80, 45],
        [82, 47],
      ],
      [],
    ),
  ).toEqual([true, true]);
  expect(
    await areOnLand(
      [
        [97, 4],
        [139, -5],
      ],
      [[112, -5]],
    ),
  ).toEqual([true, true, false]);
});

test('no coastline is loaded for boundaries, for a plane or for one town', async () => {
  const refuse = () => Promise.reject(new Error('loaded'));
  const dots = (far) => [{ point: [112, -7] }, { point: [far, -7] }];
  for (const map of [mapWith([polygon(square(0, 0))]), mapWith(dots(114), false), mapWith(dots(112.1))]) {
    expect(await withLand(map, refuse)).toBe(map);
  }
});
