import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import type { Areas } from '../input/areas.ts';
import { dot, mean, standardDeviation } from '../numerics/vectors.ts';
import * as refuse from './refusals.ts';
import { foldLevel, levelNumbers } from './responses.ts';

/** One column of a design matrix: a numeric predictor, or one level of a categorical one. */
export interface Regressor {
  predictor: string;
  /** The predictor's name, with "=level" for a category. */
  term: string;
  /** For a category: all the predictor's levels, the reference first, and this column's place among them. */
  category?: { levels: string[]; level: number };
  /** On the user's scale. */
  values: Float64Array;
  mean: number;
  deviation: number;
}

const MOST_LEVELS = 40;
/** Variation below this share of a predictor's size is rounding error. */
const LEAST_VARIATION = 1e-12;
/** An eigenvalue of the correlation matrix below this is a variance inflation of over a billion. */
const LEAST_EIGENVALUE = 1e-9;

export function regressorValues(
  areas: Areas,
  { predictor, category }: Pick<Regressor, 'predictor' | 'category'>,
): Float64Array {
  if (!category) return areas.numbers(predictor);
  return levelNumbers(areas, predictor, category.levels).map((level) => Number(level === category.level));
}

/** In alphabetical order but for the reference. Spellings that differ only by case are one level. */
function levelsOf(areas: Areas, predictor: string, reference: string | undefined): string[] {
  const spellings = [...new Set(areas.texts(predictor))].sort().reverse();
  const byFolded = new Map(spellings.map((spelling) => [foldLevel(spelling), spelling]));
  const levels = [...byFolded]
    .sort(([first], [second]) => (first < second ? -1 : 1))
    .map(([, level]) => level);
  if (levels.length > MOST_LEVELS) throw refuse.tooManyLevels(predictor, levels.length, MOST_LEVELS);
  if (levels.length < 2) throw refuse.constantPredictor(predictor);
  if (reference === undefined) return levels;
  const first = byFolded.get(foldLevel(reference));
  if (first === undefined) throw refuse.emptyLevel(predictor, reference, levels);
  return [first, ...levels.filter((level) => level !== first)];
}

/** A numeric predictor gives one column; a categorical one gives a 0/1 column for each level but the reference. */
export function encodePredictor(areas: Areas, predictor: string, reference?: string): Regressor[] {
  const levels =
    reference === undefined && areas.isNumeric(predictor) ? undefined : levelsOf(areas, predictor, reference);
  const columns = levels?.slice(1).map((name, index) => ({
    predictor,
    term: `${predictor}=${name}`,
    category: { levels, level: index + 1 },
  })) ?? [{ predictor, term: predictor }];
  return columns.map((column) => {
    const values = regressorValues(areas, column);
    return { ...column, values, mean: mean(values), deviation: standardDeviation(values) };
  });
}

/** Refuses regressors that are constant, or of which one follows from the others. */
export function checkIndependent(regressors: Regressor[]): void {
  const constant = regressors.find(({ mean, deviation }) => !(deviation > LEAST_VARIATION * Math.abs(mean)));
  if (constant) throw refuse.constantPredictor(constant.predictor);
  if (regressors.length < 2) return;
  const scores = regressors.map(({ values, mean, deviation }) =>
    values.map((value) => (value - mean) / deviation),
  );
  const correlations = new Matrix(
    scores.map((first) => scores.map((second) => dot(first, second) / first.length)),
  );
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(correlations, {
    assumeSymmetric: true,
  });
  const dependencies = [...realEigenvalues.keys()].filter(
    (index) => realEigenvalues[index] < LEAST_EIGENVALUE,
  );
  if (dependencies.length === 0) return;
  const involved = regressors.filter((_, row) =>
    dependencies.some((index) => Math.abs(eigenvectorMatrix.get(row, index)) > 1e-4),
  );
  throw refuse.collinearPredictors([...new Set(involved.map(({ predictor }) => predictor))]);
}
