import Papa from 'papaparse';
import { checkLimit, type Limits } from '../../contract/limits.ts';
import { brokenQuotes } from './messages.ts';
import { readNumber } from './number-cell.ts';

const SEPARATORS = ['\t', ';', '|', ','];
const SAMPLE_CHARACTERS = 100_000;
const SAMPLE_ROWS = 60;

/** Splits a line at runs of blanks, keeping quoted text whole. */
export function splitAtBlanks(line: string): string[] {
  return (line.match(/"[^"]*"|\S+/g) ?? []).map((field) => field.replace(/^"(.*)"$/, '$1'));
}

/** The right separator leaves numbers and plain words; a wrong one leaves the right one inside cells. */
function tidiness(sample: string, separator: string): number {
  const { data } = Papa.parse<string[]>(sample, {
    delimiter: separator,
    newline: '\n',
    preview: SAMPLE_ROWS,
  });
  const isTidy = (cell: string): boolean => !/[\t;|,]/.test(cell.trim()) || !!readNumber(cell.trim());
  const cells = data.filter((row) => row.length > 1).flat();
  return cells.reduce((score, cell) => score + (isTidy(cell) ? 1 : -0.5), 0);
}

function detectSeparator(text: string): string {
  const sample = text.slice(0, SAMPLE_CHARACTERS);
  const lines = sample.split('\n', SAMPLE_ROWS).filter((line) => line.trim() !== '');
  const present = SEPARATORS.filter((separator) => lines.some((line) => line.includes(separator)));
  const usual = present.filter(
    (separator) => lines.filter((line) => line.includes(separator)).length > lines.length / 3,
  );
  if (usual.length === 1) return usual[0];
  if (present.length === 0) {
    const widths = new Set(lines.map((line) => splitAtBlanks(line).length));
    return widths.size === 1 ? ' ' : ',';
  }
  const candidates = usual.length > 0 ? usual : present;
  const scores = candidates.map((separator) => tidiness(sample, separator));
  return candidates[scores.indexOf(Math.max(...scores))];
}

function occurrences(text: string, character: string, most: number): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0 && count <= most; at = text.indexOf(character, at + 1))
    count++;
  return count;
}

/** Splits CSV text into the rows that a spreadsheet would show, empty ones included. */
export function parseDelimited(
  source: string,
  limits: Limits,
  chosen?: string,
): { grid: string[][]; separator: string } {
  checkLimit('fileBytes', source.length, limits);
  let text = source.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n');
  // MS-DOS programs end a file with Ctrl-Z.
  if (text.endsWith('\x1a')) text = text.slice(0, -1);
  // Excel takes this line as an instruction, and does not show it as a row.
  const declared = /^"?sep=(.)"?[,;\t]*\n/i.exec(text);
  if (declared) text = text.slice(declared[0].length);
  const separator = chosen ?? declared?.[1] ?? detectSeparator(text);
  checkLimit('rows', occurrences(text, '\n', limits.rows + 1) - 1, limits);
  if (separator === ' ') {
    checkLimit('cells', text.length / 8, limits);
    return { grid: text.split('\n').map(splitAtBlanks), separator };
  }
  checkLimit('cells', occurrences(text, separator, limits.cells), limits);
  const { data, errors } = Papa.parse<string[]>(text, { delimiter: separator, newline: '\n' });
  const broken = errors.find(({ type }) => type === 'Quotes');
  if (broken) throw brokenQuotes((broken.row ?? 0) + 1);
  return { grid: data, separator };
}
