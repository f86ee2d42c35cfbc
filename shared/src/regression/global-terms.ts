// The names by which `local.globalTerms` picks the parameters of a mixed model.
import { termLabel } from './coefficients.ts';
import { INTERCEPT, parametersWhere, type Model, type Parameter } from './model.ts';
import { unknownTerm } from './refusals.ts';

const THRESHOLDS = '(Thresholds)';
const DISPERSION = 'dispersion';

/** A bare name means the term in every equation; "zero: name" and "response: name" mean one. */
function namesOf({ term, predictor }: Parameter): string[] {
  if (!term) return [DISPERSION];
  // Thresholds must stay in order, so they are held all together or not at all.
  if (term.equation === 'threshold') return [THRESHOLDS, INTERCEPT];
  const whole = predictor ?? term.term;
  return [whole, term.term, termLabel(term), termLabel({ ...term, term: whole })];
}

export function checkGlobalTerms(model: Model, names: string[]): void {
  const known = model.parameters.map(namesOf);
  const unknown = names.find((name) => !known.some((own) => own.includes(name)));
  if (unknown !== undefined)
    throw unknownTerm('local.globalTerms', unknown, [...new Set(known.map(([first]) => first))]);
}

export function parametersHeldGlobal(model: Model, names: string[]): number[] {
  return parametersWhere(model, (parameter) => namesOf(parameter).some((name) => names.includes(name)));
}

export function holdsIntercept(names: string[]): boolean {
  return names.some((name) => name === THRESHOLDS || name.endsWith(INTERCEPT));
}
