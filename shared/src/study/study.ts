import { optionsOf } from '../contract/areas.ts';
import type { Moran } from '../contract/diagnose.ts';
import type { Notice } from '../contract/notices.ts';
import { parseRequest } from '../contract/parse-request.ts';
import { studyOptionsShape, studyRequestSchema, type Decision, type StudyResult } from '../contract/study.ts';
import { fitCounts } from '../diagnostics/counts.ts';
import { diagnoseAreas } from '../diagnostics/diagnose.ts';
import { moranTests } from '../diagnostics/moran.ts';
import type { Areas } from '../input/areas.ts';
import { readAreas } from '../input/read-areas.ts';
import { sum } from '../numerics/vectors.ts';
import { Context, type RunOptions } from '../shards/context.ts';
import { chooseFamily } from './choose-family.ts';
import { chooseScope, type ScopeChoice } from './choose-scope.ts';
import { SKIPPED } from './decisions/decision.ts';
import { levelUsed } from './decisions/steps.ts';
import { slopesOf } from './effects.ts';
import { findingsOf } from './findings/findings.ts';
import { compareModels } from './models.ts';
import { readOutcome, type Outcome, type StudyOptions } from './outcome.ts';
import { scanStep, smoothingStep } from './steps.ts';
import { rateScale } from './wording.ts';

const CLASSES = 5;

/** Describes the response, and for a count fits the two models that the choice of family starts from. */
async function diagnoseOutcome({ single }: Outcome, options: StudyOptions, context: Context) {
  const { areas, response, exposure, isCount } = single;
  const { predictors, referenceLevels, permutations, seed } = options;
  const columns = {
    response,
    ...(exposure !== undefined && { exposure }),
    predictors,
    ...(referenceLevels && { referenceLevels }),
  };
  const fits = isCount ? await fitCounts(areas, columns, context) : undefined;
  const settings = { ...columns, permutations, classes: CLASSES, seed };
  const diagnostics = await diagnoseAreas(areas, settings, fits, context);
  const { counts } = diagnostics;
  return { diagnostics, counted: fits && counts ? { fits, counts } : undefined };
}

/** Of the global model, whose intervals assume that there is none, and of the chosen one. */
async function residualCorrelation(
  areas: Areas,
  { fit, scope }: ScopeChoice,
  options: StudyOptions,
  context: Context,
): Promise<Record<'global' | 'chosen', Moran | null>> {
  if (!areas.hasAdjacency()) return { global: null, chosen: null };
  const fits = scope === 'local' && fit.local ? [fit.global, fit.local] : [fit.global];
  const variables = fits.map(({ residuals }) => Float64Array.from(residuals, (value) => value ?? NaN));
  const [global, chosen = global] = await moranTests(areas.adjacency(), variables, options, context);
  return { global, chosen };
}

function ratesOf({ single: { areas, response, exposure } }: Outcome, raw?: number[]): StudyResult['rates'] {
  if (!raw || exposure === undefined) return null;
  const overall = sum(areas.numbers(response)) / sum(areas.numbers(exposure));
  return { raw, overall, per: rateScale(overall) };
}

/** The fit's warnings, less its own verdict on local variation, and less those of a local model that lost. */
function fitWarnings({ fit, scope }: ScopeChoice): Notice[] {
  return fit.warnings.filter(({ ids, code }) => {
    if (code === 'no-local-variation' || code === 'global-only') return false;
    return scope === 'local' || (ids === undefined && code !== 'bandwidth-at-limit');
  });
}

function skipWarnings(decisions: Decision[]): Notice[] {
  return decisions
    .filter(({ choice, overridden }) => choice === SKIPPED && !overridden)
    .map(({ option, message, translations }) => ({ code: `${option}-skipped`, message, translations }));
}

export async function runStudy(request: unknown, runOptions?: RunOptions): Promise<StudyResult> {
  const checked = parseRequest(studyRequestSchema, request);
  const options = optionsOf(checked);
  const context = new Context(runOptions);
  const outcome = readOutcome(await readAreas(checked), options);
  const { areas } = outcome;

  const { diagnostics, counted } = await diagnoseOutcome(outcome, options, context);
  const family = await chooseFamily(outcome, options, counted, context);
  const model = await chooseScope(areas, family.specification, options, context);
  const morans = await residualCorrelation(areas, model, options, context);
  const scan = await scanStep(outcome, model, options, context);
  const smoothing = await smoothingStep(outcome, model, options, context);

  const { fit, scope } = model;
  const slopes = slopesOf(areas, fit);
  const decisions = [
    ...[family, model, scan, smoothing].flatMap((step) => step.decisions),
    levelUsed(options.level, options.level === studyOptionsShape.level.parse(undefined)),
  ];
  const warnings = [
    ...areas.warnings,
    ...diagnostics.warnings,
    ...fitWarnings(model),
    ...(scan.result?.warnings ?? []),
    ...(smoothing.result?.warnings ?? []),
    ...skipWarnings(decisions),
  ];
  const analysis = {
    rates: ratesOf(outcome, diagnostics.rate),
    diagnostics,
    models: compareModels(family.rivals, model),
    chosen: { family: fit.settings.family, scope, residualMoran: morans.chosen },
    fit,
    effects: slopes.map(({ effect }) => effect),
    groups: (scope === 'local' && fit.local?.groups) || [],
    scan: scan.result,
    smoothing: smoothing.result,
  };
  return {
    ids: areas.ids,
    names: areas.names,
    findings: findingsOf({ ...analysis, outcome, options, slopes, globalMoran: morans.global }),
    decisions,
    ...analysis,
    warnings: [...new Map(warnings.map((warning) => [warning.message, warning])).values()],
    settings: { ...areas.settings, ...options },
  };
}
