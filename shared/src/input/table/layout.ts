import { checkLimit, type Limits } from '../../contract/limits.ts';
import type { Notice } from '../../contract/notices.ts';
import { toCell, type Cell } from './cells.ts';
import { filledCount, findHeader, isCaption, type Header, type Line } from './header.ts';
import { emptyTable, longRow, mixedRows, noHeader, shortRows, skippedRows } from './messages.ts';
import { readNumber } from './number-cell.ts';

/** A table's names and rows, without what surrounded them. */
export interface Layout {
  names: string[];
  lines: Line[];
  warnings: Notice[];
}

function checkSize(rows: number, columns: number, limits: Limits): void {
  checkLimit('rows', rows, limits);
  checkLimit('columns', columns, limits);
  checkLimit('cells', rows * columns, limits);
}

function chosenHeader(lines: Line[], headerRow: number): Header {
  const start = lines.findIndex(({ row }) => row === headerRow);
  if (start < 0) throw noHeader(headerRow);
  return { names: lines[start].cells.map(String), start, end: start + 1 };
}

const NOTE_OPENING = /^(?:[#*]|(?:sources?|sumber|notes?|catatan|keterangan|ket)\b)/i;

/** A name with no figures is an area without data; a note is a sentence, or announces itself. */
function isNote(line: Line, width: number): boolean {
  const filled = line.cells.filter((cell) => cell !== '');
  const opening = String(filled[0]);
  if (width < 2 || filled.length > Math.max(1, width - 1)) return false;
  if (NOTE_OPENING.test(opening) || opening.endsWith(':')) return true;
  if (filled.some((cell) => readNumber(cell))) return false;
  return opening.includes(':') || opening.split(' ').length > 4;
}

/** Finds the table in a sheet that may have titles above it and notes below. */
export function layOutGrid(grid: unknown[][], limits: Limits, headerRow?: number): Layout {
  checkSize(
    grid.length - 2,
    grid.reduce((widest, cells) => Math.max(widest, cells.length), 0),
    limits,
  );
  const all = grid
    .map((cells, index): Line => ({ row: index + 1, cells: [...cells].map(toCell) }))
    .filter(({ cells }) => cells.some((cell) => cell !== ''));
  if (all.length < 2) throw emptyTable();
  const { names, start, end } = headerRow ? chosenHeader(all, headerRow) : findHeader(all);
  const skipped = all.slice(0, start);
  const width = names.filter((name) => name !== '').length;
  const repeatsHeader = ({ cells }: Line): boolean =>
    width > 1 && all[start].cells.every((cell, column) => cell === (cells[column] ?? ''));
  const lines: Line[] = [];
  for (let position = end; position < all.length; position++) {
    const line = all[position];
    const isAside =
      (position < end + 2 && lines.length === 0 && isCaption(all, position)) ||
      repeatsHeader(line) ||
      (filledCount(line) < width && isNote(line, width));
    (isAside ? skipped : lines).push(line);
  }
  if (lines.length === 0) throw emptyTable();
  const warnings = skipped.length > 0 ? [skippedRows(skipped)] : [];
  return { names, lines, warnings };
}

/** A separator too many or too few moves every later cell into the wrong column. */
export function checkWidths({ lines, names }: Layout): Notice[] {
  const long = lines.find(({ cells }) => cells.findLastIndex((cell) => cell !== '') >= names.length);
  if (long) throw longRow(long.row, long.cells.length, names.length);
  const named = names.findLastIndex((name) => name !== '') + 1;
  const regular = lines.filter(({ cells }) => cells.length === names.length).length;
  // An empty last cell can hide the extra one, but then the row is longer than its fellows.
  const odd =
    regular > lines.length / 2 &&
    lines.find(({ cells }) => cells.length > names.length && cells[names.length - 1] !== '');
  if (odd && lines.some(({ cells }) => cells[names.length - 1] === ''))
    throw longRow(odd.row, odd.cells.length, names.length);
  const short = lines.filter((line) => line.cells.length < named && filledCount(line) > 1);
  return short.length > 0
    ? [
        shortRows(
          short.map(({ row }) => row),
          named,
        ),
      ]
    : [];
}

/** Row objects are numbered as if beneath a header, so the first is row 2. */
export function layOutObjects(objects: unknown[], limits: Limits): Layout {
  checkLimit('rows', objects.length, limits);
  const positions = new Map<string, number>();
  const lines = objects.map((object, index): Line => {
    if (typeof object !== 'object' || object === null || Array.isArray(object)) throw mixedRows(index + 2);
    const cells: Cell[] = [];
    for (const [key, value] of Object.entries(object)) {
      let position = positions.get(key);
      if (position === undefined) {
        positions.set(key, (position = positions.size));
        checkSize(objects.length, positions.size, limits);
      }
      cells[position] = toCell(value);
    }
    return { row: index + 2, cells };
  });
  const filled = lines.filter((line) => filledCount(line) > 0);
  if (filled.length === 0) throw emptyTable();
  return { names: [...positions.keys()].map((key) => String(toCell(key))), lines: filled, warnings: [] };
}
