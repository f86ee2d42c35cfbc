import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { scanMethodSchema } from '../../shared/src/contract/scan.ts';
import { randomStream } from '../../shared/src/numerics/random.ts';
import { baselineOf } from '../../shared/src/scan/counts.ts';
import { CaseDrawer } from '../../shared/src/scan/monte-carlo/draw-cases.ts';
import { nonFinitePaths } from '../support/results.ts';
import { listZones, scoreZones } from './brute-force.ts';
import { areasOf, awkwardMap, countsOf, scanMap } from './maps.ts';

const RUNS = 40;
const REPLICATES = 5;

/** The brute force sums huge terms that nearly cancel, so its error grows with the counts. */
const roundingOf = (map) => 1e-9 + 1e-14 * map.population.reduce((sum, people) => sum + people);

/** Among tied zones any is right, so each cluster is judged given the clusters listed before it. */
function expectBestZones(clusters, scored, method, rounding) {
  let left = scored;
  for (const cluster of clusters) {
    const same = left.find(({ zone }) => String(zone) === String(cluster.ids));
    expect(same?.direction).toBe(cluster.direction);
    expect(Math.abs(cluster.llr - same.llr)).toBeLessThan(rounding);
    expect(left[0].llr - cluster.llr).toBeLessThan(rounding + 1e-9 * cluster.llr);
    left = left.filter(({ zone }) => !zone.some((area) => same.zone.includes(area)));
  }
  if (clusters.length < method.maxClusters) expect(left).toEqual([]);
}

function unprunedPValues(clusters, map, zones, method, dispersion) {
  const drawer = new CaseDrawer(baselineOf(areasOf(map), countsOf(map), method.model), dispersion);
  const maxima = Array.from({ length: REPLICATES }, (_, replicate) => {
    const cases = [...drawer.draw(randomStream(method.seed, replicate))];
    return scoreZones(zones, map, cases, method)[0]?.llr ?? 0;
  });
  const reaching = (llr) => maxima.filter((maximum) => maximum >= llr - roundingOf(map)).length;
  return clusters.map(({ llr }) => (1 + reaching(llr)) / (1 + REPLICATES));
}

const limits = fc.record({
  seed: fc.nat(1e9),
  maxAreas: fc.constantFrom(1, 3, 6, 8, 9, 10),
  maxRadius: fc.constantFrom(undefined, undefined, 2),
  maxPopulationShare: fc.constantFrom(1, 1, 0.5, 0.2),
  restrictionLevel: fc.constantFrom(0.2, 0.47),
  overdispersion: fc.constantFrom('estimate', 0.3),
});

it.each([1, 0.4])('finds the best zones of wide windows, with a population share of %d', async (share) => {
  const property = fc.asyncProperty(fc.nat(1e9), async (seed) => {
    const options = { maxAreas: 13, maxPopulationShare: share, direction: 'both', replicates: 1 };
    const method = scanMethodSchema.parse(options);
    const map = awkwardMap(seed, 15);
    const { clusters } = await scanMap(map, method);
    const scored = scoreZones(listZones(map, method), map, map.cases, method);
    expectBestZones(clusters, scored, method, roundingOf(map));
  });
  await fc.assert(property, { seed: 1, numRuns: RUNS / 2, endOnFailure: true });
});

describe.each(['flexible', 'circular'])('the %s scan', (shape) => {
  const variants = ['original', 'restricted'].flatMap((statistic) =>
    ['poisson', 'binomial'].flatMap((model) =>
      ['high', 'low', 'both'].map((direction) => ({ statistic, model, direction })),
    ),
  );

  it.each(variants)('equals brute force, p-values too: $statistic $model $direction', async (variant) => {
    const property = fc.asyncProperty(limits, fc.integer({ min: 2, max: 18 }), async (options, count) => {
      const method = scanMethodSchema.parse({ shape, ...variant, ...options, replicates: REPLICATES });
      const map = awkwardMap(method.seed, count);
      const result = await scanMap(map, method);
      const { clusters, dispersion } = result;
      const zones = listZones(map, method);
      expect(nonFinitePaths(result)).toEqual([]);
      expectBestZones(clusters, scoreZones(zones, map, map.cases, method), method, roundingOf(map));
      expect(clusters.map(({ p }) => p)).toEqual(unprunedPValues(clusters, map, zones, method, 0));
      expect(clusters.map(({ pOverdispersed }) => pOverdispersed)).toEqual(
        unprunedPValues(clusters, map, zones, method, dispersion),
      );
    });
    await fc.assert(property, { seed: variants.indexOf(variant), numRuns: RUNS, endOnFailure: true });
  });
});
