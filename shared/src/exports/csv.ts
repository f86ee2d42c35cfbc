import { exportedColumns, type AreaTable, type AreaValue } from './area-table.ts';

/** What starts a formula in some spreadsheet, in either width, even after blanks. */
const FORMULA_START = /^(?:\s*[=+\-@＝＋－＠]|[\t\r\n])/;
/** A spreadsheet set to another locale splits at another separator, and so starts a cell within this one. */
const FORMULA_WITHIN = /([,;\t\r\n])(?=[ "]*[=+\-@＝＋－＠])/g;

function writeText(text: string): string {
  const safe = (FORMULA_START.test(text) ? "'" : '') + text.replace(FORMULA_WITHIN, "$1'");
  return /[",;\t\r\n]|^ | $/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/**
 * CSV that a spreadsheet opens rightly: a byte-order mark for UTF-8, and semicolons with decimal commas.
 * Text that could run as a formula gets an apostrophe before it.
 */
export function toCsv(table: AreaTable, { decimal = '.' }: { decimal?: '.' | ',' } = {}): string {
  const write = (value: AreaValue): string => {
    if (typeof value === 'string') return writeText(value);
    // A fourth decimal keeps 1.234 from being taken for a thousand and more.
    return value === null
      ? ''
      : String(value)
          .replace(/^-?[1-9]\d{0,2}\.\d{3}$/, '$&0')
          .replace('.', decimal);
  };
  const columns = exportedColumns(table);
  const rows = [
    columns.map(({ name }) => name),
    ...table.ids.map((_, row) => columns.map(({ values }) => values[row])),
  ];
  return `\ufeff${rows.map((cells) => `${cells.map(write).join(decimal === ',' ? ';' : ',')}\r\n`).join('')}`;
}
