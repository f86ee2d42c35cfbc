// Puts slopes into words.
import type { Effect } from '../../contract/study.ts';
import { english, formatNumber, indonesian, quote, type Text } from '../../contract/text.ts';
import type { Slope } from '../effects.ts';
import { areaCount, exactPercent, inBoth, listOf, pValue, rounded } from '../wording.ts';
import type { Evidence } from './evidence.ts';

/** The areas in which a slope is significant in one direction, strongest first. */
export interface LocalReach {
  areas: number[];
  /** The effect of one step, in the first and in the last of them. */
  strongest: number;
  weakest: number;
}

const NAMED_AREAS = 3;

const isRise = (kind: Effect['kind'], value: number): boolean => value > (kind === 'difference' ? 0 : 1);

function sizeOf(kind: Effect['kind'], value: number): Text {
  if (kind === 'difference') return inBoth((language) => formatNumber(Math.abs(value), language));
  const percent = rounded(100 * Math.abs(value - 1));
  // A ratio can never fall by all of itself.
  const shown = value < 1 ? Math.min(percent, 99) : percent;
  return inBoth((language) => `${formatNumber(shown, language)}%`);
}

function rangeOf(kind: Effect['kind'], least: number, most: number): Text {
  const [from, to] = [sizeOf(kind, least), sizeOf(kind, most)];
  return from.en === to.en ? from : { en: `${from.en} to ${to.en}`, id: `${from.id} sampai ${to.id}` };
}

const directionOf = (rises: boolean): Text =>
  rises ? { en: 'higher', id: 'lebih tinggi' } : { en: 'lower', id: 'lebih rendah' };

/** The opening of a sentence about a slope: which areas are being compared. */
export function comparison({ effect: { step }, regressor: { predictor, category, values } }: Slope): Text {
  const name = quote(predictor);
  const isFlag = values.every((value) => value === 0 || value === 1);
  if (!isFlag) {
    return {
      en: english`Where ${name} is higher by ${step}`,
      id: indonesian`Di wilayah dengan ${name} lebih tinggi ${step}`,
    };
  }
  const [own, reference] = category ? [category.levels[category.level], category.levels[0]].map(quote) : '10';
  return {
    en: `Where ${name} is ${own} rather than ${reference}`,
    id: `Di wilayah dengan ${name} bernilai ${own}, dibandingkan dengan ${reference}`,
  };
}

/** What the slope acts on, with its verb in English. */
export function subjectOf({ effect }: Slope, { outcome: { single }, fit: { settings } }: Evidence): Text {
  const name = quote(effect.response ?? single.response);
  if (effect.equation === 'zero') {
    return {
      en: `the odds of an excess zero (an area where ${name} does not occur or goes unrecorded) are`,
      id: `odds nol berlebih (wilayah tempat ${name} tidak terjadi atau tidak tercatat)`,
    };
  }
  if (effect.kind === 'difference') return { en: `${name} is`, id: name };
  if (settings.family === 'ordinal') {
    return { en: `the odds of a higher level of ${name} are`, id: `odds tingkat ${name} yang lebih tinggi` };
  }
  if (effect.kind === 'odds') {
    const event = single.isCount ? name : `${name} = ${quote(settings.levels?.[1] ?? '1')}`;
    return { en: `the odds of ${event} are`, id: `odds ${event}` };
  }
  return single.exposure === undefined
    ? { en: `the number of ${name} is`, id: `jumlah ${name}` }
    : { en: `the rate of ${name} is`, id: `angka ${name}` };
}

/** For a significant effect, whose whole interval lies on one side: "45% higher (95% interval …)". */
export function amountOf({ kind, estimate, lower, upper, p }: Effect, level: number): Text {
  const [value, low, high] = [estimate, lower, upper].map((figure) => figure ?? Number.MAX_VALUE);
  const rises = isRise(kind, value);
  const [size, direction, cover] = [sizeOf(kind, value), directionOf(rises), exactPercent(1 - level)];
  const [range, test] = [rises ? rangeOf(kind, low, high) : rangeOf(kind, high, low), pValue(p ?? 1)];
  return {
    en: `${size.en} ${direction.en} (${cover.en} interval ${range.en}, ${test.en})`,
    id: `${direction.id} ${size.id} (selang ${cover.id}: ${range.id}, ${test.id})`,
  };
}

/** Where the chosen local model finds the slope significant, at the level corrected for many tests. */
export function localReaches({ effect, position, convert }: Slope, { chosen, fit }: Evidence): LocalReach[] {
  if (chosen.scope !== 'local' || !fit.local || fit.local.coefficients[position].global) return [];
  const { correctedLevel, coefficients } = fit.local;
  const { estimate, p } = coefficients[position];
  const significant = [...p.keys()].filter((area) => (p[area] ?? 1) < correctedLevel);
  const effectAt = (area: number): number => convert(estimate[area] ?? NaN);
  return [true, false]
    .map((rises) =>
      significant
        .filter((area) => isRise(effect.kind, effectAt(area)) === rises)
        .sort((first, second) => Math.abs(estimate[second] ?? 0) - Math.abs(estimate[first] ?? 0)),
    )
    .filter(({ length }) => length > 0)
    .sort((first, second) => second.length - first.length)
    .map((areas) => ({ areas, strongest: effectAt(areas[0]), weakest: effectAt(areas[areas.length - 1]) }));
}

/** "4% to 9% higher in 120 areas (most of all A, B and C)", for each direction. */
export function reachInWords(kind: Effect['kind'], reaches: LocalReach[], names: string[]): Text {
  return listOf(
    reaches.map(({ areas, strongest, weakest }) => {
      const [range, direction] = [rangeOf(kind, weakest, strongest), directionOf(isRise(kind, strongest))];
      const named = areas.slice(0, NAMED_AREAS).map((area) => names[area]);
      const [count, isAll] = [areaCount(areas.length), named.length === areas.length];
      return {
        en: english`${range.en} ${direction.en} in ${count.en} (${isAll ? '' : 'most of all '}${named})`,
        id: indonesian`${direction.id} ${range.id} di ${count.id} (${isAll ? '' : 'terutama '}${named})`,
      };
    }),
  );
}
