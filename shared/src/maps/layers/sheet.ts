import type { AreaTable } from '../../exports/area-table.ts';
import type { Values } from '../model.ts';

/** The user's table, with a row for every area on the map. */
export type Sheet = AreaTable;

/** Like the table reader, this forgives letter case, spaces and underscores. */
export function columnNamed(sheet: Sheet, name: string): Sheet['columns'][number] | undefined {
  const loosen = (text: string): string => text.toLowerCase().replace(/[\s_]/g, '');
  return (
    sheet.columns.find((column) => column.name === name) ??
    sheet.columns.find((column) => loosen(column.name) === loosen(name))
  );
}

export function numbersIn(sheet: Sheet, name: string | undefined): Values | undefined {
  const column = name === undefined ? undefined : columnNamed(sheet, name);
  return column?.values.map((value) => (typeof value === 'number' ? value : null));
}

export type Spread = <Item>(list: readonly Item[]) => (Item | null)[];

/** Lays a result's per-area lists out over the sheet's rows. Rows that the analysis left out get null. */
export function spreadOver(sheet: Sheet, ids: string[]): Spread {
  const positions = new Map(ids.map((id, position) => [id, position]));
  const found = sheet.ids.map((id) => positions.get(id));
  return (list) => found.map((position) => (position === undefined ? null : list[position]));
}
