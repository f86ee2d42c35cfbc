import type { FitResult, LocalFit } from '../../contract/fit.ts';
import type { Language } from '../../contract/text.ts';
import { textIn, type Label, type Layer, type NumericLayer, type Values } from '../model.ts';
import * as say from './messages.ts';
import { GROUPS, LABELS, READINGS } from './messages.ts';
import { spreadOver, type Sheet, type Spread } from './sheet.ts';

/** Local coefficients, then the fitted values and residuals of the model that the scope names. */
export function fitLayers(result: FitResult, sheet: Sheet, scope: 'global' | 'local' = 'local'): Layer[] {
  const responses = [result.settings.response].flat();
  const spread = spreadOver(sheet, result.ids);
  const { local, global } = result;
  const { fitted, fittedByResponse, residuals, probabilities, zeroProbability } =
    (scope === 'local' && local) || global;
  const numeric = (id: string, label: Label, values: Values, more?: Partial<NumericLayer>): Layer => ({
    kind: 'numeric',
    id,
    label,
    group: GROUPS.model,
    relation: 'model',
    values: spread(values),
    ...more,
  });
  const observed = { label: LABELS.observed, values: spread(result.observed) };
  const layers = (local ? localLayers(result.ids, local, probabilities !== undefined, spread) : []).map(
    (layer) => (scope === 'local' ? layer : { ...layer, description: withCaution(layer.description) }),
  );
  if (probabilities) {
    const levels = levelsOf(result);
    const categories = levels.map((label) => ({ label }));
    const common = { kind: 'categorical', group: GROUPS.model, categories, ordered: true } as const;
    layers.push(
      { ...common, id: 'category', label: LABELS.likeliest, relation: 'model', values: spread(fitted) },
      {
        ...common,
        id: 'observed-category',
        label: LABELS.observedCategory,
        relation: 'derived',
        values: observed.values,
      },
      ...probabilities.map((list, level) =>
        numeric(`probability:${level}`, say.probabilityOf(levels[level]), list),
      ),
    );
  } else if (fittedByResponse) {
    layers.push(
      ...fittedByResponse.map((list, order) =>
        numeric(`fitted:${responses[order]}`, say.fittedOf(responses[order]), list),
      ),
    );
  } else layers.push(numeric('fitted', say.fittedOf(responses[0]), fitted, { details: [observed] }));
  const compared = probabilities
    ? undefined
    : [observed, { label: say.fittedOf(responses.join(' + ')), values: spread(fitted) }];
  layers.push(
    numeric('residuals', LABELS.residuals, residuals, {
      neutral: 0,
      description: READINGS.residuals,
      details: compared,
    }),
  );
  if (zeroProbability)
    layers.push(numeric('zero-probability', LABELS.excessZero, zeroProbability, { palette: 'cool' }));
  if (local?.dispersion && new Set(local.dispersion).size > 1) {
    layers.push(numeric('dispersion', LABELS.dispersion, local.dispersion, { palette: 'cool' }));
  }
  return layers;
}

function withCaution(description: Label = ''): Label {
  const write = (language: Language): string =>
    `${READINGS.globalWon[language]} ${textIn(description, language)}`.trim();
  return { en: write('en'), id: write('id') };
}

/** The thresholds are named "low|medium", "medium|high". A level's own name may hold a bar too. */
function levelsOf({ global }: FitResult): string[] {
  const names = global.coefficients
    .filter(({ equation }) => equation === 'threshold')
    .map(({ term }) => term);
  const pairs = names.map((name) => name.split('|'));
  if (pairs.every(({ length }) => length === 2)) return [pairs[0][0], ...pairs.map(([, upper]) => upper)];
  return Array.from(
    { length: names.length + 1 },
    (_, level) => global.category?.[global.fitted.indexOf(level)] ?? String(level + 1),
  );
}

function localLayers(ids: string[], local: LocalFit, isOrdinal: boolean, spread: Spread): Layer[] {
  const common = { group: GROUPS.coefficients, relation: 'model' } as const;
  const varying = local.coefficients.filter(({ global }) => !global);
  const isSlope = ({ equation, term }: (typeof varying)[number]): boolean =>
    equation !== 'threshold' && term !== '(Intercept)';
  const layerFor = (coefficient: (typeof varying)[number]): Layer => {
    const { equation, response, term, estimate, se, p, ratio } = coefficient;
    const layer: NumericLayer = {
      kind: 'numeric',
      ...common,
      id: ['coefficient', equation, response, term].filter(Boolean).join(':'),
      label: say.coefficientOf(coefficient),
      values: spread(estimate),
      details: [{ label: LABELS.se, values: spread(se) }],
    };
    if (!isSlope(coefficient)) return { ...layer, palette: 'cool' };
    const ratios = ratio
      ? [
          {
            label: ratio.kind === 'rate' ? LABELS.rateRatio : LABELS.oddsRatio,
            values: spread(ratio.estimate),
          },
        ]
      : [];
    return {
      ...layer,
      description:
        equation === 'zero' ? READINGS.zeroSlope : isOrdinal ? READINGS.ordinalSlope : READINGS.slope,
      neutral: 0,
      details: [...ratios, ...(layer.details ?? []), { label: 'p', values: spread(p) }],
      muted: {
        label: LABELS.notSignificant,
        areas: spread(p).map((value) => value === null || value > local.correctedLevel),
      },
    };
  };
  const slopes = varying.filter(isSlope).map(layerFor);
  const intercepts = varying.filter((term) => !isSlope(term)).map(layerFor);
  if (slopes.length === 0) return intercepts;
  const groupOf = new Map(local.groups.flatMap((group, order) => group.ids.map((id) => [id, order])));
  const groups: Layer = {
    kind: 'categorical',
    ...common,
    id: 'groups',
    label: LABELS.groups,
    description: READINGS.groups,
    categories: local.groups.map(({ terms }) =>
      terms.length > 0 ? { label: say.allOf(terms) } : { label: LABELS.noPredictor, background: true },
    ),
    values: spread(ids.map((id) => groupOf.get(id) ?? null)),
  };
  return [...slopes, groups, ...intercepts];
}
