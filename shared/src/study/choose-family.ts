import type { CountDiagnostics } from '../contract/diagnose.ts';
import type { FamilyName } from '../contract/fit.ts';
import { KantongError } from '../contract/notices.ts';
import type { Decision } from '../contract/study.ts';
import { fitCandidate, type Candidate } from '../diagnostics/candidate.ts';
import type { CountFits } from '../diagnostics/counts.ts';
import { isZeroInflated, zeroPredictorsOf, type Specification } from '../regression/specification.ts';
import type { Context } from '../shards/context.ts';
import * as decide from './decisions/family.ts';
import { isCountFamily, type Outcome, type StudyOptions } from './outcome.ts';
import { attempt } from './refusals.ts';

export interface FamilyChoice {
  specification: Specification;
  /** The global models that lost to it. */
  rivals: Candidate[];
  decisions: Decision[];
}

/** Burnham and Anderson (2002): a model this far behind in AICc has clearly less support, or next to none. */
export const AICC_MARGIN = { clear: 4, decisive: 10 };

const aiccOf = ({ goodness }: Candidate): number => goodness.aicc ?? Infinity;

/** A zero equation that splits off a few zeros perfectly gains AICc too easily, so it must gain more. */
function handicappedAicc(candidate: Candidate): number {
  const isPenalised = candidate.solution.status === 'penalised';
  return aiccOf(candidate) + (isPenalised ? AICC_MARGIN.decisive : AICC_MARGIN.clear);
}

function bestOf(candidates: Candidate[]): Candidate | undefined {
  return candidates.toSorted((first, second) => handicappedAicc(first) - handicappedAicc(second))[0];
}

/** The better of the family's two usual forms, unless the request gives the zero equation. */
async function fitZeroInflated(
  { areas, specification }: Outcome,
  family: FamilyName,
  context: Context,
): Promise<Candidate | undefined> {
  const { predictors, zeroPredictors: given } = specification;
  const forms = given ? [given] : [[], ...(predictors.length > 0 ? [predictors] : [])];
  const candidates: Candidate[] = [];
  for (const zeroPredictors of forms) {
    const candidate = await attempt(
      fitCandidate(areas, { ...specification, family, zeroPredictors }, context, 'global'),
    );
    if (!(candidate instanceof KantongError)) candidates.push(candidate);
  }
  return bestOf(candidates);
}

function compare(fits: CountFits, inflated: Candidate[], counts: CountDiagnostics): [Candidate, Decision] {
  // Negative binomial intervals are the safer, so any edge is enough for them.
  const gain = aiccOf(fits.poisson) - aiccOf(fits.negbin);
  const plain = gain > 0 ? fits.negbin : fits.poisson;
  const best = bestOf(inflated);
  if (best && handicappedAicc(best) <= aiccOf(plain)) {
    return [best, decide.excessZeros(best.specification.family, counts, aiccOf(plain) - aiccOf(best))];
  }
  const zeroGain = best && aiccOf(plain) - Math.min(...inflated.map(aiccOf));
  return [
    plain,
    gain > 0 ? decide.overdispersed(counts, gain, zeroGain) : decide.poissonSuffices(counts, zeroGain),
  ];
}

/** `counted` is given wherever the response is a count. */
export async function chooseFamily(
  outcome: Outcome,
  { family: asked, zeroPredictors }: StudyOptions,
  counted: { fits: CountFits; counts: CountDiagnostics } | undefined,
  context: Context,
): Promise<FamilyChoice> {
  const { family } = outcome.specification;
  if (!counted || !isCountFamily(family)) {
    const decision = asked === 'auto' ? decide.familyByKind(family) : decide.familyRequested(family);
    return { specification: outcome.specification, rivals: [], decisions: [decision] };
  }
  const { fits, counts } = counted;
  const zerosCallForIt = counts.zeros > (counts.poisson.expectedZeros ?? 0);
  const inflated: Candidate[] = [];
  for (const own of ['zip', 'zinb'] as const) {
    const candidate = (zerosCallForIt || own === asked) && (await fitZeroInflated(outcome, own, context));
    if (candidate) inflated.push(candidate);
  }
  const candidates = [fits.poisson, fits.negbin, ...inflated];
  const [winner, decision] =
    asked === 'auto'
      ? compare(fits, inflated, counts)
      : [candidates.find((one) => one.specification.family === asked), decide.familyRequested(asked)];
  // A family that was asked for but cannot be fitted goes on to the fit, whose refusal says why.
  const specification = winner?.specification ?? outcome.specification;
  const ofZeros = isZeroInflated(specification.family)
    ? [decide.zeroEquation(zeroPredictorsOf(specification), zeroPredictors !== undefined)]
    : [];
  return {
    specification,
    rivals: candidates.filter((candidate) => candidate !== winner),
    decisions: [decision, ...ofZeros],
  };
}
