// Writing per-area tables to files, with no reader behind it.
export type { AreaColumn, AreaMap, AreaTable } from '../exports/area-table.ts';
export { toCsv } from '../exports/csv.ts';
export { toGeoJson, toJson } from '../exports/json.ts';
