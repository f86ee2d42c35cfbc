import { expect, test } from 'vitest';
import { parseRequest, publishRequestSchema } from '#engine/contract';
import { readMap } from '#engine/files';
import { mapOf } from '#engine/map-layers';
import { checkMap, mapSvg, prepareMap } from '#engine/maps';
import { operations } from '#engine/operations';
import { rateLayer } from '../../shared/src/maps/layers/rates.ts';
import { readData, readRows } from '../support/data.ts';

/** Runs an operation and maps it. Whatever is mapped must also be fit to publish and to draw. */
async function mapped(operation, request) {
  const result = await operations[operation].run(request);
  const model = mapOf(await readMap(request), result);
  checkMap(parseRequest(publishRequestSchema, JSON.parse(JSON.stringify(model))));
  const { map: published } = prepareMap(model);
  const dots = { ...model, areas: model.areas.map(({ id }, area) => ({ id, point: [area % 9, area % 7] })) };
  for (const { id } of model.layers) expect(mapSvg(dots, { layer: id })).not.toMatch(/NaN|undefined|null/);
  return {
    result,
    model,
    published,
    layer: (id) => model.layers.find((layer) => layer.id === id),
    ids: model.layers.map(({ id }) => id),
  };
}

const carolina = {
  data: readData('nc-sids.csv'),
  response: 'deaths74',
  exposure: 'births74',
  predictors: ['nonwhite74'],
};
const rows = readRows('nc-sids');

test('the intervals of raw rates equal those of R', () => {
  const interval = (counts, exposure, law) =>
    rateLayer({ name: 'y', values: counts }, { name: 'n', values: counts.map(() => exposure) }, law, 1)
      .interval;
  const { lower, upper } = interval([0, 1, 15, 999, 1000, 3e6], 1);
  // qgamma(0.025, y) and qgamma(0.975, y + 1)
  const expected = [
    [0, 3.68887945411],
    [0.0253178079843, 5.5716433909389],
    [8.39538613278, 24.74021887149],
    [938.004018562, 1062.921151225],
    [938.973018408, 1063.952136016],
    [2996606.19005, 3003396.70482],
  ];
  expected.forEach(([low, high], area) => {
    expect(Math.abs(lower[area] - low)).toBeLessThanOrEqual(1e-6 * low);
    expect(Math.abs(upper[area] - high)).toBeLessThanOrEqual(1e-6 * high);
  });
  // prop.test(15, 40, correct = FALSE)
  expect(interval([15], 40, 'binomial')).toMatchObject({
    lower: [expect.closeTo(0.2422297917, 8)],
    upper: [expect.closeTo(0.5296756086, 8)],
  });
});

test('a study gives every kind of layer, and none of them survives where deaths are few', async () => {
  const request = {
    ...carolina,
    boundaries: JSON.parse(readData('nc-sids.geojson')),
    local: { bandwidth: 60 },
    scan: { replicates: 99, maxAreas: 8 },
  };
  const { result, ids, layer, published } = await mapped('study', request);
  expect(ids.slice(0, 10)).toEqual([
    'smoothed',
    'rate:deaths74',
    'excess-probability',
    'relative-error',
    'clusters',
    'relative-risk',
    'coefficient:mean:nonwhite74',
    'groups',
    'coefficient:mean:(Intercept)',
    'fitted',
  ]);
  expect(ids).toEqual(expect.arrayContaining(['residuals', 'variable:births79']));
  expect(ids).not.toContain('variable:lon');
  const { per } = result.rates;
  expect(layer('rate:deaths74').values).toEqual(rows.map((row) => (per * row.deaths74) / row.births74));
  expect(layer('smoothed').interval.upper).toEqual(
    result.smoothing.areas.rateUpper.map((rate) => rate * per),
  );
  expect(layer('fitted').values).toEqual(result.fit[result.chosen.scope].fitted);

  const few = new Set(rows.filter(({ deaths74 }) => deaths74 >= 1 && deaths74 <= 4).map(({ id }) => id));
  const survivors = published.layers.filter(({ values, details = [], interval }) =>
    [values, interval?.lower, interval?.upper, ...details.map((detail) => detail.values)].some((list) =>
      list?.some((value, area) => value !== null && few.has(published.areas[area].id)),
    ),
  );
  expect(survivors.map(({ id }) => id)).toEqual(['variable:births74', 'variable:nonwhite74']);
});

test('a coefficient is muted exactly where the groups leave its predictor out', async () => {
  const { result, layer } = await mapped('fit', { ...carolina, family: 'poisson', local: { bandwidth: 40 } });
  const significant = result.local.groups.filter(({ terms }) => terms.length > 0).flatMap(({ ids }) => ids);
  const { muted, neutral } = layer('coefficient:mean:nonwhite74');
  expect(new Set(muted.areas).size).toBe(2);
  expect([neutral, muted.areas]).toEqual([0, result.ids.map((id) => !significant.includes(id))]);
});

