import type { FitResult } from '../contract/fit.ts';
import type { Context } from '../shards/context.ts';
import type { BuiltModel } from './build-model.ts';
import { aicOf } from './criteria.ts';
import { GlobalFitter, type DispersionRule } from './global.ts';
import { parametersWhere } from './model.ts';
import { notConverged } from './refusals.ts';
import { allPredictorsOf } from './specification.ts';

type Steps = NonNullable<FitResult['selection']>;

/** Adds the predictor that lowers the global AIC most, to every equation that lists it, until none does. */
export async function selectForward(
  { model, specification }: BuiltModel,
  dispersion: DispersionRule | undefined,
  context: Context,
): Promise<Steps> {
  // The deviance rule would give each candidate its own α, and AICs that cannot be compared.
  const rule = dispersion === 'deviance' ? 'estimate' : dispersion;
  const aicWith = (fitter: GlobalFitter, kept: string[]): number => {
    const dropped = parametersWhere(
      model,
      ({ predictor }) => predictor !== undefined && !kept.includes(predictor),
    );
    const { logLik, parameterCount, status } = fitter.fit(rule, dropped);
    return status === 'failed' ? Infinity : aicOf(logLik, parameterCount);
  };
  const all = allPredictorsOf(specification);
  const kept: string[] = [];
  const steps: Steps = [
    { added: null, aic: GlobalFitter.for(model, context.meter, (fitter) => aicWith(fitter, [])) },
  ];
  if (steps[0].aic === Infinity) throw notConverged('newton');
  while (kept.length < all.length) {
    await context.checkpoint('selection', kept.length, all.length);
    const [best] = GlobalFitter.for(model, context.meter, (fitter) =>
      all
        .filter((added) => !kept.includes(added))
        .map((added) => ({ added, aic: aicWith(fitter, [...kept, added]) })),
    ).sort((first, second) => first.aic - second.aic);
    if (!(best.aic < steps[steps.length - 1].aic)) break;
    kept.push(best.added);
    steps.push(best);
  }
  return steps;
}
