import type { Cluster, ScanMethod, ScanResult } from '../contract/scan.ts';
import type { Context } from '../shards/context.ts';
import { baselineOf, type ScanAreas, type ScanCounts } from './counts.ts';
import { describeZone } from './describe-zone.ts';
import { estimateDispersion } from './dispersion.ts';
import { findZones } from './find-zones.ts';
import { monteCarloPValues } from './monte-carlo/replicates.ts';
import { windowsTooMany, windowTooLarge } from './refusals.ts';
import { buildScanMap } from './scan-map.ts';
import type { Baseline } from './statistic.ts';
import { expectedIgnored, scanWarnings } from './warnings.ts';
import { preparationWork, replicatesWork } from './work.ts';

const LONGEST_FLEXIBLE_WINDOW = { original: 30, restricted: 200 };
/** At four bytes each, in every thread. */
const MOST_AREAS_IN_WINDOWS = 10_000_000;

export function checkWindows(
  areaCount: number,
  { maxAreas, shape, statistic }: Pick<ScanMethod, 'maxAreas' | 'shape' | 'statistic'>,
): void {
  const length = Math.min(maxAreas, areaCount);
  if (shape === 'flexible' && length > LONGEST_FLEXIBLE_WINDOW[statistic]) {
    throw windowTooLarge(maxAreas, LONGEST_FLEXIBLE_WINDOW.original, LONGEST_FLEXIBLE_WINDOW.restricted);
  }
  if (length * areaCount > MOST_AREAS_IN_WINDOWS) {
    throw windowsTooMany(maxAreas, areaCount, Math.floor(MOST_AREAS_IN_WINDOWS / areaCount));
  }
}

async function testedClusters(
  areas: ScanAreas,
  counts: ScanCounts,
  baseline: Baseline,
  dispersion: number | undefined,
  method: ScanMethod,
  context: Context,
): Promise<Cluster[]> {
  const { seed, replicates, level, maxClusters } = method;
  const workAt = (alpha: number): number => replicatesWork(baseline, method, alpha);
  context.meter.spend(preparationWork(baseline, method));
  context.meter.expect(workAt(0) + (dispersion ? workAt(dispersion) : 0));
  const map = buildScanMap(areas, baseline, counts.population ?? baseline.sizes, method);
  const zones = await findZones(map, counts.cases, maxClusters, context);
  const llrs = zones.map(({ llr }) => llr);
  const pValuesAt = (alpha: number): Promise<number[]> =>
    monteCarloPValues({ map, llrs, dispersion: alpha, seed }, replicates, workAt(alpha), context);
  const plain = await pValuesAt(0);
  const adjusted = dispersion ? await pValuesAt(dispersion) : plain;
  return zones.map((zone, rank) => ({
    ...describeZone(zone, areas, counts, baseline),
    p: plain[rank],
    ...(dispersion !== undefined && { pOverdispersed: adjusted[rank] }),
    significant: adjusted[rank] <= level,
  }));
}

/** Finds and tests the clusters. The warnings are the scan's own, without those of reading the areas. */
export async function scanAreas(
  areas: ScanAreas,
  counts: ScanCounts,
  method: ScanMethod,
  context: Context,
): Promise<Omit<ScanResult, 'settings'>> {
  const baseline = baselineOf(areas, counts, method.model);
  checkWindows(areas.ids.length, method);
  const { binomial, sizes, totalSize, totalCases } = baseline;
  const expected = sizes.map((size) => size * (totalCases / totalSize));
  const nothingVaries = totalCases === 0 || (binomial && totalCases === totalSize);
  let dispersion = typeof method.overdispersion === 'number' ? method.overdispersion : undefined;
  if (method.overdispersion === 'estimate') {
    dispersion = nothingVaries ? 0 : estimateDispersion(counts.cases, expected);
  }
  const clusters = nothingVaries
    ? []
    : await testedClusters(areas, counts, baseline, dispersion, method, context);
  const outcome = { totalCases, ...(dispersion !== undefined && { dispersion }), clusters };
  return {
    ids: areas.ids,
    cases: Array.from(counts.cases),
    expected: Array.from(expected),
    ...outcome,
    warnings: [...(binomial && counts.expected ? [expectedIgnored()] : []), ...scanWarnings(outcome, method)],
  };
}
