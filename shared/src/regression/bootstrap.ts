import type { LocalFit } from '../contract/fit.ts';
import { families } from '../families/index.ts';
import { randomStream } from '../numerics/random.ts';
import { finiteOrNull, standardDeviation } from '../numerics/vectors.ts';
import type { Context } from '../shards/context.ts';
import type { Meter } from '../shards/meter.ts';
import type { Task } from '../shards/shard.ts';
import type { BandwidthRange } from './bandwidth-range.ts';
import { searchBandwidth, type Criterion } from './bandwidth-search.ts';
import { reportedTerms, userEstimates } from './coefficients.ts';
import { aicOf } from './criteria.ts';
import { GlobalFitter, type DispersionRule, type GlobalSolution } from './global.ts';
import { fitLocally, localModelOf, type LocalSolution } from './local.ts';
import { predictorsAt, responsesAt, type Model } from './model.ts';
import { passWork, runHere, type Procedure } from './run-pass.ts';
import type { Weighting } from './weighting.ts';

/** The analysis to repeat on data simulated from the global model. */
export interface BootstrapPlan {
  model: Model;
  globalEstimates: Float64Array;
  dispersion: DispersionRule;
  weighting: Weighting;
  constantOverSpace: number[];
  bandwidth: number;
  search?: { criterion: Criterion; range: BandwidthRange };
  seed: number;
}

interface Evidence {
  /** How far the local model's AIC is below the global one's. */
  gain: number;
  /** The standard deviation over the areas of each parameter. */
  spreads: number[];
}

/** Sets these random streams apart from others of the same seed. */
const STREAM = 0xb007;
const PASSES_IN_SEARCH = 10;

function gainOf(global: GlobalSolution, local: LocalSolution): number {
  return aicOf(global.logLik, global.parameterCount) - aicOf(local.logLik, local.effectiveParameters);
}

function spreadsOf(model: Model, { fits }: LocalSolution): number[] {
  return model.parameters.map((_, index) =>
    standardDeviation(userEstimates(model, fits.estimates, index).filter(Number.isFinite)),
  );
}

function simulate({ model, globalEstimates, seed }: BootstrapPlan, replicate: number): Model {
  const random = randomStream(seed, STREAM, replicate);
  const responses = model.responses.map(() => new Float64Array(model.size));
  for (let row = 0; row < model.size; row++) {
    const drawn = families[model.family].draw(
      predictorsAt(model, row, globalEstimates),
      responsesAt(model, row),
      random,
    );
    drawn.forEach((value, response) => (responses[response][row] = value));
  }
  return { ...model, responses };
}

/**
 * A bandwidth that was chosen to fit the data exaggerates the gain, so each replicate chooses its own.
 * Spreads are compared at the observed bandwidth, since they depend on it more than on anything else.
 */
function* analyse(plan: BootstrapPlan, model: Model, meter: Meter): Procedure<Evidence | null> {
  const global = GlobalFitter.for(model, meter, (fitter) => fitter.fit(plan.dispersion));
  if (global.status === 'failed') return null;
  const local = localModelOf(model, plan.weighting, global, plan.constantOverSpace);
  const same = yield* fitLocally(local, plan.bandwidth, { purpose: 'score', rough: true });
  let own = same;
  if (plan.search) {
    own = (yield* searchBandwidth(local, plan.search.criterion, plan.search.range)).best;
    if (own?.pass.purpose === 'leave-out')
      own = yield* fitLocally(local, own.pass.bandwidth, { purpose: 'score', rough: true });
  }
  const gain = own ? gainOf(global, own) : NaN;
  return same && Number.isFinite(gain) ? { gain, spreads: spreadsOf(model, same) } : null;
}

export const bootstrapTask: Task<BootstrapPlan, Evidence | null> = {
  name: 'local-variation-bootstrap',
  run: (plan, start, end, meter) =>
    Array.from({ length: end - start }, (_, item) =>
      runHere(analyse(plan, simulate(plan, start + item), meter), meter),
    ),
};

/** The parametric bootstrap test of local variation: of the whole model, and of each coefficient. */
export async function testLocalVariation(
  plan: BootstrapPlan,
  observed: { global: GlobalSolution; local: LocalSolution },
  replicates: number,
  context: Context,
): Promise<LocalFit['tests']['bootstrap']> {
  const { model } = plan;
  const statistic = gainOf(observed.global, observed.local);
  if (!Number.isFinite(statistic)) return undefined;
  const work =
    replicates * passWork(model, plan.weighting, plan.bandwidth) * (plan.search ? PASSES_IN_SEARCH : 1);
  const outcomes = await context.runShards(bootstrapTask, plan, {
    stage: 'bootstrap',
    count: replicates,
    work,
  });
  const fitted = outcomes.filter((outcome) => outcome !== null);
  const pOf = (value: number, simulated: number[]): number => {
    const comparable = simulated.filter(Number.isFinite);
    return (1 + comparable.filter((other) => other >= value).length) / (1 + comparable.length);
  };
  const spreads = spreadsOf(model, observed.local);
  const varying = reportedTerms(model).filter(
    ({ index }) => observed.local.pass.constraints.held[index] === 0,
  );
  return {
    replicates: fitted.length,
    statistic,
    p:
      plan.constantOverSpace.length === model.parameters.length
        ? 1
        : pOf(
            statistic,
            fitted.map(({ gain }) => gain),
          ),
    coefficients: varying.map(({ index, term }) => ({
      ...term,
      spread: finiteOrNull(spreads[index]),
      p: Number.isFinite(spreads[index])
        ? pOf(
            spreads[index],
            fitted.map((outcome) => outcome.spreads[index]),
          )
        : null,
    })),
  };
}
