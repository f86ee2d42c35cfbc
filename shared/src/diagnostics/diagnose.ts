import { optionsOf, type OptionsOf } from '../contract/areas.ts';
import {
  diagnoseRequestSchema,
  type CheckedDiagnoseRequest,
  type DiagnoseResult,
} from '../contract/diagnose.ts';
import type { Notice } from '../contract/notices.ts';
import { parseRequest } from '../contract/parse-request.ts';
import type { Areas } from '../input/areas.ts';
import { readAreas } from '../input/read-areas.ts';
import { checkIndependent, encodePredictor } from '../regression/predictors.ts';
import { tooFewRows } from '../regression/refusals.ts';
import { checkOptions, columnNeeds, referenceLevelOf } from '../regression/specification.ts';
import { Context, type RunOptions } from '../shards/context.ts';
import { withFitDefaults } from './candidate.ts';
import { classBreaks } from './class-breaks.ts';
import { describeCounts, fitCounts, type CountFits } from './counts.ts';
import { correlation, standardScores, summarise } from './describe.ts';
import { heterogeneityTests, residualsOf } from './heterogeneity.ts';
import { LeastSquares } from './least-squares.ts';
import * as warn from './messages.ts';
import { LEAST_LINKED_AREAS, moranTests } from './moran.ts';

type DiagnoseOptions = OptionsOf<CheckedDiagnoseRequest>;
type Figures = Omit<DiagnoseResult, 'warnings' | 'settings'>;

export const HIGH_INFLATION = 10;
/** For each row: of each pair of columns, and of the rest, the adjacency and the breaks above all. */
const WORK = { pair: 0.004, row: 8 };

export async function runDiagnose(request: unknown, runOptions?: RunOptions): Promise<DiagnoseResult> {
  const checked = parseRequest(diagnoseRequestSchema, request);
  const options = optionsOf(checked);
  const { response, exposure, predictors, referenceLevels } = options;
  const columns = { response, exposure, predictors, referenceLevels };
  const specification = { ...columns, family: exposure === undefined ? 'gaussian' : 'negbin' } as const;
  checkOptions(withFitDefaults(specification));
  const source = await readAreas(checked);
  const areas = source.select(columnNeeds(specification, source), { located: !checked.neighbours });
  const context = new Context(runOptions);
  const isCount = areas.numbers(response).every((value) => value >= 0 && Number.isSafeInteger(value));
  const fits = isCount ? await fitCounts(areas, columns, context) : undefined;
  const result = await diagnoseAreas(areas, options, fits, context);
  return {
    ...result,
    warnings: [...areas.warnings, ...(fits ? [] : [warn.notCounts(response)]), ...result.warnings],
  };
}

function warningsFor(figures: Figures, hasAdjacency: boolean): Notice[] {
  const { terms, vif, summaries, correlations, moran, rateMoran, residualMoran } = figures;
  const inflated = terms.filter((_, index) => vif[index] > HIGH_INFLATION);
  const centred = summaries.filter(({ coefficientOfVariation }) => coefficientOfVariation === null);
  return [
    inflated.length > 0 && warn.highInflation(inflated, HIGH_INFLATION),
    correlations[0][0] === null && warn.constantColumn(summaries[0].column),
    centred.length > 0 && warn.zeroMean(centred.map(({ column }) => column)),
    figures.koenkerBassett === null && warn.noHeterogeneityTests(),
    [moran, rateMoran, residualMoran].includes(null) &&
      (hasAdjacency ? warn.noMoran(LEAST_LINKED_AREAS) : warn.noNeighbours()),
  ].filter((warning) => warning !== false);
}

/** `fits` is given where the response is a count. The result's warnings leave out those of the areas. */
export async function diagnoseAreas(
  areas: Areas,
  options: DiagnoseOptions,
  fits: CountFits | undefined,
  context: Context,
): Promise<DiagnoseResult> {
  await context.checkpoint('diagnostics');
  const response = areas.numbers(options.response);
  const exposure = options.exposure === undefined ? undefined : areas.numbers(options.exposure);
  const rate = exposure && response.map((count, area) => count / exposure[area]);
  const regressors = options.predictors.flatMap((predictor) =>
    encodePredictor(areas, predictor, referenceLevelOf(options, predictor)),
  );
  const parameters = regressors.length + 1;
  if (response.length < parameters + 2) throw tooFewRows(response.length, parameters, parameters + 2);
  context.meter.spend(response.length * (WORK.row + WORK.pair * parameters ** 2));
  checkIndependent(regressors);

  const scores = regressors.map(({ values, mean, deviation }) =>
    values.map((value) => (value - mean) / deviation),
  );
  const design = new LeastSquares(scores);
  const allScores = [standardScores(response), ...scores];
  const residuals = fits
    ? Float64Array.from(fits.negbin.goodness.residuals, (residual) => residual ?? NaN)
    : residualsOf(response, design.fitted(response));
  const variables = [response, residuals, ...(rate ? [rate] : [])];
  const [moran, residualMoran, rateMoran] = areas.hasAdjacency()
    ? await moranTests(areas.adjacency(), variables, options, context)
    : variables.map(() => null);
  const figures: Figures = {
    ids: areas.ids,
    names: areas.names,
    observed: Array.from(response),
    ...(rate && { rate: Array.from(rate), rateMoran }),
    terms: regressors.map(({ term }) => term),
    summaries: [
      summarise(options.response, response),
      ...regressors.map(({ term, values }) => summarise(term, values)),
    ],
    correlations: allScores.map((first) =>
      allScores.map((second) => (first && second ? correlation(first, second) : null)),
    ),
    vif: design.varianceInflation(),
    ...heterogeneityTests(design, response),
    counts: fits ? describeCounts(fits) : null,
    moran,
    residualMoran,
    residualModel: fits ? 'negbin' : 'least-squares',
    breaks: classBreaks(rate ?? response, 'natural', options.classes),
  };
  return {
    ...figures,
    warnings: warningsFor(figures, areas.hasAdjacency()),
    settings: { ...areas.settings, ...options },
  };
}
