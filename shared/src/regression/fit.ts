import { optionsOf, type AreasRequest } from '../contract/areas.ts';
import { fitRequestSchema, type FitResult } from '../contract/fit.ts';
import type { Notice } from '../contract/notices.ts';
import { parseRequest } from '../contract/parse-request.ts';
import type { Areas } from '../input/areas.ts';
import { readAreas } from '../input/read-areas.ts';
import { Context, type RunOptions } from '../shards/context.ts';
import { buildModel, type BuiltModel } from './build-model.ts';
import { termLabel } from './coefficients.ts';
import { observedAt } from './criteria.ts';
import { analyseGlobally } from './global-result.ts';
import { checkGlobalTerms, holdsIntercept } from './global-terms.ts';
import { analyseLocally } from './local-analysis.ts';
import { predictAt, readTargets } from './prediction.ts';
import { selectForward } from './selection.ts';
import {
  checkOptions,
  columnNeeds,
  isZeroInflated,
  zeroPredictorsOf,
  type FitOptions,
} from './specification.ts';
import * as warn from './warnings.ts';

export async function runFit(request: unknown, runOptions?: RunOptions): Promise<FitResult> {
  const checked = parseRequest(fitRequestSchema, request);
  const options = optionsOf(checked);
  checkOptions(options);
  const source = await readAreas(checked);
  const areas = source.select(columnNeeds(options, source), { located: options.local !== undefined });
  const result = await fitAreas(areas, options, new Context(runOptions), checked);
  return { ...result, warnings: [...areas.warnings, ...result.warnings] };
}

function referenceLevelsOf({ regressors }: BuiltModel): [string, string][] {
  return [
    ...new Map(
      regressors.flatMap((regressor) =>
        regressor?.category ? [[regressor.predictor, regressor.category.levels[0]]] : [],
      ),
    ),
  ];
}

/** The options with the defaults that depend on the family or the data. */
function settingsOf(options: FitOptions, built: BuiltModel, areas: Areas): FitResult['settings'] {
  const { predict, ...given } = options;
  const references = referenceLevelsOf(built);
  const hasDispersion = built.model.parameters.some(({ kind }) => kind === 'dispersion');
  return {
    ...areas.settings,
    ...given,
    ...(isZeroInflated(options.family) && { zeroPredictors: zeroPredictorsOf(options) }),
    ...(hasDispersion && { dispersion: options.dispersion ?? 'estimate' }),
    ...(built.levels && { levels: built.levels }),
    ...(references.length > 0 && { referenceLevels: Object.fromEntries(references) }),
  };
}

function overflowWarnings({ global, local }: Pick<FitResult, 'global' | 'local'>): Notice[] {
  const overflowing = [...global.coefficients, ...(local?.coefficients ?? [])].filter(
    ({ estimate, se, ratio }) => {
      const isLost = (values: unknown, ratios: unknown): boolean => {
        const list = [ratios].flat();
        return [values].flat().some((value, fit) => value !== null && list[fit] === null);
      };
      return ratio && (isLost(estimate, ratio.estimate) || isLost(se, ratio.upper));
    },
  );
  return overflowing.length > 0 ? [warn.ratioTooLarge([...new Set(overflowing.map(termLabel))])] : [];
}

/**
 * Fits areas that were selected with `columnNeeds`. The result's warnings leave out those of the areas.
 * `reading` says how to read `options.predict`.
 */
export async function fitAreas(
  areas: Areas,
  options: FitOptions,
  context: Context,
  reading?: AreasRequest,
): Promise<FitResult> {
  const globalTerms = options.local?.globalTerms ?? [];
  const centred = !holdsIntercept(globalTerms);
  const complete = buildModel(areas, options, centred);
  checkGlobalTerms(complete.model, globalTerms);
  const selection =
    options.selection === 'forward' ? await selectForward(complete, options.dispersion, context) : undefined;
  const kept = (predictors: string[]): string[] =>
    predictors.filter((predictor) => selection?.some(({ added }) => added === predictor));
  const built = selection
    ? buildModel(
        areas,
        { ...options, predictors: kept(options.predictors), zeroPredictors: kept(zeroPredictorsOf(options)) },
        centred,
      )
    : complete;
  const { predict, local: localOptions } = options;
  const targets =
    predict === undefined
      ? undefined
      : await readTargets(built, areas, { ...reading, data: predict }, localOptions !== undefined);

  await context.checkpoint('global');
  const global = analyseGlobally(built, options, context.meter);
  const local =
    localOptions &&
    (await analyseLocally(built, global, areas, { ...options, local: localOptions }, context));
  const predicted =
    targets &&
    (await predictAt(
      targets,
      { global: global.solution, local: local?.solution, levels: built.levels },
      context,
    ));
  const fits = { global: global.result, ...(local?.result && { local: local.result }) };
  return {
    ids: areas.ids,
    observed: areas.ids.map((_, area) => observedAt(built.model, area)),
    ...fits,
    ...(selection && { selection }),
    ...(predicted && { prediction: predicted.prediction }),
    warnings: [
      ...referenceLevelsOf(built).map(([column, level]) => warn.referenceLevel(column, level)),
      ...global.warnings,
      ...(local?.warnings ?? []),
      ...overflowWarnings(fits),
      ...(predicted?.warnings ?? []),
    ],
    settings: settingsOf(options, complete, areas),
  };
}
