import type { Cell } from './cells.ts';

export type DecimalMark = '.' | ',';

/** A cell's value under each decimal mark; NaN under a mark that cannot read it. */
export type Readings = Record<DecimalMark, number> & { percent: boolean };

const LONGEST_NUMBER = 64;
const BOTH_WAYS = /^-?[1-9]\d{0,2}[.,]\d{3}$/;
const POWERS_OF_TEN = Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));
const [ZERO, POINT, COMMA, MINUS] = [...'0.,-'].map((character) => character.charCodeAt(0));

/**
 * The value of a cell such as 12, -0.5 or 7,25, as most are; NaN for any other, and for one such as 1.234.
 * Up to 15 digits and their power of ten are exact, so the quotient is rounded just as `Number` would round.
 */
export function plainValue(cell: string): number {
  const start = cell.charCodeAt(0) === MINUS ? 1 : 0;
  if (cell.length === start || cell.length - start > 15) return NaN;
  let digits = 0;
  let point = -1;
  for (let at = start; at < cell.length; at++) {
    const code = cell.charCodeAt(at);
    if (code >= ZERO && code <= ZERO + 9) digits = digits * 10 + (code - ZERO);
    else if ((code === POINT || code === COMMA) && point < 0 && at > start) point = at;
    else return NaN;
  }
  const decimals = point < 0 ? 0 : cell.length - point - 1;
  if (decimals === 3 && point - start <= 3 && cell.charCodeAt(start) !== ZERO) return NaN;
  return (start ? -digits : digits) / POWERS_OF_TEN[decimals];
}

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
  const plain = plainValue(cell);
  if (!Number.isNaN(plain))
    return { '.': cell.includes(',') ? NaN : plain, ',': cell.includes('.') ? NaN : plain, percent: false };
  if (BOTH_WAYS.test(cell)) {
    const [decimal, grouped] = [Number(cell.replace(',', '.')), Number(cell.replace(/[.,]/, ''))];
    return cell.includes('.')
      ? { '.': decimal, ',': grouped, percent: false }
      : { '.': grouped, ',': decimal, percent: false };
  }
  if (!/[\d０-９]/.test(cell)) return undefined;
  const text = cell
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/^[−–]/, '-')
    .replace(/^(-?)(?:Rp\.?|[$€£¥]) ?| ?[%°€]$/gi, '$1');
  const readings = { '.': valueUnder('.', text), ',': valueUnder(',', text), percent: cell.endsWith('%') };
  return Number.isNaN(readings['.']) && Number.isNaN(readings[',']) ? undefined : readings;
}
