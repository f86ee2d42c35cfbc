import { areasRequestSchema, areasShape, type AreasRequest } from '../contract/areas.ts';
import type { Notice } from '../contract/notices.ts';
import { parseRequest } from '../contract/parse-request.ts';
import type { ColumnNeed } from './areas.ts';
import { findProblems } from './cell-rules.ts';
import { readInputs, type Inputs } from './inputs.ts';
import { guessRoles, profileColumn, type ColumnProfile, type Roles } from './roles.ts';
import { columnWarnings } from './select.ts';
import type { Cell } from './table/cells.ts';

export interface Preview {
  columns: ColumnProfile[];
  rowCount: number;
  /** The first rows, then the first rows that have a problem. */
  rows: { row: number; id: string; cells: Cell[] }[];
  /** An error stops the analysis; a warning leaves its row out. Errors come first. */
  problems: (Notice & { column: string; row: number; severity: 'error' | 'warning' })[];
  problemCount: number;
  roles: Roles;
  warnings: Notice[];
}

const MOST_PROBLEMS = 1000;

/** Reads the areas of any operation's request, whatever state its other options are in. */
export function inspect(request: AreasRequest): Promise<Inputs> {
  const own = Object.entries(request).filter(([key]) => Object.hasOwn(areasShape, key));
  return readInputs(parseRequest(areasRequestSchema, Object.fromEntries(own)));
}

/** The table as it was understood, with every cell that would trouble an analysis with these needs. */
export async function previewTable(
  request: AreasRequest,
  needs: ColumnNeed[] = [],
  { rows = 100, repeatedIds = false } = {},
): Promise<Preview> {
  const inputs = await inspect(request);
  const { table, identity } = inputs;
  const found = findProblems(table, identity, needs, repeatedIds);
  const byCell = new Map(
    found.map((problem) => [problem.position * table.columns.length + problem.column, problem]),
  );
  const listed = [...byCell.values()]
    .sort((a, b) => Number(b.effect === 'fault') - Number(a.effect === 'fault') || a.position - b.position)
    .slice(0, MOST_PROBLEMS);
  const shown = new Set([
    ...identity.ids.slice(0, rows).keys(),
    ...listed.slice(0, rows).map(({ position }) => position),
  ]);
  return {
    columns: table.columns.map((_, column) => profileColumn(table, column)),
    rowCount: table.size,
    rows: [...shown]
      .sort((a, b) => a - b)
      .map((position) => ({
        row: table.rowOf(position),
        id: identity.ids[position],
        cells: table.columns.map((_, column) => table.cell(column, position)),
      })),
    problems: listed.map(({ describe, effect, column, position }) => ({
      ...describe(),
      column: table.columns[column],
      row: table.rowOf(position),
      severity: effect === 'fault' ? 'error' : 'warning',
    })),
    problemCount: byCell.size,
    roles: guessRoles(table, identity),
    warnings: [...inputs.warnings, ...columnWarnings(inputs, needs)],
  };
}
