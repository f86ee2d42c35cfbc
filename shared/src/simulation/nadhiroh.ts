// The simulation of Nadhiroh, Notodiputro and Indahwati, scored against the truth.
import { linearRegression, median } from 'simple-statistics';
import { KantongError } from '../contract/notices.ts';
import type { Options } from '../contract/options.ts';
import type { SmoothResult } from '../contract/smooth.ts';
import { drawGammaFactor, drawPoisson, randomStream, type RandomSource } from '../numerics/random.ts';
import { mean } from '../numerics/vectors.ts';
import { runSmooth } from '../smoothing/smooth.ts';

const DESIGNS = ['paper', 'structural'] as const;
const ZERO_CHANCES = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9];
const AREAS = 30;
/** Among the areas that are not structural zeros: ln μ = intercept + slope·x, and α. */
const STRUCTURAL = { intercept: 0.5, slope: 1, dispersion: 0.25 };

const PRIORS = {
  negbin: { family: 'negbin' },
  zinb: { family: 'zinb', zeroPredictors: [] },
  'zinb-count-part': { family: 'zinb', zeroPredictors: [], posterior: 'count-part' },
};

type Design = (typeof DESIGNS)[number];
type PriorName = keyof typeof PRIORS;
type Estimates = SmoothResult['areas'];

export interface NadhirohOptions extends Options {
  /** Samples for each design and chance of a zero. */
  runs?: number;
  seed?: number;
}

/** Figures are over every area of the samples that all the priors could estimate; null where there is none. */
export interface NadhirohRow {
  design: Design;
  zeroChance: number;
  estimator: 'direct' | PriorName;
  samples: number;
  /** The reasons for which this estimator refused samples, each with its tally. */
  refused: string;
  /** Mean of (estimate − λ)². */
  trueMse: number | null;
  meanMse: number | null;
  medianMse: number | null;
  meanRrmse: number | null;
  medianRrmse: number | null;
  /** meanMse/trueMse − 1. */
  relativeBias: number | null;
  /** Share of 95% intervals that hold λ. */
  coverage: number | null;
  /** How many MSEs were negative or not finite, in any sample. */
  invalid: number | null;
}

export interface SimulatedArea {
  x: number;
  /** λ. */
  truth: number;
  cases: number;
}

/** β is fitted so that each area's chance of a zero, exp(−λ), comes near the one asked for. */
function paperMeans(covariate: number[], zeroChance: number, random: RandomSource): number[] {
  const factors = covariate.map(() => drawGammaFactor(random, 1));
  const { m: slope, b: intercept } = linearRegression(
    covariate.map((x, area) => [x, Math.log(-Math.log(zeroChance) / factors[area])]),
  );
  return covariate.map((x, area) => Math.exp(intercept + slope * x) * factors[area]);
}

function structuralMeans(covariate: number[], zeroChance: number, random: RandomSource): number[] {
  const { intercept, slope, dispersion } = STRUCTURAL;
  return covariate.map((x) =>
    random() < zeroChance ? 0 : Math.exp(intercept + slope * x) * drawGammaFactor(random, dispersion),
  );
}

/** One sample. The covariate is the same in all: evenly spread over (0, 1). */
export function nadhirohSample(
  design: Design,
  zeroChance: number,
  seed: number,
  run: number,
): SimulatedArea[] {
  const random = randomStream(seed, DESIGNS.indexOf(design), Math.round(1000 * zeroChance), run);
  const covariate = Array.from({ length: AREAS }, (_, area) => (area + 0.5) / AREAS);
  const truths = (design === 'paper' ? paperMeans : structuralMeans)(covariate, zeroChance, random);
  return truths.map((truth, area) => ({ x: covariate[area], truth, cases: drawPoisson(random, truth) }));
}

/** The estimates, or the code of the refusal. */
async function estimate(sample: SimulatedArea[], prior: PriorName): Promise<Estimates | string> {
  const data = sample.map(({ x, cases }) => ({ covariate: x, cases }));
  try {
    return (await runSmooth({ data, response: 'cases', predictors: ['covariate'], ...PRIORS[prior] })).areas;
  } catch (error) {
    if (error instanceof KantongError) return error.code;
    throw error;
  }
}

