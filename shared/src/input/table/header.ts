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

/** Finds the column names: the words that stand over the numbers. */
export function findHeader(lines: Line[]): Header {
  const { usualCount, numeric } = describeBody(lines);
  const top = lines.slice(0, DEEPEST_HEADER);
  const isFull = (line: Line): boolean => filledCount(line) > usualCount * 0.7;
  const wordsOverNumbers = ({ cells }: Line): number => numeric.filter((at) => isWord(cells[at])).length;
  const figures = ({ cells }: Line): number =>
    numeric.filter((at) => isNumber(cells[at]) && !isYear(cells[at])).length;
  const isHeading = (line: Line): boolean => wordsOverNumbers(line) > 0 && figures(line) === 0;

  const firstFull = Math.max(0, top.findIndex(isFull));
  const firstData = top.findIndex((line) => isFull(line) && figures(line) > 0);
  const candidates = [...top.slice(0, firstData < 0 ? firstFull + 1 : firstData).keys()];
  const headings = candidates.filter((at) => isHeading(top[at]) && filledCount(top[at]) > 1);
  const most = Math.max(...headings.map((at) => filledCount(top[at])));
  const fullest = headings.filter((at) => filledCount(top[at]) === most);
  // Of equally full lines the first has the names and the next their units, unless a gap parts them.
  const standsApart = (at: number): boolean => at === fullest[0] || top[at].row > top[at - 1].row + 1;
  const best = most > usualCount / 2 ? fullest.findLast(standsApart) : undefined;
  if (best === undefined && figures(top[firstFull]) > 0 && wordsOverNumbers(top[firstFull]) === 0) {
    throw noHeader(top[firstFull].row);
  }

  const main = best ?? firstFull;
  const fillsGaps = (other: number): boolean =>
    Math.abs(top[other]?.row - top[main].row) === 1 &&
    filledCount(top[other]) > 1 &&
    top[other].cells.some((cell, column) => cell !== '' && !top[main].cells[column]) &&
    figures(top[other]) === 0;
  const isSubheading = (line: Line): boolean => isHeading(line) || line.cells[0] === '';
  const hasRepeats = new Set(top[main].cells.filter((cell) => cell !== '')).size < filledCount(top[main]);
  const isGrouped =
    hasRepeats && main > 0 && top[main - 1].row + 1 === top[main].row && filledCount(top[main - 1]) > 1;
  const start = isGrouped || fillsGaps(main - 1) ? main - 1 : main;
  const last = start === main && fillsGaps(main + 1) && isSubheading(top[main + 1]) ? main + 1 : main;
  const names = start === last ? top[main].cells.map(String) : combine(top[start].cells, top[last].cells);
  return { names, start, end: last + 1 };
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
