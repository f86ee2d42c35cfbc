import type { OptionsOf } from '../contract/areas.ts';
import type { FamilyName } from '../contract/fit.ts';
import type { CheckedStudyRequest } from '../contract/study.ts';
import { withFitDefaults } from '../diagnostics/candidate.ts';
import type { Areas, AreaSource, ColumnNeed } from '../input/areas.ts';
import { withColumn } from '../input/with-column.ts';
import { foldLevel, readResponses } from '../regression/responses.ts';
import {
  checkOptions,
  columnNeeds,
  exposuresOf,
  hasNamedLevels,
  responsesOf,
  type Specification,
} from '../regression/specification.ts';
import { binomialWithStrata } from '../scan/refusals.ts';
import { checkWindows } from '../scan/scan-areas.ts';
import { selectStandardised } from '../smoothing/strata.ts';
import * as refuse from './refusals.ts';

export type StudyOptions = OptionsOf<CheckedStudyRequest>;

/** What is being studied. */
export interface Outcome {
  areas: Areas;
  /** For a single count, the family is only a stand-in until the families have been compared. */
  specification: Specification;
  /** The response as one number for each area, which is what can be diagnosed, scanned and smoothed. */
  single: { areas: Areas; response: string; exposure?: string; isCount: boolean };
}

const COUNT_FAMILIES: FamilyName[] = ['poisson', 'negbin', 'zip', 'zinb'];

export const isCountFamily = (family: FamilyName): boolean => COUNT_FAMILIES.includes(family);

/** The family that the request points to, before any row is read. */
function likelyFamily(options: StudyOptions, source: AreaSource): FamilyName {
  const { family, cuts, levels, exposure, zeroPredictors } = options;
  const responses = [options.response].flat();
  if (family !== 'auto') return family;
  if (responses.length > 1) return 'mnb';
  // With an exposure, a word in the response is a fault in a count, and is reported as one.
  if (cuts || levels || (exposure === undefined && !source.isNumeric(responses[0]))) return 'ordinal';
  return zeroPredictors ? 'zinb' : 'negbin';
}

function isYesOrNo(areas: Areas, specification: Specification): boolean {
  const { family, cuts, exposure } = specification;
  const [response] = responsesOf(specification);
  if (cuts || exposure !== undefined) return false;
  if (family === 'ordinal') return new Set(areas.texts(response).map(foldLevel)).size === 2;
  const values = areas.numbers(response);
  return family === 'negbin' && values.includes(1) && values.every((value) => value <= 1);
}

/** Adds a column that is the sum of others, and is named after them. */
function withTotal(areas: Areas, columns: string[]): [Areas, string] {
  const [first, ...rest] = columns.map((column) => areas.numbers(column));
  const totals = first.map((value, area) => rest.reduce((total, values) => total + values[area], value));
  const name = columns.join(' + ');
  return [withColumn(areas, name, totals), name];
}

function singleOf(areas: Areas, specification: Specification): Outcome['single'] {
  const responses = responsesOf(specification);
  if (hasNamedLevels(specification, areas)) {
    const [levelNumbers] = readResponses(areas, specification).responses;
    return { areas: withColumn(areas, responses[0], levelNumbers), response: responses[0], isCount: false };
  }
  const [counted, response] = withTotal(areas, responses);
  // Responses that share an exposure befall the same people, who count once.
  const exposures = [...new Set(exposuresOf(specification))].filter((column) => column !== undefined);
  if (exposures.length === 0) {
    const { family } = specification;
    return { areas: counted, response, isCount: family === 'mnb' || isCountFamily(family) };
  }
  const [exposed, exposure] = withTotal(counted, exposures);
  return { areas: exposed, response, exposure, isCount: true };
}

function checkSteps({ scope, local, expected, exposure, scan, strata = [] }: StudyOptions): void {
  if (scan && scan.model === 'binomial' && strata.length > 0) throw binomialWithStrata();
  if (scope === 'local' && !local) throw refuse.localWithoutModel();
  if (scan && expected === 'exposure' && exposure === undefined) throw refuse.noExposureToExpect();
}

/** Selects the study's rows, once for all its steps, and settles what kind of response they hold. */
export function readOutcome(source: AreaSource, options: StudyOptions): Outcome {
  const { response, exposure, predictors, zeroPredictors, referenceLevels, levels, cuts, expected } = options;
  const given = { exposure, zeroPredictors, referenceLevels, levels, cuts };
  const likely: Specification = {
    family: likelyFamily(options, source),
    response,
    predictors,
    ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)),
  };
  checkOptions(withFitDefaults(likely));
  checkSteps(options);
  const needs = columnNeeds(likely, source);
  const ofScan = needs.flatMap((need): ColumnNeed[] =>
    options.scan && need.kind === 'count' && typeof expected === 'object'
      ? [{ ...need, exposure: expected.column }]
      : [],
  );
  const located = Boolean(options.local || options.scan);
  const areas = selectStandardised(source, [...needs, ...ofScan], likely, {
    strata: options.strata,
    located,
  });
  // The scan comes last, and a fault in its options should not wait for the fits.
  if (options.scan) checkWindows(areas.ids.length, options.scan);
  const isBinary = options.family === 'auto' && isYesOrNo(areas, likely);
  const specification: Specification = isBinary ? { ...likely, family: 'binomial' } : likely;
  return { areas, specification, single: singleOf(areas, specification) };
}
