import type { Notice } from '../contract/notices.ts';
import type { ColumnNeed } from './areas.ts';
import type { Identity } from './identity.ts';
import { groupBy } from './group-by.ts';
import * as messages from './messages.ts';
import { isAbsent } from './table/cells.ts';
import type { Spot } from './table/messages.ts';
import type { Table } from './table/table.ts';

/** A cell that stops an analysis (`fault`), or that leaves its row out. */
export interface CellProblem {
  effect: 'fault' | 'missing' | 'unexposed';
  position: number;
  column: number;
  describe(): Notice;
}

/** Whether a need is met by reading its column as numbers. */
export function wantsNumbers(table: Table, { kind, column }: ColumnNeed): boolean {
  return kind === 'predictor' ? table.isNumeric(table.find(column)) : kind !== 'text';
}

class Inspection {
  readonly problems: CellProblem[] = [];
  readonly #table: Table;

  constructor(table: Table) {
    this.#table = table;
  }

  #add(
    effect: CellProblem['effect'],
    column: number,
    position: number,
    describe: (spot: Spot) => Notice,
  ): void {
    this.problems.push({
      effect,
      column,
      position,
      describe: () => describe(this.#table.spot(column, position)),
    });
  }

  ids(column: number, ids: string[], mayRepeat: boolean): void {
    ids.forEach((id, position) => {
      if (id === '') this.#add('missing', column, position, messages.missingCell);
    });
    if (mayRepeat || new Set(ids).size === ids.length) return;
    const repeats = [...groupBy(ids.keys(), (position) => ids[position])].filter(
      ([id, { length }]) => id !== '' && length > 1,
    );
    const repeated = repeats.map(([id]) => id);
    for (const [, [first, ...rest]] of repeats) {
      const describe = (spot: Spot): Notice => messages.repeatedIds(spot, this.#table.rowOf(first), repeated);
      for (const position of rest) this.#add('fault', column, position, describe);
    }
  }

  texts(column: number): void {
    this.#table.cells(column).forEach((cell, position) => {
      if (isAbsent(cell)) this.#add('missing', column, position, messages.missingCell);
    });
  }

  numbers(column: number): Float64Array {
    const { values, faults } = this.#table.numbers(column);
    values.forEach((value, position) => {
      if (!Number.isNaN(value)) return;
      const fault = faults.get(position);
      this.#add(fault ? 'fault' : 'missing', column, position, fault ?? messages.missingCell);
    });
    return values;
  }

  counts(column: number, exposure?: number): void {
    const counts = this.numbers(column);
    counts.forEach((count, position) => {
      if (count < 0 || !(Number.isSafeInteger(count) || Number.isNaN(count)))
        this.#add('fault', column, position, messages.notACount);
    });
    if (exposure === undefined) return;
    this.numbers(exposure).forEach((value, position) => {
      const count = counts[position];
      if (value < 0) this.#add('fault', exposure, position, messages.negativeExposure);
      else if (value === 0 && count > 0)
        this.#add('fault', exposure, position, (spot) => messages.casesWithoutExposure(spot, count));
      else if (value === 0) this.#add('unexposed', exposure, position, messages.emptyExposure);
    });
  }
}

/** Every cell that breaks a rule of the needs, column by column. */
export function findProblems(
  table: Table,
  { idColumn, ids }: Identity,
  needs: ColumnNeed[],
  repeatedIds = false,
): CellProblem[] {
  const inspection = new Inspection(table);
  for (const need of needs) {
    const column = table.find(need.column);
    if (need.kind === 'count')
      inspection.counts(column, need.exposure === undefined ? undefined : table.find(need.exposure));
    else if (wantsNumbers(table, need)) inspection.numbers(column);
    else inspection.texts(column);
  }
  if (idColumn !== undefined) inspection.ids(idColumn, ids, repeatedIds);
  return inspection.problems;
}

const MISSING_CODES = [-99, -999, -9999, 999, 9999, 99999];

/** Warns of a stand-in for "missing", such as −999, that lies far outside the column's other values. */
export function suspectCodes(table: Table, column: number): Notice[] {
  const { values } = table.numbers(column);
  const position = values.findIndex((value) => MISSING_CODES.includes(value));
  if (position < 0) return [];
  const code = values[position];
  const others = values.filter((value) => value !== code && !Number.isNaN(value));
  const isFar = others.every((value) => Math.abs(value) < Math.abs(code) / 5 || (code < 0 && value >= 0));
  return isFar && others.length > 0 ? [messages.missingCode(table.spot(column, position))] : [];
}

/**
 * A spreadsheet in another locale opens 6.350 as 6.35 and 1.364 as a fraction, but leaves 542 whole. Real
 * measures to three decimals are seldom whole, and hardly ever just where they are largest.
 */
export function suspectThousands(table: Table, column: number): Notice[] {
  const { values } = table.numbers(column);
  if (values.some((value) => value < 0 || value >= 1000)) return [];
  const hasDecimals = (value: number, most: number): boolean => Number(value.toFixed(most)) === value;
  const fractions = values.filter((value) => value % 1 > 0).sort();
  const hundreds = values.filter((value) => value >= 100 && Number.isInteger(value));
  const looksGrouped =
    fractions.length >= 3 &&
    fractions.every((value) => value > 1 && hasDecimals(value, 3)) &&
    fractions.filter((value) => !hasDecimals(value, 2)).length > fractions.length / 2 &&
    hundreds.length > fractions.filter((value) => value >= 100).length;
  const position = values.findIndex((value) => value % 1 > 0);
  return looksGrouped ? [messages.lostThousands(table.spot(column, position))] : [];
}

/** A column's categories, with those that differ only in letter case given their commonest spelling. */
export function readCategories(table: Table, column: number): { texts: string[]; warnings: Notice[] } {
  const texts = table.cells(column).map(String);
  const uses = groupBy(texts, (text) => text);
  const count = (text: string): number => uses.get(text)?.length ?? 0;
  const variants = [...groupBy(uses.keys(), (text) => text.toLowerCase()).values()].filter(
    ({ length }) => length > 1,
  );
  if (variants.length === 0) return { texts, warnings: [] };
  const usual = new Map<string, string>();
  for (const spellings of variants) {
    spellings.sort((a, b) => count(b) - count(a) || (a < b ? 1 : -1));
    for (const spelling of spellings) usual.set(spelling, spellings[0]);
  }
  return {
    texts: texts.map((text) => usual.get(text) ?? text),
    warnings: [messages.mergedSpellings(table.columns[column], variants.flat())],
  };
}
