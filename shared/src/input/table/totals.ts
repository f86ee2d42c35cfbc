import type { Cell } from './cells.ts';
import type { Line } from './header.ts';

const TOTAL =
  /^(?:(?:grand |sub[ -]?)?totals?|jumlah|j u m l a h|jml|gesamt|summe|totaal|totale)(?![\p{L}\d_-])|\b(?:total|jumlah)\)?$/iu;
/** These can be codes of areas too, as SUM is Sumatra's. */
const PERHAPS_TOTAL = /^(?:sum|all|all areas|all ages|overall|average|semua|keseluruhan|rata-rata)\W*$/i;

export function isTotalLabel(cell: Cell): boolean {
  return typeof cell === 'string' && (TOTAL.test(cell) || PERHAPS_TOTAL.test(cell));
}

/** Further right, "total" is more likely a category than a label. */
const LABEL_COLUMNS = 3;
const LETTER = /\p{L}/u;

const YEAR = /^(?:tahun |year )?(?:19|20)\d\d$/i;

/** Yearbooks print earlier years' totals under this year's, with the year in place of a name. */
function earlierYears(lines: Line[], total: number): number[] {
  const isYear = ({ cells }: Line): boolean => {
    const [label, ...rest] = cells.filter((cell) => cell !== '').map(String);
    return YEAR.test(label) && !rest.some((cell) => LETTER.test(cell));
  };
  const below = lines.slice(total + 1);
  // Areas may have codes that look like years.
  const areYears = below.every(isYear) && total > 0 && !lines.slice(0, total).some(isYear);
  return areYears ? below.map((_, offset) => total + 1 + offset) : [];
}

/** Positions of the lines whose first word calls them a total, and of earlier years' totals after the last. */
export function labelledTotals(lines: Line[]): number[] {
  const variety: boolean[] = [];
  const holdsNames = (column: number): boolean =>
    (variety[column] ??= new Set(lines.map(({ cells }) => cells[column])).size > lines.length / 2);
  const found: number[] = [];
  lines.forEach(({ cells }, position) => {
    const first = cells.findIndex((cell) => cell !== '');
    let column = first;
    while (column < first + LABEL_COLUMNS - 1 && !LETTER.test(String(cells[column] ?? ''))) column++;
    const label = String(cells[column] ?? '');
    const atEdge = position === 0 || position === lines.length - 1;
    const isCalledTotal =
      TOTAL.test(label) || (atEdge && PERHAPS_TOTAL.test(label) && !/^[A-Z]{3}$/.test(label));
    if (isCalledTotal && (column === first || holdsNames(column))) found.push(position);
  });
  return found.length > 0 ? [...found, ...earlierYears(lines, found[found.length - 1])] : found;
}

interface Amounts {
  values: Float64Array;
  /** The position of the largest value. */
  top: number;
  terms: number;
  whole: boolean;
  /** Whether the largest value is the sum of the rest. */
  addsUp: boolean;
}

function describeAmounts(values: Float64Array): Amounts | undefined {
  let [top, sum, terms, whole] = [-1, 0, 0, true];
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (value < 0) return undefined;
    if (!(value > 0)) continue;
    sum += value;
    terms++;
    whole &&= Number.isInteger(value);
    if (top < 0 || value > values[top]) top = index;
  }
  if (terms < 4) return undefined;
  const rounding = whole ? 0 : values[top] * 1e-4;
  return { values, top, terms, whole, addsUp: Math.abs(sum - 2 * values[top]) <= rounding };
}

/** The rows that head blocks which add up to them, if such blocks make up the whole of `order`. */
function blockHeads(values: Float64Array, order: number[]): number[] {
  const heads: number[] = [];
  let remainder = 0;
  for (const position of order) {
    const value = values[position] || 0;
    if (remainder === 0 && value > 0) {
      heads.push(position);
      remainder = value;
    } else remainder -= value;
    if (remainder < 0) return [];
  }
  return remainder === 0 && heads.length > 1 && heads.length <= order.length / 3 ? heads : [];
}

