import type { ReadingOptions } from '../../contract/areas.ts';
import { LIMITS } from '../../contract/limits.ts';
import { nearestName } from '../../contract/nearest-name.ts';
import type { Notice } from '../../contract/notices.ts';
import { fold, toCell, type Cell } from './cells.ts';
import { parseDelimited } from './delimited.ts';
import type { Line } from './header.ts';
import { checkWidths, layOutGrid, layOutObjects, type Layout } from './layout.ts';
import * as messages from './messages.ts';
import type { DecimalMark } from './number-cell.ts';
import {
  fractionAmongPercents,
  inferMark,
  isMostlyNumbers,
  ownMark,
  surveyColumn,
  type Survey,
} from './number-column.ts';
import { labelledTotals, unlabelledTotals } from './totals.ts';

export interface NumberColumn {
  /** NaN where the cell is missing or at fault. */
  values: Float64Array;
  /** The cells that cannot be read, by position. Their messages are written on demand. */
  faults: Map<number, () => Notice>;
  warnings: Notice[];
}

/** How many columns are added up in the search for a total. */
const SUMMED_COLUMNS = 30;
const CODE_NAME = /^(?:id|no|kode|code|kd|fips|geoid|year|tahun)(?![a-z])/i;

/** A table's areas, a line each. Columns are addressed by position, and read as numbers on demand. */
export class Table {
  readonly columns: string[] = [];
  readonly warnings: Notice[];
  readonly #separator?: string;
  #lines: Line[];
  readonly #decimal?: DecimalMark;
  /** Where in a line each column's cell is; empty margins have no column. */
  readonly #offsets: number[] = [];
  readonly #repeatedNames = new Map<string, number>();
  #surveys: Survey[] = [];
  #marks?: Set<DecimalMark>;
  readonly #numbers: NumberColumn[] = [];

