// Phrases that findings and decisions share.
import type { FamilyName } from '../contract/fit.ts';
import { english, indonesian, quote, type Language, type Text } from '../contract/text.ts';

export function inBoth(write: (language: Language) => string): Text {
  return { en: write('en'), id: write('id') };
}

/** Joins the sentences that are there. */
export function sentences(...parts: (Text | false | undefined)[]): Text {
  return inBoth((language) => parts.flatMap((part) => (part ? [part[language]] : [])).join(' '));
}

export function listOf(items: Text[]): Text {
  return { en: english`${items.map(({ en }) => en)}`, id: indonesian`${items.map(({ id }) => id)}` };
}

/** An area known only by a number gets a mark, so that it does not read as one of the sentence's figures. */
export const areaName = (name: string): string => (/^[\d.]+$/.test(name) ? `#${name}` : name);

/** Two significant digits are as many as an estimate deserves in a sentence. */
export const rounded = (value: number): number => Number(value.toPrecision(2));

/** A share that the user set, such as the level, as a percentage with all its digits. */
export function exactPercent(share: number): Text {
  const digits = String(Number((100 * share).toPrecision(12)));
  return { en: `${digits}%`, id: `${digits.replace('.', ',')}%` };
}

/** The power of ten per which the overall rate is a handy number. 1 suits an exposure of expected cases. */
export function rateScale(overall: number): number {
  if (overall >= 0.2) return 1;
  return [100, 1000, 100_000].find((per) => overall * per >= 1) ?? 1_000_000;
}

export function rateWithUnit(rate: number, per: number, exposure: string): Text {
  const unit = quote(exposure);
  return per === 1
    ? { en: english`${rate} times ${unit}`, id: indonesian`${rate} kali ${unit}` }
    : { en: english`${rate * per} per ${per} ${unit}`, id: indonesian`${rate * per} per ${per} ${unit}` };
}

export const FAMILY_NAMES: Record<FamilyName, Text> = {
  poisson: { en: 'Poisson', id: 'Poisson' },
  negbin: { en: 'negative binomial', id: 'binomial negatif' },
  zip: { en: 'zero-inflated Poisson', id: 'Poisson dengan nol berlebih' },
  zinb: { en: 'zero-inflated negative binomial', id: 'binomial negatif dengan nol berlebih' },
  mnb: { en: 'multivariate negative binomial', id: 'binomial negatif multivariat' },
  ordinal: { en: 'ordinal logistic', id: 'logistik ordinal' },
  binomial: { en: 'logistic', id: 'logistik' },
  gaussian: { en: 'linear', id: 'linear' },
};
