import { readMap } from '#engine/files';
import { geoArea } from 'd3-geo';
import { describe, expect, test } from 'vitest';
import { readData } from '../support/data.ts';
import { box, codes, collection, mapOf, neighboursOf, polygon, select } from '../support/files.ts';
import { refusalOf } from '../support/results.ts';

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