/** Provinces above or below their districts, with or without the country at either end. */
function subtotals({ values, top }: Amounts): number[] {
  const rows = values.length;
  const isEdge = top === 0 || top === rows - 1;
  const all = Array.from(values, (_, position) => position);
  for (const order of isEdge ? [all, all.filter((position) => position !== top)] : [all]) {
    for (const heads of [blockHeads(values, order), blockHeads(values, order.toReversed())]) {
      // A few repeated values, as in made-up data, can form blocks by chance.
      if (heads.length === 0 || new Set(values).size < Math.max(6, rows / 2)) continue;
      if (order === all) return heads;
      if (heads.reduce((sum, head) => sum + values[head], 0) === values[top]) return [top, ...heads];
    }
  }
  return [];
}

/** Sums below these are too often met by chance, in two columns and in one. */
const LEAST_SUM = { twice: 20, once: 100 };

/** The row in the table's second half that is the sum of all above it, then the later rows on its scale. */
function closingRows({ values }: Amounts): number[] {
  let [sum, terms, largest] = [0, 0, 0];
  for (const [position, value] of values.entries()) {
    if (value === sum && sum >= LEAST_SUM.twice && terms >= 4 && position >= values.length / 2) {
      const isOnScale = (row: number): boolean => values[row] > Math.max(largest, sum / 2);
      return [position, ...[...values.keys()].filter((row) => row > position && isOnScale(row))];
    }
    if (!(value > 0)) continue;
    sum += value;
    terms++;
    largest = Math.max(largest, value);
  }
  return [];
}

/** A total that is not the last row, as the country's or earlier years' totals follow it. */
function followedTotal(amounts: Amounts[]): { certain: number[]; doubtful?: number } {
  const found = amounts.map((column) => ({ values: column.values, rows: closingRows(column) }));
  const large = found.filter(({ values, rows }) => values[rows[0]] >= LEAST_SUM.once);
  if (large.length === 0) return { certain: [] };
  const [total] = large[0].rows;
  const agreeing = found.filter(({ rows }) => rows[0] === total);
  if (agreeing.length < 2) return { certain: [], doubtful: total };
  return { certain: [...new Set(agreeing.flatMap(({ rows }) => rows))] };
}

/**
 * Finds totals that go by another name, such as the province's, from the values of the numeric columns.
 * A row is `doubtful` if it is the sum of one column while another shows it as an ordinary area.
 */
export function unlabelledTotals(columns: Float64Array[]): { certain: number[]; doubtful?: number } {
  const amounts = columns.flatMap((values) => describeAmounts(values) ?? []);
  const large = amounts.filter(({ values, top, whole }) => whole && values[top] >= LEAST_SUM.once);
  // A column with suppressed cells cannot add up, so it speaks against a row only if another is larger.
  const isOrdinary = (row: number): boolean =>
    large.some(
      ({ values, top, addsUp }) => values[row] > 0 && (top !== row || !(addsUp || values.includes(NaN))),
    );
  const sums = amounts.filter(({ addsUp, values, top }) => addsUp && values[top] >= LEAST_SUM.twice);
  let doubtful: number | undefined;
  for (const { values, top, terms, whole } of sums) {
    const isLarge = values[top] >= LEAST_SUM.once;
    const isTwice = amounts.filter((other) => other.addsUp && other.top === top).length > 1;
    if (isTwice && (isLarge || !isOrdinary(top))) return { certain: [top] };
    if (!isTwice && (!whole || terms < (isLarge ? 5 : 11))) continue;
    if ((top === 0 || top === values.length - 1) && !isOrdinary(top)) return { certain: [top] };
    doubtful = top;
  }
  const heads = large.map(subtotals).find(({ length }) => length > 0);
  return heads || doubtful !== undefined ? { certain: heads ?? [], doubtful } : followedTotal(amounts);
}
