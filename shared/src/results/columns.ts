import type { AreaColumn } from '../exports/area-table.ts';

/** The columns whose values exist, each named with a prefix. */
export function columnsOf(
  prefix: string,
  lists: Record<string, AreaColumn['values'] | undefined>,
): AreaColumn[] {
  return Object.entries(lists).flatMap(([name, values]) => (values ? [{ name: prefix + name, values }] : []));
}
