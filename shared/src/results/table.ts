import { withSeparators, type Language, type Text } from '../contract/text.ts';

/** A string is the user's own text, such as a column's name. null is a figure that does not exist. */
export type Cell = string | Text | number | null;

/** Text is set flush left, and the others flush right. */
export type ColumnKind = 'text' | 'number' | 'p' | 'share';

export interface SummaryColumn {
  heading: Text;
  kind: ColumnKind;
}

export interface SummaryTable {
  /** Stable, and unique within a result. */
  key: string;
  title: Text;
  columns: SummaryColumn[];
  rows: Cell[][];
  /** How to read the table. */
  note?: Text;
}

/** A column, with the way to get its cell from a row. undefined is a cell that does not apply. */
export type Field<Row> = [heading: Text, kind: ColumnKind, cellOf: (row: Row) => Cell | undefined];

export const both = (en: string, id = en): Text => ({ en, id });

/** Makes a table without the columns that apply to no row; or none, where there are no rows. */
export function tabulate<Row>(
  about: Omit<SummaryTable, 'columns' | 'rows'>,
  rows: readonly Row[],
  fields: Field<Row>[],
): SummaryTable[] {
  if (rows.length === 0) return [];
  const used = fields.filter(([, , cellOf]) => rows.some((row) => cellOf(row) !== undefined));
  const orBlank = (cell: Cell = ''): Cell => cell;
  return [
    {
      ...about,
      columns: used.map(([heading, kind]) => ({ heading, kind })),
      rows: rows.map((row) => used.map(([, , cellOf]) => orBlank(cellOf(row)))),
    },
  ];
}

const LEAST_P = 0.0001;

function writeNumber(value: number, kind: ColumnKind): string {
  const size = Math.abs(value);
  if (kind === 'p') return value < LEAST_P ? `<${LEAST_P}` : value.toFixed(4);
  // What is nearly certain must not read as certain.
  if (kind === 'share') return value > 0.999 && value < 1 ? '>99.9%' : `${(100 * value).toFixed(1)}%`;
  if (size >= (Number.isInteger(value) ? 1e12 : 1e8) || (size > 0 && size < 1e-4))
    return value.toExponential(2);
  if (Number.isInteger(value)) return String(value);
  // Models are told apart by a unit or so of log-likelihood, however large it is.
  return size >= 1000 ? value.toFixed(1) : value.toPrecision(4);
}

/** A cell as a reader sees it: four significant digits, with the language's separators. */
export function formatCell(cell: Cell, kind: ColumnKind, language: Language): string {
  if (cell === null) return '–';
  if (typeof cell !== 'number') return typeof cell === 'string' ? cell : cell[language];
  return withSeparators(writeNumber(cell, kind), language);
}

/** A square table whose rows and columns have the same names. */
export function matrixTable(
  about: Omit<SummaryTable, 'columns' | 'rows'>,
  corner: Text,
  names: readonly string[],
  matrix: readonly (number | null)[][] = [],
): SummaryTable[] {
  return tabulate(
    about,
    [...matrix.keys()],
    [
      [corner, 'text', (row) => names[row]],
      ...names.map((name, column): Field<number> => [both(name), 'number', (row) => matrix[row][column]]),
    ],
  );
}
