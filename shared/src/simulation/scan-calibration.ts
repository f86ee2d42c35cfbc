import { parseRequest } from '../contract/parse-request.ts';
import { scanRequestSchema, type Cluster } from '../contract/scan.ts';
import type { Options } from '../contract/options.ts';
import { drawGammaFactor, drawPoisson, randomStream } from '../numerics/random.ts';
import { readCounts } from '../scan/read-counts.ts';
import { scanAreas } from '../scan/scan-areas.ts';
import { Context } from '../shards/context.ts';

export interface ScanCalibrationOptions extends Options {
  /** Simulated maps for each row. */
  maps?: number;
  replicates?: number;
  seed?: number;
}

export interface ScanCalibrationRow {
  /** The true α. */
  dispersion: number;
  /** The risk in the planted cluster over that elsewhere; 1 for no cluster. */
  relativeRisk: number;
  maps: number;
  meanEstimatedDispersion: number;
  /** The share of maps whose likeliest cluster is significant by `p`. */
  plain: number;
  /** The same by `pOverdispersed`. */
  adjusted: number;
  /** The share where that cluster also overlaps the planted one; null where none was planted. */
  adjustedOnTarget: number | null;
}

const SCENARIOS = [
  { dispersion: 0, relativeRisk: 1 },
  { dispersion: 0.2, relativeRisk: 1 },
  { dispersion: 0.5, relativeRisk: 1 },
  { dispersion: 0.2, relativeRisk: 4 },
];
const WINDOW_AREAS = 10;

/**
 * Measures how often each p-value raises a false alarm, and how often it finds a true cluster. `map` is a
 * scan request: its expected counts are the means of the simulated ones, and its own likeliest cluster is
 * where the risk is raised.
 */
export async function calibrateScan(
  map: unknown,
  { maps = 1000, replicates = 199, seed = 1, signal, onProgress }: ScanCalibrationOptions = {},
): Promise<ScanCalibrationRow[]> {
  const request = { ...parseRequest(scanRequestSchema, map), maxClusters: 1, replicates };
  const { areas, counts } = await readCounts(request);
  const context = new Context({ signal });
  const real = await scanAreas(areas, counts, { ...request, replicates: 1 }, context);
  const planted = new Set(real.clusters[0]?.ids);
  const method = { ...request, maxAreas: WINDOW_AREAS, overdispersion: 'estimate' as const };
  const rows: ScanCalibrationRow[] = [];
  for (const [scenario, { dispersion, relativeRisk }] of SCENARIOS.entries()) {
    const means = real.expected.map((mean, area) => (planted.has(real.ids[area]) ? relativeRisk : 1) * mean);
    const likeliest: Cluster[] = [];
    let dispersionSum = 0;
    for (let trial = 0; trial < maps; trial++) {
      const random = randomStream(seed, scenario, trial);
      const cases = Float64Array.from(means, (mean) =>
        drawPoisson(random, mean * drawGammaFactor(random, dispersion)),
      );
      const trialSeed = Math.floor(random() * 2 ** 32);
      const result = await scanAreas(areas, { ...counts, cases }, { ...method, seed: trialSeed }, context);
      likeliest.push(...result.clusters);
      dispersionSum += result.dispersion ?? 0;
      onProgress?.({ stage: 'scan', done: scenario * maps + trial + 1, total: SCENARIOS.length * maps });
    }
    const significant = likeliest.filter((cluster) => cluster.significant);
    const onTarget = significant.filter(({ ids }) => ids.some((id) => planted.has(id)));
    rows.push({
      dispersion,
      relativeRisk,
      maps,
      meanEstimatedDispersion: dispersionSum / maps,
      plain: likeliest.filter(({ p }) => p <= method.level).length / maps,
      adjusted: significant.length / maps,
      adjustedOnTarget: relativeRisk === 1 ? null : onTarget.length / maps,
    });
  }
  return rows;
}
