import type { Cell } from './cells.ts';

export type DecimalMark = '.' | ',';

/** A cell's value under each decimal mark; NaN under a mark that cannot read it. */
export type Readings = Record<DecimalMark, number> & { percent: boolean };

const LONGEST_NUMBER = 64;
const PLAIN = /^-?\d+(?:\.\d+)?$/;
const GROUPED_BY_POINT = /^-?[1-9]\d{0,2}\.\d{3}$/;

/** Digits are grouped in threes, or in India's twos before the last three, by one separator throughout. */
function grammar(decimal: string, thousands: string): RegExp {
  const grouped = String.raw`[1-9]\d{0,2}([${thousands} '’])\d{3}(?:\1\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3}`;
  return new RegExp(
    String.raw`^[+-]?(?:(?:\d+|${grouped})(?:[${decimal}]\d*)?|[${decimal}]\d+)(?:e[+-]?\d+)?$`,
    'i',
  );
}

const GRAMMARS = { '.': grammar('.', ','), ',': grammar(',', '.') };

function valueUnder(mark: DecimalMark, text: string): number {
  if (!GRAMMARS[mark].test(text)) return NaN;
  const ungrouped = text.replace(mark === '.' ? /[, '’]/g : /[. '’]/g, '');
  const value = Number(ungrouped.replace(',', '.'));
  return Number.isFinite(value) ? value : NaN;
}

export function readNumber(cell: Cell): Readings | undefined {
  if (typeof cell === 'number') return { '.': cell, ',': cell, percent: false };
  if (cell.length > LONGEST_NUMBER) return undefined;
  if (PLAIN.test(cell) && !GROUPED_BY_POINT.test(cell)) {
    const value = Number(cell);
    return { '.': value, ',': cell.includes('.') ? NaN : value, percent: false };
  }
  if (!/\d/.test(cell)) return undefined;
  const text = cell
    .normalize('NFKC')
    .replace(/^[−–]/, '-')
    .replace(/^(-?)(?:Rp\.?|[$€£¥]) ?| ?[%°€]$/gi, '$1');
  const readings = { '.': valueUnder('.', text), ',': valueUnder(',', text), percent: cell.endsWith('%') };
  return Number.isNaN(readings['.']) && Number.isNaN(readings[',']) ? undefined : readings;
}
