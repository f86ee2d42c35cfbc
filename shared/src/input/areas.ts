import type { AreasSettings } from '../contract/areas.ts';
import type { Notice } from '../contract/notices.ts';
import type { Places } from '../geography/places.ts';

/** A column that an operation needs, and the rule that its cells must meet. */
export type ColumnNeed =
  /** Whole numbers from 0. A row of zero exposure is left out, or refused if it has cases. */
  | { kind: 'count'; column: string; exposure?: string }
  | { kind: 'number'; column: string }
  | { kind: 'text'; column: string }
  /** Numbers or categories, whichever the column holds. Numbers with a stray word are refused. */
  | { kind: 'predictor'; column: string };

export interface SelectOptions {
  located: boolean;
  /** Allows several rows per id, one per stratum. An area that lacks a value in any row is left out whole. */
  repeatedIds?: boolean;
}

/** A request's table, read and joined to its boundaries. */
export interface AreaSource {
  /** Keeps the rows that have every needed value, and a location too where `located` is set. */
  select(needs: ColumnNeed[], options: SelectOptions): Areas;
  isNumeric(column: string): boolean;
}

/** The rows that an analysis uses, in the data's order. */
export interface Areas {
  readonly ids: string[];
  /** What to call each area in a sentence: its name where the table has one, else its id. */
  readonly names: string[];
  /** Each area's row number, as a spreadsheet shows it. */
  readonly rows: number[];
  /** Grows as `places` and `adjacency` are first called, so read it last. */
  readonly warnings: Notice[];
  readonly settings: AreasSettings;
  isNumeric(column: string): boolean;
  numbers(column: string): Float64Array;
  texts(column: string): string[];
  hasPlaces(): boolean;
  /** Refuses where the request gives no way to locate the areas. */
  places(): Places;
  hasAdjacency(): boolean;
  /** For each area, the positions of its neighbours, ascending and mutual. */
  adjacency(): number[][];
  /** One entry per id, with the values of its first row, and for each row here its position there. */
  collapse(): { areas: Areas; areaOfRow: Int32Array };
}
