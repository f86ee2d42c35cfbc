import type { Term } from '../contract/fit.ts';
import type { EquationPlan } from '../families/family.ts';
import { families } from '../families/index.ts';
import type { Areas } from '../input/areas.ts';
import { INTERCEPT, rowsNeeded, type Column, type Equation, type Model, type Parameter } from './model.ts';
import { checkIndependent, encodePredictor, regressorValues, type Regressor } from './predictors.ts';
import * as refuse from './refusals.ts';
import { readOffsets, readResponses } from './responses.ts';
import { referenceLevelOf, responsesOf, zeroPredictorsOf, type Specification } from './specification.ts';

/** A model, with what is needed to describe it and to apply it to other rows. */
export interface BuiltModel {
  model: Model;
  specification: Specification;
  /** The regressor behind each of the model's columns; none for an intercept. */
  regressors: (Regressor | undefined)[];
  levels?: string[];
}

const MOST_PARAMETERS = 200;

const standardise = (values: Float64Array, { centre, scale }: Column): Float64Array =>
  values.map((value) => (value - centre) / scale);

function designColumn(regressor: Regressor | undefined, unit: number, centred: boolean): Column {
  if (!regressor) return { centre: 0, scale: 1 / unit };
  const column = { centre: centred ? regressor.mean : 0, scale: regressor.deviation / unit };
  return { ...column, values: standardise(regressor.values, column) };
}

function layOutEquations(
  plans: EquationPlan[],
  meanColumnCount: number,
  zeroColumnCount: number,
): Equation[] {
  let firstParameter = 0;
  return plans.map(({ kind, intercept, response }) => {
    const skipped = Number(intercept === undefined);
    let [firstColumn, length] = [0, 1];
    if (kind === 'mean') [firstColumn, length] = [1 + skipped, meanColumnCount - skipped];
    if (kind === 'zero') [firstColumn, length] = [1 + meanColumnCount, zeroColumnCount];
    firstParameter += length;
    return { kind, firstColumn, firstParameter: firstParameter - length, length, offset: response };
  });
}

/** An intercept takes up the centring of its own equation's slopes; a threshold takes up that of the mean's. */
function userScaleRow(
  columns: Column[],
  equations: Equation[],
  equation: Equation,
  position: number,
): Float64Array {
  const last = equations[equations.length - 1];
  const row = new Float64Array(last.firstParameter + last.length);
  const column = columns[equation.firstColumn + position];
  if (!column.values) {
    const { firstColumn, firstParameter, length } = equation.kind === 'threshold' ? last : equation;
    columns.slice(firstColumn, firstColumn + length).forEach(({ centre, scale }, index) => {
      row[firstParameter + index] = -centre / scale;
    });
  }
  row[equation.firstParameter + position] = 1 / column.scale;
  return row;
}

/**
 * Reads a model's columns from the areas. With `centred` false the intercepts keep their meaning on the
 * user's scale, as they must if they are to be held constant while slopes vary.
 */
export function buildModel(areas: Areas, specification: Specification, centred = true): BuiltModel {
  const { family } = specification;
  const { responses, offsets, levels } = readResponses(areas, specification);
  const plans = families[family].equations(responses, offsets);
  const encode = (predictors: string[]): Regressor[] =>
    predictors.flatMap((predictor) =>
      encodePredictor(areas, predictor, referenceLevelOf(specification, predictor)),
    );
  const [ofMean, ofZero] = [encode(specification.predictors), encode(zeroPredictorsOf(specification))];
  const hasZero = plans.some(({ kind }) => kind === 'zero');
  const regressors = [undefined, undefined, ...ofMean, ...(hasZero ? [undefined, ...ofZero] : [])];
  const meanColumnCount = 1 + ofMean.length;
  const meanUnit = plans.find(({ kind }) => kind === 'mean')?.unit ?? 1;
  const columns = regressors.map((regressor, index) =>
    designColumn(regressor, index >= 1 && index <= meanColumnCount ? meanUnit : 1, centred),
  );
  const equations = layOutEquations(plans, meanColumnCount, 1 + ofZero.length);
  const parameterCount = equations.reduce((total, { length }) => total + length, 0);
  if (parameterCount > MOST_PARAMETERS) throw refuse.tooManyParameters(parameterCount, MOST_PARAMETERS);

  const termOf = (index: number, regressor: Regressor | undefined): Term | undefined => {
    const { kind } = equations[index];
    if (kind === 'threshold') return { equation: kind, term: `${levels?.[index]}|${levels?.[index + 1]}` };
    if (kind !== 'mean' && kind !== 'zero') return undefined;
    const response = family === 'mnb' ? { response: responsesOf(specification)[index] } : {};
    return { equation: kind, ...response, term: regressor?.term ?? INTERCEPT };
  };
  const start = new Float64Array(parameterCount);
  const parameters = equations.flatMap((equation, index) => {
    const { kind, intercept, unit = 1, lowerBound = -Infinity } = plans[index];
    if (intercept !== undefined) start[equation.firstParameter] = intercept / unit;
    return regressors
      .slice(equation.firstColumn, equation.firstColumn + equation.length)
      .map((regressor, position): Parameter => ({
        kind,
        term: termOf(index, regressor),
        predictor: regressor?.predictor,
        lowerBound,
        toUserScale: userScaleRow(columns, equations, equation, position),
      }));
  });

  const model = {
    family,
    size: areas.ids.length,
    responses,
    offsets,
    columns,
    meanColumnCount,
    equations,
    parameters,
    start,
  };
  if (model.size < rowsNeeded(model)) throw refuse.tooFewRows(model.size, parameterCount, rowsNeeded(model));
  checkIndependent(ofMean);
  checkIndependent(ofZero);
  return { model, specification, regressors, levels };
}

/** The same model over other rows, which have predictors and exposures but no responses. */
export function modelForRows({ model, specification, regressors }: BuiltModel, areas: Areas): Model {
  const size = areas.ids.length;
  const columns = model.columns.map((column, index) => {
    const regressor = regressors[index];
    return regressor ? { ...column, values: standardise(regressorValues(areas, regressor), column) } : column;
  });
  const responses = model.responses.map(() => new Float64Array(size));
  return { ...model, size, columns, responses, offsets: readOffsets(areas, specification) };
}
