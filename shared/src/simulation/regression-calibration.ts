import { sampleCorrelation } from 'simple-statistics';
import type { FamilyName, LocalFit } from '../contract/fit.ts';
import { normalQuantile } from '../numerics/distributions.ts';
import { mean } from '../numerics/vectors.ts';
import { runFit } from '../regression/fit.ts';
import type { RunOptions } from '../shards/context.ts';
import { generateSurface, type KnownSurface } from './known-surface.ts';

export interface RegressionCalibrationOptions extends RunOptions {
  /** Simulated maps for each family, with and again without local variation. */
  runs?: number;
  seed?: number;
  families?: FamilyName[];
}

/** Shares run from 0 to 1. */
export interface RegressionCalibrationRow {
  family: FamilyName;
  runs: number;
  /** No local variation: how often a slope's 95% interval covers the truth, with 60 neighbours and by AICc. */
  coverage: number;
  coverageSearched: number;
  /** No local variation: how often the bootstrap test rejects at 5%, with 60 neighbours and by AICc. */
  falseAlarms: number;
  falseAlarmsSearched: number;
  /** A slope that varies, by AICc: how often the test rejects, and how the estimates match the truth. */
  power: number;
  correlation: number;
  localError: number;
  globalError: number;
}

const AREAS = 120;
const NEIGHBOURS = 60;
const LEVEL = 0.05;
/** With 19 replicates, p ≤ 0.05 is an exact 5% test. */
const REPLICATES = 19;
/** An ordinal response says much less about a slope than a count does. */
const swingOf = (family: FamilyName): number => (family === 'ordinal' ? 2 : 0.3);

function coverageOf({ coefficients }: LocalFit, { slopes }: KnownSurface): number {
  const critical = normalQuantile(1 - LEVEL / 2);
  const covered = coefficients.flatMap(({ term, estimate, se }) => {
    if (term !== 'varying' && term !== 'steady') return [];
    // An area without an interval counts as a miss.
    return slopes[term].map((truth, area) =>
      Number(Math.abs((estimate[area] ?? NaN) - truth) <= critical * (se[area] ?? NaN)),
    );
  });
  return mean(covered);
}

async function measureRun(family: FamilyName, seed: number, run: number, options: RunOptions) {
  const analyse = async (swing: number, bandwidth: number | 'aicc') => {
    const surface = generateSurface({ family, size: AREAS, swing, seed, run });
    const { global, local } = await runFit(
      { ...surface.request, seed: run, local: { bandwidth, bootstrap: REPLICATES } },
      options,
    );
    if (!local) throw new Error(`Run ${run} of ${family} gave no local fit.`);
    return {
      surface,
      global,
      local,
      coverage: coverageOf(local, surface),
      rejected: Number((local.tests.bootstrap?.p ?? 1) <= LEVEL),
    };
  };
  const [given, searched, varied] = [
    await analyse(0, NEIGHBOURS),
    await analyse(0, 'aicc'),
    await analyse(swingOf(family), 'aicc'),
  ];
  const truth = varied.surface.slopes.varying;
  const position = varied.global.coefficients.findIndex(({ term }) => term === 'varying');
  const estimates = varied.local.coefficients[position].estimate.map((value) => value ?? NaN);
  const globalEstimate = varied.global.coefficients[position].estimate ?? NaN;
  const errorOf = (estimateAt: (area: number) => number): number =>
    Math.sqrt(mean(truth.map((value, area) => (estimateAt(area) - value) ** 2)));
  return {
    coverage: given.coverage,
    coverageSearched: searched.coverage,
    falseAlarms: given.rejected,
    falseAlarmsSearched: searched.rejected,
    power: varied.rejected,
    correlation: sampleCorrelation(estimates, truth),
    localError: errorOf((area) => estimates[area]),
    globalError: errorOf(() => globalEstimate),
  };
}

/** Measures local inference on maps where the truth is known, with adaptive bisquare windows. */
export async function calibrateRegression({
  runs = 200,
  seed = 1,
  families = ['poisson', 'negbin', 'zip', 'mnb', 'ordinal'],
  onProgress,
  ...options
}: RegressionCalibrationOptions = {}): Promise<RegressionCalibrationRow[]> {
  const rows: RegressionCalibrationRow[] = [];
  for (const family of families) {
    const measured: Awaited<ReturnType<typeof measureRun>>[] = [];
    for (let run = 0; run < runs; run++) {
      measured.push(await measureRun(family, seed, run, options));
      onProgress?.({ stage: 'bootstrap', done: rows.length * runs + run + 1, total: families.length * runs });
    }
    const means = { ...measured[0] };
    for (const figure of Object.keys(means) as (keyof typeof means)[])
      means[figure] = mean(measured.map((own) => own[figure]));
    rows.push({ family, runs, ...means });
  }
  return rows;
}
