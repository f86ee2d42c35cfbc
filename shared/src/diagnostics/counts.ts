import type { CountDiagnostics } from '../contract/diagnose.ts';
import { mixtureTerm } from '../families/gamma-mixture.ts';
import type { Areas } from '../input/areas.ts';
import { chiSquareUpperTail } from '../numerics/distributions.ts';
import { finiteOrNull, sum } from '../numerics/vectors.ts';
import { dispersionsOf, reportedTerms } from '../regression/coefficients.ts';
import type { Specification } from '../regression/specification.ts';
import type { Context } from '../shards/context.ts';
import { fitCandidate, type Candidate } from './candidate.ts';

/** The two fits that every analysis of counts starts from. */
export type CountFits = Record<'poisson' | 'negbin', Candidate>;

const LARGEST_TABULATED_COUNT = 10;

export async function fitCounts(
  areas: Areas,
  columns: Omit<Specification, 'family'>,
  context: Context,
): Promise<CountFits> {
  // The larger model goes first, so that a refusal names the rows that both need.
  const negbin = await fitCandidate(areas, { ...columns, family: 'negbin' }, context, 'diagnostics');
  return {
    negbin,
    poisson: await fitCandidate(areas, { ...columns, family: 'poisson' }, context, 'diagnostics'),
  };
}

/** How many areas should have 0, 1, … cases, by f(y + 1) = f(y)·(1 + αy)·μ / ((y + 1)(1 + αμ)). */
function expectedFrequencies({ goodness }: Candidate, dispersion: number): Float64Array {
  const frequencies = new Float64Array(LARGEST_TABULATED_COUNT + 1);
  for (const fitted of goodness.fitted) {
    const mean = fitted ?? NaN;
    let chance = Math.exp(-mixtureTerm(0, mean, dispersion));
    for (let count = 0; count < frequencies.length; count++) {
      frequencies[count] += chance;
      chance *= ((1 + dispersion * count) * mean) / ((count + 1) * (1 + dispersion * mean));
    }
  }
  return frequencies;
}

function describeFit({ model, goodness }: Candidate): CountDiagnostics['poisson'] {
  const { deviance, residuals, expectedZeros = null } = goodness;
  const df = model.size - reportedTerms(model).length;
  return {
    deviancePerDf: finiteOrNull((deviance ?? NaN) / df),
    pearsonPerDf: finiteOrNull(sum(residuals.map((residual) => (residual ?? NaN) ** 2)) / df),
    expectedZeros,
    zeroShare: finiteOrNull((expectedZeros ?? NaN) / model.size),
  };
}

export function describeCounts({ poisson, negbin }: CountFits): CountDiagnostics {
  const [counts] = negbin.model.responses;
  const dispersion = dispersionsOf(negbin.model, negbin.solution.estimates)?.[0] ?? 0;
  const areasWith = (count: number): number => counts.filter((value) => value === count).length;
  const statistic = dispersion > 0 ? Math.max(0, 2 * (negbin.solution.logLik - poisson.solution.logLik)) : 0;
  const ofNegbin = expectedFrequencies(negbin, dispersion);
  return {
    zeros: areasWith(0),
    zeroShare: areasWith(0) / counts.length,
    poisson: describeFit(poisson),
    negbin: { ...describeFit(negbin), dispersion },
    // α = 0 is on the boundary, so half of the statistic's null distribution is at 0 (Self and Liang 1987).
    overdispersion: { statistic, df: 1, p: statistic > 0 ? chiSquareUpperTail(statistic, 1) / 2 : 1 },
    frequencies: Array.from(expectedFrequencies(poisson, 0), (expected, count) => ({
      count,
      observed: areasWith(count),
      poisson: expected,
      negbin: ofNegbin[count],
    })),
  };
}