test('rows left out, and boundaries with no row, are drawn as no data in their own places', async () => {
  const data = rows.slice(0, 99).map((row, index) => (index === 1 ? { ...row, deaths74: '<5' } : row));
  const { result, model, layer } = await mapped('smooth', {
    ...carolina,
    response: 'Deaths 74',
    data,
    boundaries: JSON.parse(readData('nc-sids.geojson')),
  });
  const { values } = layer('relative-error');
  expect(model.areas).toHaveLength(100);
  expect([values[1], values[2], values[99]]).toEqual([null, 100 * result.areas.rrmse[1], null]);
  expect(model.counts).toEqual([
    rows.map((row, index) => (index === 1 || index === 99 ? null : row.deaths74)),
  ]);
});

test('a scan outlines its clusters', async () => {
  const { result, layer } = await mapped('scan', {
    data: carolina.data,
    cases: 'deaths74',
    population: 'births74',
    replicates: 99,
    maxAreas: 8,
    overdispersion: 'ignore',
  });
  const { outlines, values, categories } = layer('clusters');
  const [first] = result.clusters;
  expect(outlines[0]).toMatchObject({ ids: first.ids, tentative: false });
  expect(outlines[0].figures.map(({ value }) => value)).toEqual([
    first.cases,
    first.expected,
    first.relativeRisk,
    first.p,
  ]);
  expect(categories[values[result.ids.indexOf(first.ids[0])]].label.en).toMatch(/^Higher/);
  expect(layer('relative-risk').values).toEqual(
    result.cases.map((count, area) => count / result.expected[area]),
  );
});

test("a table split by strata shows no stratum's figures as the area's", async () => {
  const data = rows.flatMap(({ id, lon, lat, deaths74, births74, deaths79, births79 }) => [
    { id, lon, lat, period: 'early', deaths: deaths74, births: births74 },
    { id, lon, lat, period: 'late', deaths: deaths79, births: births79 },
  ]);
  const { ids, model } = await mapped('scan', {
    data,
    cases: 'deaths',
    population: 'births',
    strata: ['period'],
    replicates: 9,
    maxAreas: 4,
  });
  expect(ids).toEqual(['clusters', 'relative-risk']);
  expect(model.counts).toEqual([rows.map((row) => row.deaths74 + row.deaths79)]);
});

test.each(['smooth', 'study'])('a %s of strata is published with its small totals hidden', async (name) => {
  const data = rows.flatMap(({ id, deaths74, births74, deaths79, births79 }) => [
    { id, period: 'early', deaths: deaths74, births: births74 },
    { id, period: 'late', deaths: deaths79, births: births79 },
  ]);
  const request = { data, id: 'id', response: 'deaths', exposure: 'births', strata: ['period'] };
  const { published } = await mapped(name, {
    ...request,
    boundaries: JSON.parse(readData('nc-sids.geojson')),
  });
  const small = rows.filter(({ deaths74, deaths79 }) => [1, 2, 3, 4].includes(deaths74 + deaths79));
  const { values } = published.layers.find(({ id }) => id === 'smoothed');
  const hidden = published.areas.filter((_, area) => values[area] === null);
  expect(hidden.map(({ id }) => id)).toEqual(small.map(({ id }) => String(id)).sort());
});

test('an ordinal fit has a probability for each level, and keeps the counts that it was cut from', async () => {
  const tokyo = { data: readData('tokyo-mortality.csv'), family: 'ordinal', predictors: ['unemployment'] };
  const { layer, result } = await mapped('fit', {
    ...tokyo,
    response: 'risk',
    levels: ['low', 'medium', 'high'],
  });
  const { categories, values } = layer('observed-category');
  expect(values.map((level) => categories[level].label)).toEqual(
    readRows('tokyo-mortality').map(({ risk }) => risk),
  );
  expect(layer('probability:2')).toMatchObject({
    label: { en: 'Probability of high' },
    values: result.global.probabilities[2],
  });
  const cut = await mapped('fit', { ...carolina, family: 'ordinal', cuts: [0.001, 0.003] });
  expect(cut.model.counts).toEqual([rows.map((row) => row.deaths74)]);
});

test('each response of a multivariate fit has its own rate, fitted values and counts', async () => {
  const request = {
    ...carolina,
    family: 'mnb',
    response: ['deaths74', 'deaths79'],
    exposure: ['births74', 'births79'],
  };
  const { result, layer, model } = await mapped('fit', request);
  expect(layer('fitted:deaths79').values).toEqual(result.global.fittedByResponse[1]);
  expect(layer('rate:deaths79').values).toEqual(rows.map((row) => (1000 * row.deaths79) / row.births79));
  expect(model.counts).toHaveLength(2);
});

test('diagnostics map the raw rate, and a bare table its columns', async () => {
  expect((await mapped('diagnose', carolina)).ids[0]).toBe('rate:deaths74');
  const bare = mapOf(await readMap({ data: carolina.data }));
  expect(bare.layers.map(({ id }) => id)).toContain('variable:deaths74');
  expect(() => prepareMap(bare)).toThrow(expect.objectContaining({ code: 'counts-unknown' }));
});
