import type { Test } from '../contract/fit.ts';
import { chiSquareUpperTail } from '../numerics/distributions.ts';
import { finiteOrNull } from '../numerics/vectors.ts';
import { parametersWhere, type Model } from './model.ts';

export type SlopeTestName = 'slopes' | 'meanSlopes' | 'zeroSlopes';

/** The sets of slopes that are tested together. A zero-inflated model also tests each equation's alone. */
export function slopeSets(model: Model): [SlopeTestName, number[]][] {
  const slopesOf = (kinds: string[]): number[] =>
    parametersWhere(model, ({ kind, predictor }) => predictor !== undefined && kinds.includes(kind));
  const sets: [SlopeTestName, number[]][] = [['slopes', slopesOf(['mean', 'zero'])]];
  if (model.equations.some(({ kind }) => kind === 'zero'))
    sets.push(['meanSlopes', slopesOf(['mean'])], ['zeroSlopes', slopesOf(['zero'])]);
  return sets.filter(([, slopes]) => slopes.length > 0);
}

/** Local models are not strictly nested, so a gain can be negative; it is then no evidence at all. */
export function likelihoodRatioTest(gain: number, degrees: number): Test {
  const statistic = Math.max(0, 2 * gain);
  const p = degrees > 0 && Number.isFinite(statistic) ? chiSquareUpperTail(statistic, degrees) : null;
  return { statistic: finiteOrNull(statistic), df: finiteOrNull(degrees), p };
}
