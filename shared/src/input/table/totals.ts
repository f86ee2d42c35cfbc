import type { Cell } from './cells.ts';
import type { Line } from './header.ts';
import { readNumber } from './number-cell.ts';
import type { Survey } from './number-column.ts';

const TOTAL_LABEL =
  /^(?:(?:grand |sub[ -]?)?totals?|jumlah|j u m l a h|jml|gesamt|summe|totaal|totale)(?![\p{L}\d_-])|^(?:sum|all|all areas|overall|average|semua|keseluruhan|rata-rata)\W*$|\b(?:total|jumlah)\)?$/iu;

export function isTotalLabel(cell: Cell): boolean {
  return typeof cell === 'string' && TOTAL_LABEL.test(cell);
}

/** Positions of the lines whose first word calls them a total. */
export function labelledTotals(lines: Line[]): number[] {
  const found: number[] = [];
  const isLabel = (cell: Cell = ''): boolean => /\p{L}/u.test(String(cell)) && !readNumber(cell);
  lines.forEach(({ cells }, position) => {
    // Further right, "total" is more likely a category than a label.
    if (isTotalLabel(cells.slice(0, 3).find(isLabel) ?? '')) found.push(position);
  });
  if (found.length <= Math.max(1, lines.length / 5)) return found;
  // So many can only be subtotals if each stands in the first column; else they are a category.
  return found.filter((position) => isTotalLabel(lines[position].cells.find((cell) => cell !== '') ?? ''));
}

interface Sum {
  position: number;
  /** Whether the match is too exact and too large to be chance. */
  striking: boolean;
}

function findSum(values: Float64Array): Sum | undefined {
  let [position, sum, terms, whole] = [-1, 0, 0, true];
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (value < 0) return undefined;
    if (!(value > 0)) continue;
    sum += value;
    terms++;
    whole &&= Number.isInteger(value);
    if (position < 0 || value > values[position]) position = index;
  }
  const largest = values[position];
  const rounding = whole ? 0 : largest * 1e-4;
  if (terms < 4 || Math.abs(sum - 2 * largest) > rounding) return undefined;
  return { position, striking: whole && (terms > 10 || (terms > 5 && largest >= 100)) };
}

/**
 * The position of a total that goes by another name, such as the province's: it equals the sum of the
 * other rows in two columns, or strikingly so in one if it is the first or last row.
 */
export function unlabelledTotal(surveys: Survey[]): number | undefined {
  const sums = surveys.flatMap(({ values }) => findSum(values['.']) ?? findSum(values[',']) ?? []);
  return sums.find(({ position, striking }) => {
    const atEdge = position === 0 || position === surveys[0].values['.'].length - 1;
    return (striking && atEdge) || sums.filter((other) => other.position === position).length > 1;
  })?.position;
}
