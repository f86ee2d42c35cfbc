import type { FamilyName, Term } from '../contract/fit.ts';
import type { EquationPlan } from '../families/family.ts';

/** A column of the design matrix: (x − centre)/scale, where an intercept's x is 1 and it has no `values`. */
export interface Column {
  values?: Float64Array;
  centre: number;
  scale: number;
}

export interface Equation {
  kind: EquationPlan['kind'];
  /** Its columns and its parameters are each a run of `length`. */
  firstColumn: number;
  firstParameter: number;
  length: number;
  /** Which of the model's offsets it adds. */
  offset?: number;
}

export interface Parameter {
  kind: EquationPlan['kind'];
  /** Absent for a dispersion or a variance. */
  term?: Term;
  /** For a slope: the column of the user's table that it belongs to. */
  predictor?: string;
  lowerBound: number;
  /** The parameter on the user's scale is this vector times the parameters on the fitting scale. */
  toUserScale: Float64Array;
}

/**
 * A family with its data, as plain arrays that can travel to another thread. Fitting happens on centred
 * and scaled predictors, so that no result depends on their units.
 */
export interface Model {
  family: FamilyName;
  size: number;
  responses: Float64Array[];
  offsets: Float64Array[];
  /** A column of ones, then the mean's intercept and predictors, then those of the zero equation. */
  columns: Column[];
  /** How many of the columns belong to the mean, its intercept included. */
  meanColumnCount: number;
  equations: Equation[];
  parameters: Parameter[];
  /** A rough first guess, with every slope 0. */
  start: Float64Array;
}

export const INTERCEPT = '(Intercept)';

/** The positions of the parameters that pass `test`. */
export function parametersWhere(model: Model, test: (parameter: Parameter) => boolean): number[] {
  return [...model.parameters.keys()].filter((index) => test(model.parameters[index]));
}

export function responsesAt(model: Model, row: number): number[] {
  return model.responses.map((values) => values[row]);
}

/** One row's linear predictor for each equation. */
export function predictorsAt(model: Model, row: number, estimates: Float64Array): number[] {
  return model.equations.map(({ firstColumn, firstParameter, length, offset }) => {
    let total = offset === undefined ? 0 : model.offsets[offset][row];
    for (let index = 0; index < length; index++) {
      const { values, scale } = model.columns[firstColumn + index];
      total += estimates[firstParameter + index] * (values ? values[row] : 1 / scale);
    }
    return total;
  });
}

/** The fewest rows that leave a fit any residual freedom. Each of several responses counts as an observation. */
export function rowsNeeded(model: Model, parameterCount = model.parameters.length): number {
  return Math.ceil(parameterCount / observationsPerRow(model)) + 2;
}

export function observationsPerRow(model: Model): number {
  return model.equations.filter(({ kind }) => kind === 'mean').length;
}
