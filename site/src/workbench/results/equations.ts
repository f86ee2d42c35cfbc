import type { FitResult, LocalFit, Term } from '#engine/contract';

interface Equation {
  left: string;
  /** The constant has no name. */
  terms: { name?: string; estimate: number | null; isSignificant: boolean }[];
}

/** The fitted equations: one area's own if `local` is given, else the global ones. */
export function equationsOf(
  fit: FitResult,
  zeroLabel: string,
  local?: { model: LocalFit; area: number },
): Equation[] {
  const { family, level, response, exposure } = fit.settings;
  const coefficients = local
    ? local.model.coefficients.map((term) => ({
        ...term,
        estimate: term.estimate[local.area],
        p: term.p[local.area],
      }))
    : fit.global.coefficients;
  const threshold = local?.model.correctedLevel ?? level;
  const termsWhere = (belongs: (term: Term) => boolean): Equation['terms'] =>
    coefficients.filter(belongs).map(({ equation, term, estimate, p }) => {
      const isSlope = equation !== 'threshold' && term !== '(Intercept)';
      return {
        name: isSlope ? term : undefined,
        estimate,
        isSignificant: isSlope && p !== null && p <= threshold,
      };
    });

  const [responses, exposures] = [[response].flat(), [exposure ?? []].flat()];
  if (family === 'ordinal') {
    const levels = fit.settings.levels ?? [];
    return coefficients
      .filter(({ equation }) => equation === 'threshold')
      .map(({ term }, position) => ({
        left: `logit P(${responses[0]} ≤ ${levels[position] ?? term.split('|')[0]})`,
        terms: termsWhere((other) => other.equation === 'mean' || other.term === term),
      }));
  }
  const means = responses.map((name, position) => {
    const size = exposures[position] ?? exposures.at(0);
    const mean = size === undefined ? name : `${name} / ${size}`;
    return {
      left: family === 'gaussian' ? name : `${family === 'binomial' ? 'logit' : 'ln'}(${mean})`,
      terms: termsWhere((term) => term.equation === 'mean' && (term.response ?? name) === name),
    };
  });
  const zeros = termsWhere(({ equation }) => equation === 'zero');
  return zeros.length > 0 ? [...means, { left: `logit P(${zeroLabel})`, terms: zeros }] : means;
}
