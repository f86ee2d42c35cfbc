import type { DiagnoseResult } from '../contract/diagnose.ts';
import { chiSquareUpperTail, studentTwoSidedP } from '../numerics/distributions.ts';
import { mean, standardDeviation } from '../numerics/vectors.ts';
import { correlation, standardScores } from './describe.ts';
import type { LeastSquares } from './least-squares.ts';

type Tests = Pick<DiagnoseResult, 'breuschPagan' | 'studentizedBreuschPagan' | 'koenkerBassett'>;

/** Residuals below this share of the response's spread are rounding error: the fit is perfect. */
const LEAST_RESIDUAL = 1e-9;

/** The least-squares residuals; all exactly 0 where the fit is perfect. */
export function residualsOf(response: Float64Array, fitted: Float64Array): Float64Array {
  const residuals = response.map((value, row) => value - fitted[row]);
  const isPerfect = standardDeviation(residuals) <= LEAST_RESIDUAL * standardDeviation(response);
  return isPerfect ? residuals.fill(0) : residuals;
}

/** The t test of the slope of e² on ŷ², written through their correlation. */
function koenkerBassett(squares: Float64Array, fitted: Float64Array): Tests['koenkerBassett'] {
  const fittedSquares = standardScores(fitted.map((value) => value * value));
  if (!fittedSquares) return null;
  const [r, df] = [correlation(squares, fittedSquares), squares.length - 2];
  const statistic = r * Math.sqrt(df / (1 - r * r));
  return Number.isFinite(statistic) ? { statistic, df, p: studentTwoSidedP(statistic, df) } : null;
}

/** Tests of whether the variance of the least-squares residuals e changes with the predictors. */
export function heterogeneityTests(design: LeastSquares, response: Float64Array): Tests {
  const fitted = design.fitted(response);
  const squares = residualsOf(response, fitted).map((residual) => residual * residual);
  const scores = standardScores(squares);
  const df = design.predictorCount;
  if (!scores || df === 0) return { breuschPagan: null, studentizedBreuschPagan: null, koenkerBassett: null };
  const test = (statistic: number) => ({ statistic, df, p: chiSquareUpperTail(statistic, df) });
  // Koenker (1981): n·R² of e² on the predictors. Breusch and Pagan (1979) take Var(e²) to be 2σ⁴.
  const studentized = response.length * standardDeviation(design.fitted(scores)) ** 2;
  return {
    breuschPagan: test((studentized * (standardDeviation(squares) / mean(squares)) ** 2) / 2),
    studentizedBreuschPagan: test(studentized),
    koenkerBassett: koenkerBassett(scores, fitted),
  };
}
