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

const NOTE_LABEL = /^(?:# |(?:sources?|sumber|notes?|catatan|keterangan|ket)(?: data)?\.? ?:)/i;

/** The ruled lines and fences of a table that was pasted as text. */
const RULE = /^(?:[-=:`~_]{3,})?$/;

/** A note announces itself, or is a sentence with no figures. A bare name is an area without data. */
function isNote(line: Line, width: number): boolean {
  const opening = line.cells.find((cell) => cell !== '');
  if (typeof opening !== 'string') return false;
  const isRule = line.cells.every((cell) => RULE.test(String(cell)));
  if (isRule || NOTE_LABEL.test(opening)) return true;
  if (filledCount(line) >= width) return false;
  if (opening.endsWith(':')) return true;
  const isSentence = opening.includes(':') || opening.startsWith('*') || opening.split(' ').length > 4;
  return isSentence && !line.cells.some(readNumber);
}

/** Where the footer starts: at a note after a gap, if no row from there on is as full as the last before it. */
function footerStart(lines: Line[], width: number): number {
  let [start, fullest] = [lines.length, 0];
  for (let position = lines.length - 1; position > 0 && fullest < width; position--) {
    const [line, before] = [lines[position], lines[position - 1]];
    fullest = Math.max(fullest, filledCount(line));
    if (line.row > before.row + 1 && fullest < filledCount(before) && isNote(line, width)) start = position;
  }
  return start;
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
  const footer = footerStart(all, width);
  const lines: Line[] = [];
  for (let position = end; position < all.length; position++) {
    const line = all[position];
    const isAside =
      (position < end + 2 && lines.length === 0 && isCaption(all, position)) ||
      repeatsHeader(line) ||
      position >= footer ||
      isNote(line, width);
    (isAside ? skipped : lines).push(line);
  }
  if (lines.length === 0) throw emptyTable();
  const warnings = skipped.length > 0 ? [skippedRows(skipped)] : [];
  return { names, lines, warnings };
}

/** A separator too many or too few moves every later cell into the wrong column. */
export function checkWidths({ lines, names }: Layout): Notice[] {
  const last = names.length - 1;
  const regular = lines.filter(({ cells }) => cells.length === names.length);
  // Where the last column is often empty, the cell pushed off the end is empty too, and only length tells.
  const hidesOverflow = regular.length > lines.length / 2 && regular.some(({ cells }) => cells[last] === '');
  const long = lines.find(
    ({ cells }) =>
      cells.length > names.length && cells.slice(hidesOverflow ? last : last + 1).some((cell) => cell !== ''),
  );
  if (long) throw longRow(long.row, long.cells.length, names.length);
  const named = names.findLastIndex((name) => name !== '') + 1;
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
