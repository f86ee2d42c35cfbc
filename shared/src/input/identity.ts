import { fold, isAbsent } from './table/cells.ts';
import type { Table } from './table/table.ts';

/** Which area each of a table's rows belongs to. */
export interface Identity {
  /** Absent where the rows are merely numbered. */
  idColumn?: number;
  nameColumn?: number;
  /** '' where the row has none. */
  ids: string[];
  names: string[];
  /** The columns that might match the boundaries, likeliest first. */
  joinColumns: number[];
}

const PLAIN_ID = /^(?:id|kode|code|areaid|geoid|fips)$/;
const ID_NAME =
  /^(?:kode|code|kd|geoid|fips|iso|nuts|pcode|id(?:kab|kec|wil|desa|prov|area))|(?:code|fips|geoid|kode)$/;
const ID_WORD = /(?:^|[ _.])id(?:$|[ _.])/i;
const AREA_NAME =
  /^(?:name|nama|nm|wadm|namobj)|name$|^(?:area|district|county|region|regency|city|municipality|province|state|tract|village|ward|location|place|wilayah|daerah|lokasi|kab|kota|kabkota?|kabupaten|kabupatenkota|kotakabupaten|kec|kecamatan|kelurahan|desa|desakelurahan|provinsi|puskesmas)$/;

/** How many of a table's first columns are tried as ids when no name gives one away. */
const LEADING_COLUMNS = 3;

export function identify(table: Table, wanted?: string): Identity {
  const { columns } = table;
  const textsOf = (column: number): string[] => table.cells(column).map(String);
  const distinctCounts: number[] = [];
  const distinct = (column: number): number => (distinctCounts[column] ??= new Set(textsOf(column)).size);
  const isUnique = (column: number): boolean => {
    const texts = textsOf(column).filter((text) => text !== '');
    return texts.length > table.size / 2 && new Set(texts).size === texts.length;
  };
  const named = (test: (name: string) => boolean): number[] =>
    [...columns.keys()].filter((at) => test(columns[at]));
  const plain = named((name) => PLAIN_ID.test(fold(name)));
  const codes = named((name) => ID_NAME.test(fold(name)) || ID_WORD.test(name));
  const places = named((name) => AREA_NAME.test(fold(name))).filter((column) => !table.isNumeric(column));
  const words = [...columns.slice(0, LEADING_COLUMNS).keys()].filter((column) => !table.isNumeric(column));
  // The finest level has the most names: the district, not its province.
  const finest = places.sort((a, b) => distinct(b) - distinct(a)).at(0);

  // Where a column that is plainly the id repeats, that is a fault to report, not a reason to pass it over.
  const mostlyUnique = (column: number): boolean => distinct(column) > table.size * 0.8;
  const idColumn =
    wanted === undefined
      ? (plain.find(isUnique) ??
        plain.find(mostlyUnique) ??
        [...codes, ...places, ...words].find(isUnique) ??
        plain.at(0) ??
        [...codes, ...places].find(mostlyUnique))
      : table.find(wanted);
  const ids =
    idColumn === undefined
      ? Array.from({ length: table.size }, (_, position) => String(position + 1))
      : // "NA" is Namibia's code.
        textsOf(idColumn).map((id) => (id !== 'NA' && isAbsent(id) ? '' : id));
  // A program that held whole-number codes as floats writes 3501.0.
  if (ids.every((id) => /^\d+\.0$|^$/.test(id)))
    ids.forEach((id, position) => (ids[position] = id.slice(0, -2)));
  const isFine = finest !== undefined && distinct(finest) > new Set(ids).size / 2;
  const nameColumn = isFine
    ? finest
    : words.find((column) => column !== idColumn && table.size > 9 && isUnique(column));
  const names =
    nameColumn === undefined ? ids : textsOf(nameColumn).map((name, position) => name || ids[position]);
  const joinColumns = [...new Set([idColumn, nameColumn, ...plain, ...codes])].filter(
    (column) => column !== undefined,
  );
  return { idColumn, nameColumn, ids, names, joinColumns };
}
