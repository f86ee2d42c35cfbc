import type { Cell } from '../table/cells.ts';
import { unescapeXml, walkXml } from './xml.ts';

/** Turns a stored number into the cell that the user meant by it. */
export type Format = (value: number) => Cell;

/** A spreadsheet keeps 15 digits, so a formula's 28.999999999999996 is the 29 that it shows. */
export const general: Format = (value) => {
  if (Number.isInteger(value)) return value;
  const shown = Number(value.toPrecision(15));
  return Number.isInteger(shown) ? shown : value;
};

/** As in the sheet and in a CSV saved from it. A fourth decimal keeps 1.234% from reading both ways. */
const percent: Format = (value) =>
  `${String(Number((value * 100).toPrecision(15))).replace(/\.\d{3}$/, '$&0')}%`;

const DAYS_BEFORE_1970 = 25_569;
const MILLISECONDS_A_DAY = 86_400_000;

/** As text, so that a "1.5" which the spreadsheet took for the first of May is never read as 45,413. */
const date: Format = (value) =>
  (new Date(Math.round((value - DAYS_BEFORE_1970) * MILLISECONDS_A_DAY)).toJSON() ?? '#VALUE!').replace(
    'T00:00:00.000Z',
    '',
  );

/** The built-in formats are numbered in ECMA-376 part 1, section 18.8.30. */
function formatFor(id: number, code?: string): Format {
  if (code === undefined) {
    if (id === 9 || id === 10) return percent;
    return (id >= 14 && id <= 22) || (id >= 45 && id <= 47) ? date : general;
  }
  const symbols = code.slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, '');
  if (symbols.includes('%')) return percent;
  if (/^0{2,20}$/.test(code)) {
    return (value) =>
      Number.isInteger(value) && value >= 0 ? String(value).padStart(code.length, '0') : value;
  }
  return /[dmyh]/i.test(symbols) && !/[#0]/.test(symbols) ? date : general;
}

/** The format of each cell style, by the style's number. */
export function readFormats(styles: Uint8Array): Format[] {
  const codes = new Map<number, string>();
  const formats: Format[] = [];
  let inCellStyles = false;
  walkXml(styles, {
    open(name, attributes) {
      if (name === 'cellXfs') inCellStyles = true;
      else if (name === 'numFmt')
        codes.set(Number(attributes().numFmtId), unescapeXml(attributes().formatCode ?? ''));
      else if (name === 'xf' && inCellStyles) {
        const id = Number(attributes().numFmtId);
        formats.push(formatFor(id, codes.get(id)));
      }
    },
    close(name) {
      if (name === 'cellXfs') inCellStyles = false;
    },
  });
  return formats;
}