const summary = (values: number[], of: (values: number[]) => number = mean): number | null =>
  values.length > 0 ? of(values) : null;

function scoreOf(truths: number[], estimates: Partial<Estimates>[]) {
  const all = (key: 'estimate' | 'mse' | 'rrmse' | 'lower' | 'upper'): number[] =>
    estimates.flatMap((own) => own[key] ?? []);
  const [mse, rrmse, upper] = [all('mse'), all('rrmse'), all('upper')];
  const trueMse = summary(all('estimate').map((value, area) => (value - truths[area]) ** 2));
  return {
    trueMse,
    meanMse: summary(mse),
    medianMse: summary(mse, median),
    meanRrmse: summary(rrmse),
    medianRrmse: summary(rrmse, median),
    relativeBias: trueMse && mse.length > 0 ? mean(mse) / trueMse - 1 : null,
    coverage: summary(
      all('lower').map((low, area) => Number(low <= truths[area] && truths[area] <= upper[area])),
    ),
  };
}

function tally(codes: string[]): string {
  const entry = (code: string): string => `${code} ${codes.filter((other) => other === code).length}`;
  return [...new Set(codes)].sort().map(entry).join(', ');
}

interface Trial {
  sample: SimulatedArea[];
  /** In the order of `PRIORS`. */
  outcomes: (Estimates | string)[];
}

const PRIOR_NAMES = Object.keys(PRIORS) as PriorName[];

function rowsOf(design: Design, zeroChance: number, trials: Trial[]): NadhirohRow[] {
  const isEstimated = (outcome: Estimates | string): outcome is Estimates => typeof outcome !== 'string';
  const complete = trials.filter(({ outcomes }) => outcomes.every(isEstimated));
  const truths = complete.flatMap(({ sample }) => sample.map(({ truth }) => truth));
  const samples = complete.length;
  const direct = complete.map(({ sample }) => ({ estimate: sample.map(({ cases }) => cases) }));
  return [
    {
      design,
      zeroChance,
      estimator: 'direct',
      samples,
      refused: '',
      ...scoreOf(truths, direct),
      invalid: null,
    },
    ...PRIOR_NAMES.map((estimator, index) => {
      const outcomes = trials.map((trial) => trial.outcomes[index]);
      const errors = outcomes.filter(isEstimated).flatMap(({ mse }) => mse);
      return {
        ...{ design, zeroChance, estimator, samples },
        refused: tally(outcomes.filter((outcome) => typeof outcome === 'string')),
        ...scoreOf(truths, complete.map((trial) => trial.outcomes[index]).filter(isEstimated)),
        invalid: errors.filter((error) => !(error >= 0 && error < Infinity)).length,
      };
    }),
  ];
}

/** One row for each design, chance of a zero and estimator. */
export async function simulateNadhiroh(options: NadhirohOptions = {}): Promise<NadhirohRow[]> {
  const { runs = 500, seed = 1, signal, onProgress } = options;
  const settings = DESIGNS.flatMap((design) => ZERO_CHANCES.map((zeroChance) => ({ design, zeroChance })));
  const rows: NadhirohRow[] = [];
  for (const [index, { design, zeroChance }] of settings.entries()) {
    const trials: Trial[] = [];
    for (let run = 0; run < runs; run++) {
      const sample = nadhirohSample(design, zeroChance, seed, run);
      const outcomes = [];
      for (const prior of PRIOR_NAMES) outcomes.push(await estimate(sample, prior));
      trials.push({ sample, outcomes });
      onProgress?.({ stage: 'smoothing', done: index * runs + run + 1, total: settings.length * runs });
      // Only a turn of the event loop can deliver an abort.
      if (signal) await new Promise((resolve) => setTimeout(resolve));
      signal?.throwIfAborted();
    }
    rows.push(...rowsOf(design, zeroChance, trials));
  }
  return rows;
}
