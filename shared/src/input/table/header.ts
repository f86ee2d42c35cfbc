import { fold, isAbsentNumber, type Cell } from './cells.ts';
import { noHeader } from './messages.ts';
import { readNumber } from './number-cell.ts';

/** A row that is not empty, with the number that a spreadsheet shows beside it. */
export interface Line {
  row: number;
  cells: Cell[];
}

export interface Header {
  names: string[];
  /** Positions among the lines: of the first line that gave names, and of the first after them. */
  start: number;
  end: number;
}

const SAMPLE_LINES = 20;
const DEEPEST_HEADER = 100;

export const filledCount = ({ cells }: Line): number => cells.filter((cell) => cell !== '').length;

const isNumber = (cell: Cell = ''): boolean => readNumber(cell) !== undefined;
const isWord = (cell: Cell = ''): boolean => !isNumber(cell) && !isAbsentNumber(cell);
const isYear = (cell: Cell = ''): boolean => /^(?:19|20)\d\d$/.test(String(cell));

/** What the table's rows look like, judged from its middle, where no title or footnote is. */
function describeBody(lines: Line[]): { usualCount: number; numeric: number[] } {
  const first = Math.max(0, Math.floor((lines.length - SAMPLE_LINES) / 2));
  const middle = lines.slice(first, first + SAMPLE_LINES);
  const counts = middle.map(filledCount).sort((a, b) => a - b);
  const usualCount = counts[Math.floor(counts.length * 0.75)];
  const sample = middle.filter((line) => filledCount(line) > usualCount / 2);
  const width = Math.max(...sample.map(({ cells }) => cells.length));
  const numeric = Array.from({ length: width }, (_, column) => column).filter((column) => {
    const numbers = sample.filter(({ cells }) => isNumber(cells[column])).length;
    return numbers > 0 && numbers >= sample.filter(({ cells }) => isWord(cells[column])).length;
  });
  return { usualCount, numeric };
}

/** Statistical yearbooks number their columns (1), (2), (3) in a row beneath the names. */
function numbersTheColumns({ cells }: Line, next?: Line): boolean {
  const filled = cells.filter((cell) => cell !== '').map(String);
  if (filled.length < 2 || !filled.every((cell, index) => fold(cell) === String(index + 1))) return false;
  const standsOverWords = next?.cells.some((cell, column) => column > 0 && isWord(cell) && cells[column]);
  return filled.every((cell) => /^[([-]/.test(cell)) || (filled.length > 2 && standsOverWords === true);
}

/** Merged cells put a group's name over its first column only. The lower name serves where it is unique. */
function combine(upper: Cell[], lower: Cell[]): string[] {
  let group = '';
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, column) => {
    group = String(upper[column] ?? '') || group;
    const name = lower[column] ?? '';
    if (name === '') return String(upper[column] ?? '');
    return lower.indexOf(name) === lower.lastIndexOf(name) ? String(name) : `${group} ${name}`.trim();
  });
}

/** Of equally full lines, a title comes before a gap or reads as prose, and units come after the names. */
function likeliestNames(lines: Line[], fullest: number[]): number {
  const afterGap = fullest.findLast((at) => at === fullest[0] || lines[at].row > lines[at - 1].row + 1) ?? 0;
  const singleWords = (at: number): number =>
    lines[at].cells.filter((cell) => /^\p{L}\S*$/u.test(String(cell))).length;
  return fullest.filter((at) => at >= afterGap).sort((a, b) => singleWords(b) - singleWords(a))[0];
}

/** Takes in the line above or below the main one, if together they make a header of two levels. */
function headerAround(
  lines: Line[],
  main: number,
  canBe: Record<'upper' | 'lower', (line: Line) => boolean>,
): Header {
  const { row, cells } = lines[main];
  const adjoins = (other: number): boolean =>
    Math.abs(lines[other]?.row - row) === 1 && filledCount(lines[other]) > 1;
  const fillsGaps = (other: number): boolean =>
    lines[other].cells.some((cell, column) => cell !== '' && !cells[column]);
  const hasRepeats = new Set(cells.filter((cell) => cell !== '')).size < filledCount(lines[main]);
  const twoLevels = (start: number): Header => ({
    names: combine(lines[start].cells, lines[start + 1].cells),
    start,
    end: start + 2,
  });
  if (adjoins(main - 1) && canBe.upper(lines[main - 1]) && (hasRepeats || fillsGaps(main - 1)))
    return twoLevels(main - 1);
  if (adjoins(main + 1) && canBe.lower(lines[main + 1]) && fillsGaps(main + 1)) return twoLevels(main);
  return { names: cells.map(String), start: main, end: main + 1 };
}

/** Finds the column names: the words that stand over the numbers. */
export function findHeader(lines: Line[]): Header {
  const { usualCount, numeric } = describeBody(lines);
  const top = lines.slice(0, DEEPEST_HEADER);
  const isFull = (line: Line): boolean => filledCount(line) > usualCount * 0.7;
  const hasWords = ({ cells }: Line): boolean => numeric.some((at) => isWord(cells[at]));
  const hasFigures = ({ cells }: Line): boolean =>
    numeric.some((at) => isNumber(cells[at]) && !isYear(cells[at]));

  const firstFull = Math.max(0, top.findIndex(isFull));
  const firstData = top.findIndex((line) => isFull(line) && hasFigures(line));
  const candidates = [...top.slice(0, firstData < 0 ? firstFull + 1 : firstData).keys()];
  const headings = candidates.filter((at) => hasWords(top[at]) && !hasFigures(top[at]));
  const most = Math.max(...headings.map((at) => filledCount(top[at])));
  const isFound = most > Math.max(1, usualCount / 2);
  if (!isFound && hasFigures(top[firstFull]) && !hasWords(top[firstFull])) throw noHeader(top[firstFull].row);
  const main = isFound
    ? likeliestNames(
        top,
        headings.filter((at) => filledCount(top[at]) === most),
      )
    : firstFull;
  return headerAround(top, main, {
    upper: (line) => !hasFigures(line),
    lower: (line) => !hasFigures(line) && (hasWords(line) || line.cells[0] === ''),
  });
}

/** Whether the line just beneath the names holds units, labels or column numbers instead of an area. */
export function isCaption(lines: Line[], position: number): boolean {
  const line = lines.at(position);
  if (!line) return false;
  if (numbersTheColumns(line, lines[position + 1])) return true;
  const { numeric } = describeBody(lines);
  const words = numeric.filter((column) => isWord(line.cells[column])).length;
  return words > Math.max(1, numeric.length / 2) && !line.cells.some((cell) => isNumber(cell));
}