  constructor({ names, lines, warnings }: Layout, options: ReadingOptions, separator?: string) {
    this.#lines = lines;
    this.#decimal = options.decimal;
    this.#separator = separator;
    this.warnings = warnings;
    names.forEach((name, offset) => this.#addColumn(name, offset));
    if (!options.keepTotals) this.#dropTotals();
  }

  #addColumn(name: string, offset: number): void {
    if (name === '' && this.#lines.every(({ cells }) => (cells[offset] ?? '') === '')) return;
    const twin = this.#offsets[this.columns.indexOf(name)];
    if (twin !== undefined && this.#lines.every(({ cells }) => cells[twin] === cells[offset])) return;
    const occurrence = (this.#repeatedNames.get(name) ?? 0) + 1;
    this.#repeatedNames.set(name, occurrence);
    if (name === '') this.columns.push(`column ${offset + 1}`);
    else this.columns.push(occurrence > 1 ? `${name} (${occurrence})` : name);
    this.#offsets.push(offset);
    if (name !== '' && occurrence === 2) this.columns[this.#offsets.indexOf(twin)] = `${name} (1)`;
  }

  #dropTotals(): void {
    const totals: Line[] = [];
    const drop = (positions: Set<number>): void => {
      if (positions.size === 0) return;
      for (const position of positions) totals.push(this.#lines[position]);
      this.#lines = this.#lines.filter((_, position) => !positions.has(position));
      this.#surveys = [];
    };
    drop(new Set(labelledTotals(this.#lines)));
    if (this.size === 0) throw messages.emptyTable();
    const amounts = this.#measures(SUMMED_COLUMNS).map((column) => {
      const survey = this.#survey(column);
      // A total has no fraction that its parts lack, so a doubtful 1.234 is tried as 1,234.
      const grouping = this.cell(column, survey.ambiguous[0] ?? 0)
        .toString()
        .includes('.')
        ? ','
        : '.';
      return survey.values[ownMark(survey) ?? this.#decimal ?? grouping];
    });
    const { certain, doubtful } = unlabelledTotals(amounts);
    if (doubtful !== undefined && !certain.includes(doubtful))
      this.warnings.push(messages.possibleTotal(this.#lines[doubtful]));
    drop(new Set(certain));
    if (totals.length > 0) this.warnings.push(messages.totalsRows(totals.sort((a, b) => a.row - b.row)));
  }

  /** The numeric columns among the first few, less the codes: 35.01 is neither an amount nor a decimal. */
  #measures(most = Infinity): number[] {
    return [...this.columns.slice(0, most).keys()].filter(
      (column) => !CODE_NAME.test(this.columns[column]) && this.isNumeric(column),
    );
  }

  get size(): number {
    return this.#lines.length;
  }

  /** The row number that a spreadsheet shows. */
  rowOf(position: number): number {
    return this.#lines[position].row;
  }

  cell(column: number, position: number): Cell {
    return this.#lines[position].cells[this.#offsets[column]] ?? '';
  }

  /** Where a cell is and what it holds, for a message. */
  spot(column: number, position: number): messages.Spot {
    return {
      column: this.columns[column],
      row: this.rowOf(position),
      value: String(this.cell(column, position)),
    };
  }

  cells(column: number): Cell[] {
    const offset = this.#offsets[column];
    return this.#lines.map(({ cells }) => cells[offset] ?? '');
  }

  /** Finds a column by name, forgiving letter case, spaces and underscores. */
  find(name: string): number {
    const exact = this.columns.indexOf(name);
    if (exact >= 0) return exact;
    const loosen = (text: string): string => String(toCell(text)).toLowerCase().replace(/[ _]/g, '');
    const wanted = loosen(name);
    const alike = this.columns.filter((column) => loosen(column) === wanted);
    if (alike.length === 1) return this.columns.indexOf(alike[0]);
    const numbered = this.columns.filter((column) => loosen(column).replace(/\(\d+\)$/, '') === wanted);
    if (numbered.length > 1) throw messages.ambiguousColumn(name, numbered);
    const nearest =
      this.columns.find((column) => fold(column) === fold(name)) ?? nearestName(name, this.columns);
    throw messages.unknownColumn(name, nearest ?? '', this.columns);
  }

  #survey(column: number): Survey {
    return (this.#surveys[column] ??= surveyColumn(this.cells(column)));
  }

  isNumeric(column: number): boolean {
    return isMostlyNumbers(this.#survey(column));
  }

  numbers(column: number): NumberColumn {
    return (this.#numbers[column] ??= this.#readNumbers(column, this.#decimal));
  }

  /** Degrees never reach a thousand, so whichever mark they have is their decimal mark. */
  degrees(column: number): NumberColumn {
    const survey = this.#survey(column);
    const written = String(this.cell(column, survey.ambiguous[0] ?? 0)).includes(',') ? ',' : '.';
    return this.#readNumbers(column, ownMark(survey) ?? written);
  }

  #marksInUse(): Set<DecimalMark> {
    return (this.#marks ??= new Set(
      this.#measures().flatMap((column) => ownMark(this.#survey(column)) ?? []),
    ));
  }

  #readNumbers(column: number, chosenMark?: DecimalMark): NumberColumn {
    const survey = this.#survey(column);
    const cells = this.cells(column);
    const at = (position: number): messages.Spot => this.spot(column, position);
    const faults = new Map(
      survey.words.map((position) => [position, () => messages.notANumber(at(position))]),
    );
    const warnings: Notice[] = [];
    let mark = ownMark(survey);
    const first = survey.ambiguous.at(0);
    if (first !== undefined && chosenMark) mark = chosenMark;
    else if (first !== undefined && (!mark || this.#marksInUse().size > 1)) {
      mark ??= inferMark(cells, survey, this.#marksInUse(), this.#separator);
      if (mark) warnings.push(messages.assumedMark(at(first), mark, survey.values[mark][first]));
      else
        for (const position of survey.ambiguous)
          faults.set(position, () => messages.ambiguousNumber(at(position)));
    }
    const values = survey.values[mark ?? '.'].slice();
    const otherMark = mark === ',' ? '.' : ',';
    const otherValues = survey.values[otherMark];
    if (survey.votes[otherMark] > 0) {
      values.forEach((value, position) => {
        if (!Number.isNaN(value) || Number.isNaN(otherValues[position])) return;
        faults.set(position, () => messages.mixedMarks(at(position), mark ?? '.'));
      });
    }
    if (survey.percents.length > 0) {
      const [first] = survey.percents;
      warnings.push(messages.percentSigns(at(first), values[first]));
      const fraction = fractionAmongPercents(survey, values);
      if (fraction !== undefined) faults.set(fraction, () => messages.mixedPercents(at(fraction)));
    }
    for (const position of faults.keys()) values[position] = NaN;
    return { values, faults, warnings };
  }
}

/** Reads CSV text, row objects, or a sheet's rows of cells. */
export function readTable(data: string | unknown[], options: ReadingOptions = {}, limits = LIMITS): Table {
  if (typeof data === 'string') {
    const { grid, separator } = parseDelimited(data, limits, options.separator);
    const layout = layOutGrid(grid, limits, options.headerRow);
    layout.warnings.push(...checkWidths(layout));
    return new Table(layout, options, separator);
  }
  const layout = data.every(Array.isArray)
    ? layOutGrid(data, limits, options.headerRow)
    : layOutObjects(data, limits);
  // A sheet's rows end where their cells do, so columns beyond the last name are real.
  for (const { cells } of layout.lines) while (layout.names.length < cells.length) layout.names.push('');
  return new Table(layout, options);
}
