import type { GlobalFit, LocalFit } from '../contract/fit.ts';
import type { Notice } from '../contract/notices.ts';
import type { Areas } from '../input/areas.ts';
import { fisherUpperTail } from '../numerics/distributions.ts';
import { finiteOrNull, sum } from '../numerics/vectors.ts';
import type { BuiltModel } from './build-model.ts';
import { dispersionsOf, figures, localCoefficients, reportedTerms, termLabel } from './coefficients.ts';
import { boundariesOf } from './global-result.ts';
import { goodnessOf } from './goodness.ts';
import type { LocalSolution } from './local.ts';
import { observationsPerRow, type Model } from './model.ts';
import { estimatesAt, FAILED, PENALISED, STATUSES } from './pass.ts';
import type { FitOptions } from './specification.ts';
import * as warn from './warnings.ts';

function groupsOf(
  slopes: LocalFit['coefficients'],
  ids: string[],
  status: LocalFit['status'],
  level: number,
): LocalFit['groups'] {
  const groups = new Map<string, { terms: string[]; ids: string[] }>();
  const labels = slopes.map(termLabel);
  ids.forEach((id, area) => {
    if (status[area] === 'failed') return;
    const pattern = slopes.reduce((marks, { p }) => marks + Number((p[area] ?? 1) < level), '');
    const group = groups.get(pattern) ?? {
      terms: labels.filter((_, slope) => pattern[slope] === '1'),
      ids: [],
    };
    group.ids.push(id);
    groups.set(pattern, group);
  });
  return [...groups]
    .sort(
      ([firstPattern, first], [secondPattern, second]) =>
        second.ids.length - first.ids.length || (firstPattern < secondPattern ? 1 : -1),
    )
    .map(([, group]) => group);
}

/** The papers' F = (D_global/df_global)/(D_local/df_local). The two deviances are not independent. */
function approximateF(
  model: Model,
  global: GlobalFit,
  deviance: number | null,
  parameters: number,
): LocalFit['tests']['f'] {
  const observations = model.size * observationsPerRow(model);
  const df = [observations - global.parameters, observations - parameters];
  const statistic = (global.deviance ?? NaN) / df[0] / ((deviance ?? NaN) / df[1]);
  if (!Number.isFinite(statistic) || !(df[1] > 0)) return undefined;
  return { statistic, df, p: fisherUpperTail(statistic, df[0], df[1]), approximate: true };
}

export function describeLocalFit(
  { model, levels }: BuiltModel,
  solution: LocalSolution,
  global: GlobalFit,
  ids: string[],
  level: number,
): LocalFit {
  const { pass, fits, logLik, effectiveParameters: parameters } = solution;
  const status = Array.from(fits.status, (code) => STATUSES[code]);
  const coefficients = localCoefficients(model, solution, level);
  const terms = reportedTerms(model);
  const slopes = coefficients.filter(
    (_, position) => model.parameters[terms[position].index].predictor !== undefined,
  );
  const dispersion = dispersionsOf(model, fits.estimates);
  const goodness = goodnessOf(model, fits.estimates, { logLik, parameters, levels });
  // da Silva and Fotheringham (2016). Areas that failed are taken to be like the rest.
  const known = fits.leverage.filter(Number.isFinite);
  const tests = Number.isFinite(parameters) ? parameters : (sum(known) * model.size) / known.length;
  const correctedLevel = level * Math.min(1, global.parameters / tests > 0 ? global.parameters / tests : 1);
  const f = approximateF(model, global, goodness.deviance, parameters);
  return {
    kernel: pass.weighting.kernel,
    adaptive: pass.weighting.adaptive,
    bandwidth: pass.bandwidth,
    coefficients,
    ...(dispersion && { dispersion: figures(dispersion) }),
    status,
    converged: status.map((own) => own !== 'failed'),
    iterations: Array.from(fits.iterations, (count) => count || 0),
    conditionNumber: figures(fits.conditionNumber),
    effectiveParameters: finiteOrNull(parameters),
    ...goodness,
    correctedLevel,
    groups: groupsOf(slopes, ids, status, correctedLevel),
    uncorrectedGroups: groupsOf(slopes, ids, status, level),
    tests: f ? { f } : {},
  };
}

/** Makes the warning about the areas that pass `test`, if any do. */
export function warnAbout(
  areas: Areas,
  test: (area: number) => boolean,
  make: (list: warn.AreaList) => Notice,
): Notice[] {
  const found = [...areas.ids.keys()].filter(test);
  if (found.length === 0) return [];
  return [make({ ids: found.map((area) => areas.ids[area]), names: found.map((area) => areas.names[area]) })];
}

export function localWarnings(
  { model, regressors }: BuiltModel,
  { pass, fits }: LocalSolution,
  areas: Areas,
  options: FitOptions,
): Notice[] {
  const boundaries = areas.ids.map((_, area) =>
    boundariesOf(model, estimatesAt(model, fits.estimates, area), options),
  );
  const varying = new Set(
    model.parameters
      .filter((_, index) => pass.constraints.held[index] === 0)
      .map(({ predictor }) => predictor),
  );
  const isConstantAt = (predictor: string, area: number): boolean =>
    regressors.some(
      (regressor, column) =>
        regressor?.predictor === predictor && fits.constantColumns[area * regressors.length + column] === 1,
    );
  return [
    ...warnAbout(areas, (area) => fits.status[area] === FAILED, warn.failed),
    ...warnAbout(areas, (area) => fits.status[area] === PENALISED, warn.penalised),
    ...[...varying]
      .filter((predictor) => predictor !== undefined)
      .flatMap((predictor) =>
        warnAbout(
          areas,
          (area) => isConstantAt(predictor, area),
          (list) => warn.locallyConstant(predictor, list),
        ),
      ),
    ...warnAbout(
      areas,
      (area) =>
        fits.status[area] < PENALISED &&
        estimatesAt(model, fits.variances, area).some(
          (variance, index) => variance < 0 && model.parameters[index].term,
        ),
      warn.noStandardError,
    ),
    ...warnAbout(areas, (area) => boundaries[area].dispersion, warn.dispersionAtBoundary),
    ...warnAbout(areas, (area) => boundaries[area].zeros, warn.zerosAtBoundary),
  ];
}
