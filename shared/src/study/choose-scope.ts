import type { FitResult, LocalOptions } from '../contract/fit.ts';
import type { Decision, StudyResult } from '../contract/study.ts';
import { withFitDefaults } from '../diagnostics/candidate.ts';
import type { Areas } from '../input/areas.ts';
import { fitAreas } from '../regression/fit.ts';
import { isZeroInflated, type Specification } from '../regression/specification.ts';
import type { Context } from '../shards/context.ts';
import { AICC_MARGIN } from './choose-family.ts';
import * as decide from './decisions/scope.ts';
import type { StudyOptions } from './outcome.ts';

export interface ScopeChoice {
  fit: FitResult;
  scope: StudyResult['chosen']['scope'];
  decisions: Decision[];
}

/** How far the local model's AICc lies below the global one's; undefined where either has none. */
export function localGain({ global, local }: FitResult): number | undefined {
  const gain = (global.aicc ?? NaN) - (local?.aicc ?? NaN);
  return Number.isNaN(gain) ? undefined : gain;
}

/** Whether the data favour the local model, whatever the request asks. */
export function weighScopes(fit: FitResult, level: number): Decision {
  const gain = localGain(fit);
  const bootstrap = fit.local?.tests.bootstrap;
  if (gain === undefined) return decide.onlyGlobal();
  if (gain <= 0) return decide.localFitsWorse(-gain);
  // Too few replicates could never reach the level, and so would decide nothing.
  if (bootstrap && 1 / (1 + bootstrap.replicates) <= level) {
    return decide.byBootstrap(bootstrap.p <= level ? 'local' : 'global', gain, bootstrap.p);
  }
  if (gain < AICC_MARGIN.clear) return decide.edgeTooSlight(gain, AICC_MARGIN.clear);
  // Even the widest windows weigh near areas more, and can follow a steady trend across the map.
  const isWidest = fit.warnings.some(({ code }) => code === 'no-local-variation');
  if (isWidest && gain < AICC_MARGIN.decisive) return decide.widestWins(gain);
  return decide.localFitsBetter(gain);
}

function obstacleToLocal(areas: Areas, { local, predictors, scope }: StudyOptions): Decision | undefined {
  if (!local) return decide.localTurnedOff();
  if (!areas.hasPlaces()) return decide.localNeedsPlaces();
  // An intercept that varies would only soak up the pockets that the scan is there to find.
  return predictors.length === 0 && scope !== 'local' ? decide.localNeedsPredictors() : undefined;
}

/** A request cannot know which family will win, so it may hold terms global that the winner lacks. */
function suitedTo({ family, zeroPredictors = [] }: Specification, local: LocalOptions): LocalOptions {
  const ofZeros = isZeroInflated(family) ? ['(Intercept)', ...zeroPredictors] : [];
  const isPresent = (term: string): boolean => {
    if (term === 'dispersion') return family !== 'poisson' && family !== 'zip';
    return !term.startsWith('zero: ') || ofZeros.some((own) => term.startsWith(`zero: ${own}`));
  };
  return { ...local, globalTerms: local.globalTerms.filter(isPresent) };
}

/** Fits the chosen family in full, locally too where that can be done, and chooses between the two. */
export async function chooseScope(
  areas: Areas,
  specification: Specification,
  options: StudyOptions,
  context: Context,
): Promise<ScopeChoice> {
  const { level, seed } = options;
  const obstacle = obstacleToLocal(areas, options);
  const local = !obstacle && options.local && { local: suitedTo(specification, options.local) };
  const fit = await fitAreas(areas, { ...withFitDefaults(specification), ...local, level, seed }, context);
  if (!fit.local) {
    const reasons = fit.warnings.filter(({ code }) => code === 'global-only').map(decide.localImpossible);
    return { fit, scope: 'global', decisions: [...(obstacle ? [obstacle] : reasons), decide.onlyGlobal()] };
  }
  const decision = options.scope === 'auto' ? weighScopes(fit, level) : decide.scopeRequested(options.scope);
  return {
    fit,
    scope: decision.choice === 'local' ? 'local' : 'global',
    decisions: [decide.localFitted(fit.local, areas.places().geographic), decision],
  };
}
