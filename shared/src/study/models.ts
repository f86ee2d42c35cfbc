import { familySchema, type FamilyName, type GlobalFit } from '../contract/fit.ts';
import type { ComparedModel } from '../contract/study.ts';
import type { Candidate } from '../diagnostics/candidate.ts';
import type { ScopeChoice } from './choose-scope.ts';

type Figures = Pick<GlobalFit, 'logLik' | 'aic' | 'aicc' | 'expectedZeros'>;
type Row = Omit<ComparedModel, 'deltaAicc' | 'chosen'>;

function rowOf(family: FamilyName, scope: Row['scope'], parameters: number | null, figures: Figures): Row {
  const { logLik, aic, aicc, expectedZeros } = figures;
  return {
    family,
    scope,
    parameters,
    logLik,
    aic,
    aicc,
    ...(expectedZeros !== undefined && { expectedZeros }),
  };
}

/** The global models from simplest to richest, then the local one. */
export function compareModels(rivals: Candidate[], { fit, scope }: ScopeChoice): ComparedModel[] {
  const { global, local, settings } = fit;
  const rank = ({ family }: Row): number => familySchema.options.indexOf(family);
  const globals = [
    ...rivals.map(({ specification, solution, goodness }) => ({
      ...rowOf(specification.family, 'global', solution.parameterCount, goodness),
      status: solution.status,
    })),
    { ...rowOf(settings.family, 'global', global.parameters, global), status: global.status },
  ].sort((first, second) => rank(first) - rank(second));
  const rows = local
    ? [...globals, rowOf(settings.family, 'local', local.effectiveParameters, local)]
    : globals;
  const lowest = Math.min(...rows.map(({ aicc }) => aicc ?? Infinity));
  return rows.map((row) => ({
    ...row,
    deltaAicc: row.aicc === null ? null : row.aicc - lowest,
    chosen: row.family === settings.family && row.scope === scope,
  }));
}
