import { optionsOf, type OptionsOf } from '../contract/areas.ts';
import { parseRequest } from '../contract/parse-request.ts';
import { smoothRequestSchema, type CheckedSmoothRequest, type SmoothResult } from '../contract/smooth.ts';
import { fitCandidate, withFitDefaults } from '../diagnostics/candidate.ts';
import { logistic } from '../families/logistic.ts';
import type { Areas } from '../input/areas.ts';
import { readAreas } from '../input/read-areas.ts';
import { sum } from '../numerics/vectors.ts';
import { dispersionsOf, globalCoefficients } from '../regression/coefficients.ts';
import { warnAbout } from '../regression/local-result.ts';
import { hasNoExcessZeros } from '../regression/solver.ts';
import { checkOptions, columnNeeds, zeroPredictorsOf } from '../regression/specification.ts';
import { penalised, zerosAtBoundary } from '../regression/warnings.ts';
import { Context, type RunOptions } from '../shards/context.ts';
import { groupCount, jackknife, type AreaError } from './jackknife.ts';
import * as messages from './messages.ts';
import { posteriorOf, priorAt, type Posterior, type Prior } from './posterior.ts';
import { selectStandardised } from './strata.ts';
import { leastDispersion, Uncertainty } from './uncertainty.ts';

export type SmoothOptions = OptionsOf<CheckedSmoothRequest>;

interface Estimates {
  counts: number[];
  exposures: Float64Array;
  overallRate: number;
  priors: Prior[];
  posteriors: Posterior[];
  errors: AreaError[];
}

/** Of one area's interval and chances. */
const AREA_WORK = 8;
/** A smoothed rate this many times the highest raw one is an extrapolation, not an estimate. */
const WILD_RATIO = 10;
/** A true mean that underflows to 0 would have no relative error. */
const LEAST_ESTIMATE = 1e-150;

export async function runSmooth(request: unknown, runOptions?: RunOptions): Promise<SmoothResult> {
  const checked = parseRequest(smoothRequestSchema, request);
  const options = optionsOf(checked);
  checkOptions(withFitDefaults(options));
  const source = await readAreas(checked);
  const areas = selectStandardised(source, columnNeeds(options, source), options, {
    ...options,
    located: false,
  });
  const result = await smoothAreas(areas, options, new Context(runOptions));
  return { ...result, warnings: [...areas.warnings, ...result.warnings] };
}

function describeAreas(
  { counts, exposures, overallRate, priors, posteriors, errors }: Estimates,
  { level, maxRrmse }: SmoothOptions,
): SmoothResult['areas'] {
  const floor = leastDispersion(priors);
  const known = priors.map(
    (prior, area) => new Uncertainty(prior, counts[area], errors[area].ofPrior, floor),
  );
  const intervals = known.map((uncertainty) => uncertainty.interval(level));
  const [lower, upper] = [0, 1].map((end) => intervals.map((interval) => interval[end]));
  const perExposure = (values: number[]): number[] => values.map((value, area) => value / exposures[area]);
  const estimate = posteriors.map(({ mean }) => mean);
  const fitted = priors.map(({ mean, zeroLogit }) => logistic(-zeroLogit) * mean);
  const mse = errors.map(({ corrected, ofPrior }) => corrected + ofPrior);
  const rate = perExposure(estimate);
  return {
    direct: counts,
    fitted,
    estimate,
    mse,
    rrmse: mse.map((error, area) => Math.sqrt(error) / Math.max(estimate[area], LEAST_ESTIMATE)),
    lower,
    upper,
    directRate: perExposure(counts),
    rate,
    rateLower: perExposure(lower),
    rateUpper: perExposure(upper),
    weight: posteriors.map(({ weight }) => weight),
    relativeRisk: rate.map((own) => own / overallRate),
    excessProbability: known.map((own, area) => own.chanceAbove(overallRate * exposures[area])),
    modelExcessProbability: known.map((own, area) => own.chanceAbove(fitted[area])),
    // Where the jackknife cannot see the whole error, the variance behind the interval stands in for it.
    reliable: known.map(({ squaredError }, area) => {
      const isUnderstated = errors[area].repair === 'damped' || priors[area].dispersion < floor;
      const error = Math.max(mse[area], isUnderstated ? squaredError : 0);
      return estimate[area] > LEAST_ESTIMATE && Math.sqrt(error) <= maxRrmse * estimate[area];
    }),
    mseAdjusted: errors.map(({ repair }) => repair !== undefined),
  };
}

/** The result's warnings leave out those of the areas. */
export async function smoothAreas(
  areas: Areas,
  options: SmoothOptions,
  context: Context,
): Promise<SmoothResult> {
  const { model, solution } = await fitCandidate(areas, options, context, 'smoothing');
  const counts = Array.from(model.responses[0]);
  const withCases = counts.filter((count) => count > 0).length;
  if (withCases <= model.meanColumnCount)
    throw messages.tooFewWithCases(withCases, model.meanColumnCount + 1);

  const withZeros = options.posterior === 'mixture';
  // Copies: if V8 sees the originals live long, it puts the jackknife's millions of them in its old heap too.
  const priors = counts.map((_, row) => ({ ...priorAt(model, row, solution.estimates, withZeros) }));
  const posteriors = priors.map((prior, row) => ({ ...posteriorOf(prior, counts[row]) }));
  const exposures =
    options.exposure === undefined ? new Float64Array(model.size).fill(1) : areas.numbers(options.exposure);
  const highestRate = counts.reduce((most, count, area) => Math.max(most, count / exposures[area]), 0);
  const wild = posteriors.findIndex(
    ({ mean }, area) => !(mean <= WILD_RATIO * highestRate * exposures[area]),
  );
  if (wild >= 0) throw messages.wildEstimate(areas.names[wild], areas.ids[wild], WILD_RATIO);

  const posteriorAt = (row: number, estimates: Float64Array): Posterior =>
    posteriorOf(priorAt(model, row, estimates, withZeros), counts[row]);
  const groups = groupCount(model.size, options.jackknifeGroups);
  const plan = { model, solution, groups, seed: options.seed, posteriorAt };
  const { errors, failed } = await jackknife(plan, posteriors, context);

  context.meter.spend(model.size * AREA_WORK);
  const overallRate = sum(counts) / sum(exposures);
  const dispersion = dispersionsOf(model, solution.estimates)?.[0] ?? 0;
  const { status } = solution;
  return {
    ids: areas.ids,
    names: areas.names,
    overallRate,
    areas: describeAreas({ counts, exposures, overallRate, priors, posteriors, errors }, options),
    prior: { coefficients: globalCoefficients(model, solution, options.level), dispersion, status },
    jackknife: { groups, failed },
    warnings: [
      dispersion === 0 && messages.completeShrinkage(),
      hasNoExcessZeros(model, solution.estimates) && zerosAtBoundary(),
      status === 'penalised' && penalised(),
      failed > 0 && messages.refitsLost(failed, groups),
      ...warnAbout(areas, (area) => errors[area].repair === 'damped', messages.dampedCorrection),
      ...warnAbout(areas, (area) => errors[area].repair === 'bounded', messages.boundedError),
    ].filter((warning) => warning !== false),
    settings: {
      ...areas.settings,
      ...options,
      ...(options.family === 'zinb' && { zeroPredictors: zeroPredictorsOf(options) }),
    },
  };
}
