import { checkLimit, type Limits } from '../../contract/limits.ts';
import type { Notice } from '../../contract/notices.ts';
import { hiddenRows, uncalculatedFormulas } from '../files/messages.ts';
import type { Cell } from '../table/cells.ts';
import { general, type Format } from './formats.ts';
import { walkXml, type Attributes } from './xml.ts';

export interface Sheet {
  /** Row 1 first, with its empty rows, so that positions give the spreadsheet's row numbers. */
  grid: Cell[][];
  warnings: Notice[];
}

/** What every sheet of a workbook refers to. */
export interface Lookups {
  strings: string[];
  formats: Format[];
}

/** "B7" is row 6 and column 1, from 0. */
function parseAddress(address: string): { row: number; column: number } {
  const parts = /^([A-Z]{1,3})([1-9]\d{0,6})$/.exec(address);
  if (!parts) throw new SyntaxError(`Not a cell's address: ${address}`);
  const column = [...parts[1]].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
  return { row: Number(parts[2]) - 1, column: column - 1 };
}

function cellValue(
  { t: type = 'n', s: style }: Attributes,
  stored: string,
  { strings, formats }: Lookups,
): Cell {
  if (stored === '') return '';
  if (type === 's') {
    const text = strings.at(Number(stored));
    if (text === undefined) throw new RangeError(`No shared string ${stored}`);
    return text;
  }
  if (type !== 'n' && type !== 'b') return stored;
  const value = Number(stored);
  return Number.isFinite(value) ? (formats[Number(style ?? 0)] ?? general)(value) : stored;
}

class Grid {
  readonly rows: Cell[][] = [];
  readonly #limits: Limits;
  #cells = 0;

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  set(row: number, column: number, cell: Cell): void {
    checkLimit('rows', row, this.#limits);
    checkLimit('columns', column + 1, this.#limits);
    while (this.rows.length <= row) this.rows.push([]);
    const cells = this.rows[row];
    checkLimit('cells', (this.#cells += Math.max(1, column + 1 - cells.length)), this.#limits);
    while (cells.length < column) cells.push('');
    cells[column] = cell;
  }

  /** A name merged down several rows belongs to each. A merged number does not: it would count twice. */
  fillDown(range: string): void {
    const [first, last = first] = range.split(':').map(parseAddress);
    const cell = this.rows[first.row]?.[first.column];
    if (typeof cell !== 'string' || last.column !== first.column || !/\p{L}/u.test(cell)) return;
    for (let row = first.row + 1; row <= Math.min(last.row, this.rows.length - 1); row++)
      this.set(row, first.column, cell);
  }
}

export function readSheet(xml: Uint8Array, lookups: Lookups, limits: Limits): Sheet {
  const grid = new Grid(limits);
  const hidden: number[] = [];
  const uncalculated: { address: string; row: number }[] = [];
  let [row, column] = [-1, -1];
  let cell: Attributes = {};
  let [stored, isFormula, isPhonetic] = ['', false, false];
  walkXml(xml, {
    open(name, attributes) {
      if (name === 'c') {
        cell = attributes();
        [stored, isFormula] = ['', false];
        if (cell.r) ({ row, column } = parseAddress(cell.r));
        else column++;
      } else if (name === 'row') {
        const { r: number, hidden: isHidden } = attributes();
        [row, column] = [number ? parseAddress(`A${number}`).row : row + 1, -1];
        if (isHidden === '1' || isHidden === 'true') hidden.push(row + 1);
      } else if (name === 'f') isFormula = true;
      else if (name === 'rPh') isPhonetic = true;
      else if (name === 'mergeCell') grid.fillDown(attributes().ref ?? '');
    },
    close(name, text) {
      if (name === 'v' || (name === 't' && !isPhonetic)) stored += text;
      else if (name === 'rPh') isPhonetic = false;
      else if (name === 'c') {
        const isUncalculated = isFormula && stored === '' && cell.t !== 'str';
        if (isUncalculated)
          uncalculated.push({ address: cell.r ?? `R${row + 1}C${column + 1}`, row: row + 1 });
        const value = isUncalculated ? '#N/A' : cellValue(cell, stored, lookups);
        if (value !== '') grid.set(row, column, value);
      }
    },
  });
  const warnings: Notice[] = [];
  const filledAndHidden = hidden.filter((number) => grid.rows[number - 1]?.length > 0);
  if (filledAndHidden.length > 0) warnings.push(hiddenRows(filledAndHidden));
  if (uncalculated.length > 0)
    warnings.push(
      uncalculatedFormulas(
        uncalculated.map(({ address }) => address),
        uncalculated[0].row,
      ),
    );
  return { grid: grid.rows, warnings };
}
