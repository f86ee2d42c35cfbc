import type { LocalFit, LocalOptions } from '../contract/fit.ts';
import type { Notice } from '../contract/notices.ts';
import type { Areas } from '../input/areas.ts';
import { finiteOrNull } from '../numerics/vectors.ts';
import type { Context } from '../shards/context.ts';
import { checkBandwidths, defaultRange, leastWindow, type BandwidthRange } from './bandwidth-range.ts';
import { searchBandwidth, type Criterion } from './bandwidth-search.ts';
import { testLocalVariation } from './bootstrap.ts';
import type { BuiltModel } from './build-model.ts';
import { crossValidationOf } from './criteria.ts';
import type { GlobalAnalysis } from './global-result.ts';
import { parametersHeldGlobal } from './global-terms.ts';
import { likelihoodRatioTest } from './likelihood-ratio.ts';
import { describeLocalFit, localWarnings } from './local-result.ts';
import { fitLocally, localModelOf, type LocalModel, type LocalSolution } from './local.ts';
import { passWork, runOnShards } from './run-pass.ts';
import type { FitOptions } from './specification.ts';
import { shiftedStarts } from './warm-starts.ts';
import * as warn from './warnings.ts';

export interface LocalAnalysis {
  /** Both are absent where only the global model can be fitted; a warning then says why. */
  solution?: LocalSolution;
  result?: LocalFit;
  warnings: Notice[];
}

/** A search costs at least this many passes at its widest bandwidth. */
const WIDEST_PASSES_IN_SEARCH = 2;

function obstacleTo(local: LocalModel, { bandwidth }: LocalOptions): Notice | undefined {
  const { x, y } = local.weighting.places;
  if (x.every((value, area) => value === x[0] && y[area] === y[0])) return warn.allAtOnePlace();
  const needed = leastWindow(local) * (typeof bandwidth === 'number' ? 1 : 2);
  return local.model.size < needed ? warn.tooFewForLocal(local.model.size, needed) : undefined;
}

async function chooseBandwidth(
  local: LocalModel,
  criterion: Criterion,
  range: BandwidthRange,
  context: Context,
) {
  const { best, curve } = await runOnShards(searchBandwidth(local, criterion, range), context, 'bandwidth');
  if (!best) return undefined;
  const { bandwidth } = best.pass;
  const atWidest = bandwidth === range.widest;
  const search: LocalFit['search'] = {
    criterion,
    range: [range.narrowest, range.widest],
    curve: curve.map((point) => ({ ...point, score: finiteOrNull(point.score) })),
    atWidest,
  };
  let warnings: Notice[] = [];
  const narrower = curve.findLast((point) => point.bandwidth < bandwidth);
  if (narrower?.score === Infinity) warnings = [warn.narrowerUnfit(bandwidth)];
  else if (atWidest && range.coversMap) warnings = [warn.noLocalVariation()];
  else if (atWidest || bandwidth === range.narrowest) warnings = [warn.bandwidthAtLimit(bandwidth)];
  return { bandwidth, search, warnings };
}

/** Fits the local model that a request asks for, with its bandwidth search and its tests. */
export async function analyseLocally(
  built: BuiltModel,
  global: GlobalAnalysis,
  areas: Areas,
  options: FitOptions & { local: LocalOptions },
  context: Context,
): Promise<LocalAnalysis> {
  const { model } = built;
  const { kernel, adaptive, bandwidth: wanted, range: givenRange, bootstrap: replicates } = options.local;
  const weighting = { places: areas.places(), kernel, adaptive };
  const constantOverSpace = parametersHeldGlobal(model, options.local.globalTerms);
  const local = localModelOf(model, weighting, global.solution, constantOverSpace);
  const obstacle = obstacleTo(local, options.local);
  if (obstacle) return { warnings: [obstacle] };
  checkBandwidths(local, options.local);

  const rangeOf = (): BandwidthRange =>
    givenRange ? { narrowest: givenRange[0], widest: givenRange[1], coversMap: false } : defaultRange(local);
  const search = typeof wanted === 'number' ? undefined : { criterion: wanted, range: rangeOf() };
  // All that is sure to come, so that a request that is too large is refused before any of it is done.
  const leastWork = search
    ? WIDEST_PASSES_IN_SEARCH * passWork(model, weighting, search.range.widest)
    : passWork(model, weighting, Number(wanted));
  context.meter.expect((1 + replicates) * leastWork);
  const chosen = search && (await chooseBandwidth(local, search.criterion, search.range, context));
  const bandwidth = typeof wanted === 'number' ? wanted : chosen?.bandwidth;
  if (bandwidth === undefined) return { warnings: [warn.noBandwidthFits()] };
  // Every reported fit starts from the global one, so that it is the same however the bandwidth was found.
  const fitting = fitLocally(local, bandwidth, { purpose: 'report', optimizer: options.optimizer });
  const solution = await runOnShards(fitting, context, 'local');
  if (!solution) return { warnings: [warn.noBandwidthFits()] };

  const result = describeLocalFit(built, solution, global.result, areas.ids, options.level);
  const warnings = [...(chosen?.warnings ?? []), ...localWarnings(built, solution, areas, options)];
  if (result.aicc === null && result.aic !== null)
    warnings.push(warn.aiccUndefined(solution.effectiveParameters, model.size));
  if (chosen) result.search = chosen.search;
  if (wanted === 'cv') {
    const leaving = fitLocally({ ...local, constraints: solution.pass.constraints }, bandwidth, {
      purpose: 'leave-out',
    });
    const left = await runOnShards(leaving, context, 'local');
    result.cv = left ? finiteOrNull(crossValidationOf(model, left.fits)) : null;
  }
  for (const reduced of new Set(global.reduced.map(([, fit]) => fit))) {
    if (reduced.status === 'failed') continue;
    const warmStarts = shiftedStarts(solution, global.solution, reduced);
    const reducedFitting = fitLocally(localModelOf(model, weighting, reduced, constantOverSpace), bandwidth, {
      purpose: 'score',
      rough: true,
      warmStarts,
    });
    const without = await runOnShards(reducedFitting, context, 'local');
    if (!without) continue;
    const test = likelihoodRatioTest(
      solution.logLik - without.logLik,
      solution.effectiveParameters - without.effectiveParameters,
    );
    for (const [name, fit] of global.reduced) if (fit === reduced) result.tests[name] = { ...test };
  }
  if (replicates > 0) {
    const { dispersion = 'estimate', seed } = options;
    const plan = {
      model,
      globalEstimates: global.solution.estimates,
      dispersion,
      weighting,
      constantOverSpace,
      bandwidth,
      search,
      seed,
    };
    const test = await testLocalVariation(
      plan,
      { global: global.solution, local: solution },
      replicates,
      context,
    );
    if (test) result.tests.bootstrap = test;
    const lost = replicates - (test?.replicates ?? 0);
    if (lost > 0) warnings.push(warn.replicatesLost(lost, replicates));
  }
  return { solution, result, warnings };
}
