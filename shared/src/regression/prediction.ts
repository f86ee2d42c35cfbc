import type { AreasRequest } from '../contract/areas.ts';
import type { FitResult } from '../contract/fit.ts';
import { KantongError, type Notice } from '../contract/notices.ts';
import type { Areas, ColumnNeed } from '../input/areas.ts';
import { readAreas } from '../input/read-areas.ts';
import type { Context } from '../shards/context.ts';
import { modelForRows, type BuiltModel } from './build-model.ts';
import { figures, reportedTerms, userEstimates } from './coefficients.ts';
import type { GlobalSolution } from './global.ts';
import { predictionOf } from './goodness.ts';
import { warnAbout } from './local-result.ts';
import type { LocalSolution } from './local.ts';
import type { Model } from './model.ts';
import { FAILED, PENALISED, STATUSES, type AreaFits, type Pass } from './pass.ts';
import * as refuse from './refusals.ts';
import { runOnShards, type Procedure } from './run-pass.ts';
import { exposuresOf } from './specification.ts';
import * as warn from './warnings.ts';

/** New places, with the model laid over their rows. */
export interface Targets {
  areas: Areas;
  model: Model;
}

async function selectTargets(
  built: BuiltModel,
  fitted: Areas,
  request: AreasRequest,
  located: boolean,
): Promise<Targets> {
  const exposures =
    built.model.offsets.length > 0
      ? exposuresOf(built.specification).filter((column) => column !== undefined)
      : [];
  const needs = [
    ...exposures.map((column): ColumnNeed => ({ kind: 'number', column })),
    ...built.regressors.flatMap((regressor): ColumnNeed[] =>
      regressor ? [{ kind: regressor.category ? 'text' : 'number', column: regressor.predictor }] : [],
    ),
  ];
  const { location, id } = fitted.settings;
  const whereabouts = location ? { location } : { boundaries: request.boundaries };
  const options = {
    data: request.data,
    decimal: request.decimal,
    keepTotals: true,
    ...(located && whereabouts),
  };
  // New places need not have the fitted table's id column.
  const source = await readAreas({ ...options, id }).catch(() => readAreas(options));
  const areas = source.select(needs, { located });
  for (const column of exposures) {
    const values = areas.numbers(column);
    const negative = values.findIndex((value) => value < 0);
    if (negative >= 0) throw refuse.invalidExposure(column, areas.rows[negative], values[negative]);
  }
  if (located && areas.places().geographic !== fitted.places().geographic) throw refuse.otherCoordinates();
  return { areas, model: modelForRows(built, areas) };
}

/** Reads `request.data` as the places to predict at. It is done before fitting, so that a fault shows at once. */
export function readTargets(
  built: BuiltModel,
  fitted: Areas,
  request: AreasRequest,
  located: boolean,
): Promise<Targets> {
  return selectTargets(built, fitted, request, located).catch((error: unknown) => {
    throw error instanceof KantongError ? new KantongError(warn.inPredictionPlaces(error.toJSON())) : error;
  });
}

function* fitAtTargets(pass: Pass): Procedure<AreaFits> {
  return yield pass;
}

export async function predictAt(
  { areas, model }: Targets,
  { global, local, levels }: { global: GlobalSolution; local?: LocalSolution; levels?: string[] },
  context: Context,
): Promise<{ prediction: NonNullable<FitResult['prediction']>; warnings: Notice[] }> {
  const prediction = { ids: areas.ids, global: predictionOf(model, global.estimates, levels) };
  if (!local) return { prediction, warnings: areas.warnings.map(warn.inPredictionPlaces) };
  const pass: Pass = { ...local.pass, purpose: 'predict', targets: areas.places() };
  const { estimates, status } = await runOnShards(fitAtTargets(pass), context, 'prediction');
  const warnings = [
    ...areas.warnings,
    ...warnAbout(areas, (place) => status[place] === FAILED, warn.failed),
    ...warnAbout(areas, (place) => status[place] === PENALISED, warn.penalised),
  ];
  return {
    prediction: {
      ...prediction,
      local: {
        ...predictionOf(model, estimates, levels),
        status: Array.from(status, (code) => STATUSES[code]),
        coefficients: reportedTerms(model).map(({ index, term }) => ({
          ...term,
          estimate: figures(userEstimates(model, estimates, index)),
        })),
      },
    },
    warnings: warnings.map(warn.inPredictionPlaces),
  };
}
