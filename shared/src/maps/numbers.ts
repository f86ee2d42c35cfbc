import type { Language } from '../contract/text.ts';
import type { Values } from './model.ts';

export type Format = (value: number) => string;

const MOST_DECIMALS = 6;

export function known(values: Values): number[] {
  return values.filter((value) => value !== null);
}

function formatWith(language: Language, options: Intl.NumberFormatOptions): Format {
  const format = new Intl.NumberFormat(language, { signDisplay: 'negative', ...options });
  return (value) => format.format(value).replace('-', '−').replace('E', 'e');
}

/** Writes a number that is already round, such as a class break, with all its digits. */
export function exactFormat(language: Language): Format {
  const plain = formatWith(language, { maximumSignificantDigits: 12 });
  const scientific = formatWith(language, { maximumSignificantDigits: 12, notation: 'scientific' });
  return (value) => (value !== 0 && Math.abs(value) < 1e-5 ? scientific : plain)(value);
}

/**
 * One format for a whole column, so that its decimal marks line up: three digits of a typical value, or of
 * the range where the values lie close together. It never pads figures that were rounded more coarsely.
 */
export function columnFormat(values: Values, language: Language): Format {
  const numbers = Float64Array.from(known(values)).sort();
  const sizes = numbers.filter((value) => value !== 0).map(Math.abs);
  const range = numbers[numbers.length - 1] - numbers[0];
  const typical = Math.min(sizes.sort()[sizes.length >> 1] ?? 1, range * 10 || Infinity);
  let decimals = Math.max(0, Math.min(15, 2 - magnitudeOf(typical)));
  const isWhole = (scale: number): boolean =>
    sizes.every((size) => Math.abs(size * scale - Math.round(size * scale)) < 1e-9 * size * scale);
  while (decimals > 0 && isWhole(10 ** (decimals - 1))) decimals--;
  const isCoarse = sizes.every((size) => size >= 1e-4 && size === Number(size.toPrecision(2)));
  if (isCoarse && decimals > 0) return formatWith(language, { maximumSignificantDigits: 3 });
  if (decimals > MOST_DECIMALS) {
    const scientific = formatWith(language, { maximumSignificantDigits: 3, notation: 'scientific' });
    const long = formatWith(language, { maximumFractionDigits: decimals });
    return (value) => (value !== 0 && Math.abs(value) < 1e-4 ? scientific : long)(value);
  }
  const fixed = formatWith(language, { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
  // A small value, such as a p-value, must not pass for zero.
  const exact = exactFormat(language);
  return (value) =>
    value !== 0 && Math.abs(value) < 10 ** -decimals ? exact(Number(value.toPrecision(1))) : fixed(value);
}

/** Rounds to a multiple of 10^power, without the debris of binary fractions. */
export function roundTo(value: number, power: number, round: (value: number) => number = Math.round): number {
  const multiples = value / 10 ** power;
  return Math.abs(multiples) < 1e14 ? Number(`${round(Number(multiples.toPrecision(14)))}e${power}`) : value;
}

export function magnitudeOf(value: number): number {
  return Math.floor(Math.log10(Math.max(Math.abs(value), 1e-300)));
}
