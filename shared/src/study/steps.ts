// The steps that follow the model: the scan and the smoothing.
import { KantongError } from '../contract/notices.ts';
import type { Decision, StudyResult } from '../contract/study.ts';
import type { Text } from '../contract/text.ts';
import { isZeroInflated } from '../regression/specification.ts';
import { scanAreas } from '../scan/scan-areas.ts';
import type { Context } from '../shards/context.ts';
import { smoothAreas } from '../smoothing/smooth.ts';
import type { ScopeChoice } from './choose-scope.ts';
import * as decide from './decisions/steps.ts';
import type { Outcome, StudyOptions } from './outcome.ts';
import { attempt } from './refusals.ts';

interface Step<Result> {
  result: Result | null;
  decisions: Decision[];
}

const skip = (decision: Decision): Step<never> => ({ result: null, decisions: [decision] });

function baselineFor(
  { single }: Outcome,
  { fit, scope }: ScopeChoice,
  options: StudyOptions,
): decide.Baseline {
  const { expected, scan, predictors } = options;
  if (scan && scan.model === 'binomial') return 'exposure';
  if (typeof expected === 'object') return 'column';
  // An ordinal model gives chances of levels, not counts.
  if (expected === 'exposure' || fit.settings.family === 'ordinal') return 'exposure';
  if (expected === 'chosen' && scope === 'local' && !fit.local?.fitted.includes(null)) return 'local';
  return predictors.length === 0 && single.exposure !== undefined ? 'exposure' : 'global';
}

/** What the clusters are relative to, in words. */
export function baselineInWords(baseline: decide.Baseline, { single }: Outcome, options: StudyOptions): Text {
  const { expected, predictors } = options;
  const column = baseline === 'column' && typeof expected === 'object' ? expected.column : single.exposure;
  return decide.baselineName(baseline, column, predictors.length > 0);
}

function expectedCounts(
  baseline: decide.Baseline,
  { areas }: Outcome,
  { fit }: ScopeChoice,
  { expected }: StudyOptions,
): Float64Array | undefined {
  if (baseline === 'exposure') return undefined;
  if (typeof expected === 'object') return areas.numbers(expected.column);
  const { fitted } = baseline === 'local' && fit.local ? fit.local : fit.global;
  return Float64Array.from(fitted, (value) => value ?? NaN);
}

export async function scanStep(
  outcome: Outcome,
  model: ScopeChoice,
  options: StudyOptions,
  context: Context,
): Promise<Step<NonNullable<StudyResult['scan']>>> {
  const { areas, response, exposure, isCount } = outcome.single;
  if (!options.scan) return skip(decide.turnedOff('scan'));
  if (!isCount) return skip(decide.needsCounts('scan'));
  if (!areas.hasPlaces()) return skip(decide.scanNeedsPlaces());
  const method = { ...options.scan, level: options.level, seed: options.seed };
  const relativeTo = baselineFor(outcome, model, options);
  const counts = {
    cases: areas.numbers(response),
    expected: expectedCounts(relativeTo, outcome, model, options),
    population: exposure === undefined ? undefined : areas.numbers(exposure),
  };
  const result = await attempt(scanAreas(areas, counts, method, context));
  if (result instanceof KantongError) return skip(decide.stoppedBy('scan', result));
  const wasRequested = relativeTo === options.expected || relativeTo === 'column';
  return {
    result: { ...result, relativeTo },
    decisions: [
      decide.expectedFrom(relativeTo, baselineInWords(relativeTo, outcome, options), wasRequested),
      decide.scanned(method),
    ],
  };
}

export async function smoothingStep(
  { single }: Outcome,
  { fit }: ScopeChoice,
  { smoothing, strata, predictors, referenceLevels, level, seed }: StudyOptions,
  context: Context,
): Promise<Step<NonNullable<StudyResult['smoothing']>>> {
  const { areas, response, exposure, isCount } = single;
  const { family: chosen, zeroPredictors } = fit.settings;
  if (!smoothing) return skip(decide.turnedOff('smoothing'));
  if (!isCount) return skip(decide.needsCounts('smoothing'));
  if (chosen === 'binomial' && !smoothing.family) return skip(decide.smoothingNeedsRareCases());
  const family = smoothing.family ?? (isZeroInflated(chosen) ? 'zinb' : 'negbin');
  const options = {
    ...smoothing,
    family,
    response,
    ...(exposure !== undefined && { exposure }),
    ...(strata && { strata }),
    predictors,
    ...(family === 'zinb' && zeroPredictors && { zeroPredictors }),
    ...(referenceLevels && { referenceLevels }),
    level,
    seed,
  };
  const result = await attempt(smoothAreas(areas, options, context));
  if (result instanceof KantongError) return skip(decide.stoppedBy('smoothing', result));
  return { result, decisions: [decide.smoothedWith(family, smoothing.family !== undefined)] };
}
