import type { DiagnoseResult } from '../contract/diagnose.ts';
import type { FitResult } from '../contract/fit.ts';
import type { ScanResult } from '../contract/scan.ts';
import type { SmoothResult } from '../contract/smooth.ts';
import type { StudyResult } from '../contract/study.ts';
import type { AreaColumn, AreaMap, AreaTable } from '../exports/area-table.ts';
import { diagnoseColumns, diagnoseTables } from './diagnose.ts';
import { fitColumns, fitTables, goodnessTable } from './fit.ts';
import { coefficientTable } from './global-tables.ts';
import { scanColumns, scanTables } from './scan.ts';
import { smoothColumns, smoothTables } from './smooth.ts';
import { studyColumns, studyTables } from './study.ts';
import type { SummaryTable } from './table.ts';

/** A result, with the operation that gave it. */
export type Outcome =
  | { operation: 'study'; result: StudyResult }
  | { operation: 'fit'; result: FitResult }
  | { operation: 'scan'; result: ScanResult }
  | { operation: 'smooth'; result: SmoothResult }
  | { operation: 'diagnose'; result: DiagnoseResult };

/** Every row of the user's table, as `readMap` gives them. */
type Roster = Pick<AreaMap, 'ids' | 'names'>;

function ownColumns({ operation, result }: Outcome): AreaColumn[] {
  switch (operation) {
    case 'study':
      return studyColumns(result);
    case 'fit':
      return fitColumns(result);
    case 'scan':
      return [{ name: 'observed', values: result.cases }, ...scanColumns(result)];
    case 'smooth':
      return [{ name: 'observed', values: result.areas.direct }, ...smoothColumns(result)];
    case 'diagnose':
      return diagnoseColumns(result);
  }
}

const rosterOf = ({ result }: Outcome): Roster => ({
  ids: result.ids,
  names: 'names' in result ? result.names : result.ids,
});

/** The result as a row for each area. With a roster, the areas that were left out have a row of nulls. */
export function areaTable(outcome: Outcome, { ids, names }: Roster = rosterOf(outcome)): AreaTable {
  const positions = new Map(outcome.result.ids.map((id, position) => [id, position]));
  const order = ids.map((id) => positions.get(id) ?? -1);
  const columns = ownColumns(outcome).map(({ name, values }) => ({
    name,
    values: order.map((position) => values[position] ?? null),
  }));
  const hasNames = names.some((name, area) => name !== ids[area]);
  return { ids, columns: hasNames ? [{ name: 'name', values: names }, ...columns] : columns };
}

/** The result's tables in reading order. A roster gives names to the areas of a fit, which has only ids. */
export function summaryTables(outcome: Outcome, { ids, names }: Roster = rosterOf(outcome)): SummaryTable[] {
  const namesById = new Map(ids.map((id, area) => [id, names[area]]));
  const nameOf = (id: string): string => namesById.get(id) ?? id;
  const { operation, result } = outcome;
  switch (operation) {
    case 'study':
      return studyTables(result, nameOf);
    case 'fit':
      return [...goodnessTable(result), ...fitTables(result, nameOf)];
    case 'scan':
      return scanTables(result);
    case 'smooth':
      return [...smoothTables(result), ...coefficientTable(result.prior, result.settings)];
    case 'diagnose':
      return diagnoseTables(result);
  }
}
