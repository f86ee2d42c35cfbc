import type { OptionsOf } from '../contract/areas.ts';
import type { CheckedFitRequest, FamilyName } from '../contract/fit.ts';
import type { AreaSource, ColumnNeed } from '../input/areas.ts';
import * as refuse from './refusals.ts';

export type FitOptions = OptionsOf<CheckedFitRequest>;

/** The options that say which model is meant, whatever is then done with it. */
export type Specification = Pick<FitOptions, 'family' | 'response' | 'predictors'> &
  Partial<Pick<FitOptions, 'exposure' | 'zeroPredictors' | 'referenceLevels' | 'levels' | 'cuts'>>;

const FAMILIES_OF_OPTION = {
  zeroPredictors: ['zip', 'zinb'],
  levels: ['ordinal', 'binomial'],
  cuts: ['ordinal'],
  dispersion: ['negbin', 'zinb', 'mnb'],
} satisfies Partial<Record<keyof FitOptions, FamilyName[]>>;

export const isZeroInflated = (family: FamilyName): boolean => family === 'zip' || family === 'zinb';

export const responsesOf = ({ response }: Specification): string[] => [response].flat();

/** One entry for each response. */
export function exposuresOf(specification: Specification): (string | undefined)[] {
  const exposures = [specification.exposure].flat();
  return responsesOf(specification).map((_, index) => exposures[exposures.length > 1 ? index : 0]);
}

export function zeroPredictorsOf({ family, predictors, zeroPredictors }: Specification): string[] {
  return isZeroInflated(family) ? (zeroPredictors ?? predictors) : [];
}

export function allPredictorsOf(specification: Specification): string[] {
  return [...new Set([...specification.predictors, ...zeroPredictorsOf(specification)])];
}

export function referenceLevelOf(
  { referenceLevels = {} }: Pick<Specification, 'referenceLevels'>,
  column: string,
): string | undefined {
  return Object.hasOwn(referenceLevels, column) ? referenceLevels[column] : undefined;
}

/** Refuses options that contradict each other, before any data is read. */
export function checkOptions(options: FitOptions): void {
  const { family, exposure, cuts } = options;
  for (const [option, allowed] of Object.entries<FamilyName[]>(FAMILIES_OF_OPTION)) {
    const given = options[option as keyof typeof FAMILIES_OF_OPTION] !== undefined;
    if (given && !allowed.includes(family)) throw refuse.optionNotForFamily(option, family, allowed);
  }
  if (options.optimizer === 'em' && !isZeroInflated(family))
    throw refuse.optionNotForFamily('em', family, ['zip', 'zinb']);
  if (exposure !== undefined && (family === 'gaussian' || (family === 'ordinal' && !cuts))) {
    throw refuse.optionNotForFamily('exposure', family, [
      'poisson',
      'negbin',
      'zip',
      'zinb',
      'mnb',
      'binomial',
      'ordinal + cuts',
    ]);
  }
  if (cuts?.some((cut, index) => index > 0 && cut <= cuts[index - 1])) throw refuse.unorderedCuts();

  const responses = responsesOf(options);
  if (responses.length > 1 !== (family === 'mnb')) throw refuse.wrongResponseCount(family, responses.length);
  if (Array.isArray(exposure) && exposure.length > 1 && exposure.length !== responses.length) {
    throw refuse.wrongExposureCount(exposure.length, responses.length);
  }
  for (const predictors of [options.predictors, zeroPredictorsOf(options)]) {
    const repeated = [...responses, ...predictors].find((column, index, all) => all.indexOf(column) < index);
    if (repeated !== undefined) throw refuse.repeatedColumn(repeated);
  }
  const predictors = allPredictorsOf(options);
  const stray = Object.keys(options.referenceLevels ?? {}).find((column) => !predictors.includes(column));
  if (stray !== undefined) throw refuse.unknownTerm('referenceLevels', stray, predictors);
}

/** Whether the response is read as names of categories, not as numbers. */
export function hasNamedLevels(specification: Specification, table: Pick<AreaSource, 'isNumeric'>): boolean {
  const { family, levels, cuts, exposure } = specification;
  if (cuts || exposure !== undefined || (family !== 'ordinal' && family !== 'binomial')) return false;
  return levels !== undefined || !table.isNumeric(responsesOf(specification)[0]);
}

/** The columns that a model reads. A reference level makes even a numeric predictor categorical. */
export function columnNeeds(specification: Specification, source: AreaSource): ColumnNeed[] {
  const exposures = exposuresOf(specification);
  const responses = responsesOf(specification).map((column, index): ColumnNeed => {
    if (hasNamedLevels(specification, source)) return { kind: 'text', column };
    const isMeasure =
      ['gaussian', 'ordinal'].includes(specification.family) && exposures[index] === undefined;
    return isMeasure ? { kind: 'number', column } : { kind: 'count', column, exposure: exposures[index] };
  });
  const predictors = allPredictorsOf(specification).map((column): ColumnNeed => ({
    kind: referenceLevelOf(specification, column) === undefined ? 'predictor' : 'text',
    column,
  }));
  return [...responses, ...predictors];
}
