// Puts slopes into words.
import type { Effect } from '../../contract/study.ts';
import {
  areaCount,
  english,
  formatNumber,
  indonesian,
  pValue,
  quote,
  type Text,
} from '../../contract/text.ts';
import type { Slope } from '../effects.ts';
import { areaName, exactPercent, inBoth, listOf, rounded } from '../wording.ts';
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

/** A rise of more than this reads better as a multiple than as a percentage. */
const LARGEST_PERCENT_RATIO = 3;

const isMultiple = (kind: Effect['kind'], value: number): boolean =>
  kind !== 'difference' && value > LARGEST_PERCENT_RATIO;

function sizeOf(kind: Effect['kind'], value: number, asMultiple: boolean): Text {
  if (kind === 'difference') return inBoth((language) => formatNumber(Math.abs(value), language));
  if (asMultiple) return inBoth((language) => formatNumber(value < 2 ? value : rounded(value), language));
  const percent = rounded(100 * Math.abs(value - 1));
  // A ratio can never fall by all of itself.
  const shown = value < 1 ? Math.min(percent, 99) : percent;
  return inBoth((language) => `${formatNumber(shown, language)}%`);
}

function rangeOf(kind: Effect['kind'], least: number, most: number, asMultiple: boolean): Text {
  const [from, to] = [least, most].map((value) => sizeOf(kind, value, asMultiple));
  return from.en === to.en ? from : { en: `${from.en} to ${to.en}`, id: `${from.id} sampai ${to.id}` };
}

/** "45% higher", "4% to 9% lower" or "4.3 times as high". */
function changeOf(kind: Effect['kind'], least: number, most: number): Text {
  const { en, id } = rangeOf(kind, least, most, isMultiple(kind, most));
  if (isMultiple(kind, most)) return { en: `${en} times as high`, id: `menjadi ${id} kali lipat` };
  return isRise(kind, most)
    ? { en: `${en} higher`, id: `lebih tinggi ${id}` }
    : { en: `${en} lower`, id: `lebih rendah ${id}` };
}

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
  const [own, reference] = category
    ? [category.level, 0].map((level) => quote(category.levels[level]))
    : [1, 0];
  return {
    en: `Where ${name} is ${own} rather than ${reference}`,
    id: `Di wilayah dengan ${name} bernilai ${own} (dibandingkan ${reference})`,
  };
}

/** What the slope acts on, with its verb in English. */
export function subjectOf({ effect }: Slope, { outcome: { single }, fit: { settings } }: Evidence): Text {
  const name = quote(effect.response ?? single.response);
  if (effect.equation === 'zero') {
    return {
      en: `the odds that ${name} is absent or unrecorded altogether (an excess zero) are`,
      id: `odds bahwa ${name} sama sekali tidak terjadi atau tidak tercatat (nol berlebih)`,
    };
  }
  if (effect.kind === 'difference') return { en: `${name} is`, id: name };
  if (settings.family === 'ordinal') {
    return { en: `the odds of a higher level of ${name} are`, id: `odds naik ke tingkat ${name} di atasnya` };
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
  const [least, most] = isRise(kind, value) ? [low, high] : [high, low];
  const [change, range] = [changeOf(kind, value, value), rangeOf(kind, least, most, isMultiple(kind, value))];
  const [cover, test] = [exactPercent(1 - level), pValue(p ?? 1)];
  return {
    en: `${change.en} (${cover.en} interval ${range.en}, ${test.en})`,
    id: `${change.id} (selang ${cover.id}: ${range.id}; ${test.id})`,
  };
}

/** Where the chosen local model finds the slope significant, at the level corrected for many tests. */
export function localReaches({ effect, position, convert }: Slope, { chosen, fit }: Evidence): LocalReach[] {
  if (chosen.scope !== 'local' || !fit.local || fit.local.coefficients[position].global) return [];
  const { correctedLevel, coefficients } = fit.local;
  const { estimate, p } = coefficients[position];
  // A link that rests on local tests alone must survive the correction for every coefficient at once.
  const strictLevel = correctedLevel / fit.global.parameters;
  if (!effect.significant && !p.some((own) => (own ?? 1) < strictLevel)) return [];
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

/** "4% to 9% higher in 120 areas (most of all around A, B and C)", for each direction. */
export function reachInWords(kind: Effect['kind'], reaches: LocalReach[], names: string[]): Text {
  return listOf(
    reaches.map(({ areas, strongest, weakest }) => {
      const change = changeOf(kind, weakest, strongest);
      const named = areas.slice(0, NAMED_AREAS).map((area) => areaName(names[area]));
      const [count, areNamed] = [areaCount(areas.length), named.length === areas.length];
      const isEverywhere = areas.length === names.length;
      return {
        en: english`${change.en} in ${isEverywhere ? 'all ' : ''}${count.en} (${areNamed ? '' : 'most of all around '}${named})`,
        id: indonesian`${change.id} di ${isEverywhere ? 'seluruh ' : ''}${count.id} (${areNamed ? '' : 'terutama di sekitar '}${named})`,
      };
    }),
  );
}
