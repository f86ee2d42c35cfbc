import type { Identity } from './identity.ts';
import { coordinateColumns, recogniseLocation, type Location } from './location.ts';
import { isAbsent } from './table/cells.ts';
import type { Table } from './table/table.ts';

/** What each column is likely for, judged from its name (English or Indonesian) and its values. */
export interface Roles {
  id?: string;
  name?: string;
  location?: Location;
  /** The likeliest of `counts`. */
  response?: string;
  /** Columns that could be counts of cases, likeliest first. */
  counts: string[];
  /** The expected count if there is one, else the population. */
  exposure?: string;
  population?: string;
  expected?: string;
  predictors: string[];
  /** Where ids repeat, the columns that tell an area's rows apart. */
  strata: string[];
}

const words = (list: string): RegExp => new RegExp(`(?:^| )(?:${list.trim().split(/\s+/).join('|')})(?: |$)`);

const CASES =
  words(`cases? deaths? counts? observed obs events? homicides? admissions? patients? y kasus kematian
  meninggal penderita pasien kejadian kesakitan dbd dengue malaria tb tbc kusta diare pneumonia campak difteri hiv sids?`);
const EXPECTED = words('expected expect exp e harapan ekspektasi');
const POPULATION = words(
  'population pop births? bir persons? residents inhabitants exposure risk penduduk pddk populasi kelahiran lahir jiwa',
);
const RATE =
  words(`rates? ratio per percent percentage pct share density incidence prevalence above below index
  persen persentase rasio kepadatan angka laju insidens prevalensi proporsi indeks miskin %`);
const BOOKKEEPING = words('no nomor id kode code fid objectid fips year tahun shape unnamed column');

/** "JumlahKasus2013" becomes "jumlah kasus 2013". */
const spaced = (name: string): string =>
  (
    name
      .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
      .toLowerCase()
      .match(/\p{L}+|\d+|%/gu) ?? []
  ).join(' ');

const MOST_LEVELS = 50;

export interface ColumnProfile {
  name: string;
  type: 'count' | 'number' | 'text';
  missing: number;
  /** A text column's categories, in order of appearance, if it has few. */
  levels?: string[];
}

export function profileColumn(table: Table, column: number): ColumnProfile {
  const name = table.columns[column];
  if (table.isNumeric(column)) {
    const known = table.numbers(column).values.filter((value) => !Number.isNaN(value));
    const isCount = known.length > 0 && known.every((value) => Number.isInteger(value) && value >= 0);
    return { name, type: isCount ? 'count' : 'number', missing: table.size - known.length };
  }
  const known = table.cells(column).filter((cell) => !isAbsent(cell));
  const levels = [...new Set(known.map(String))];
  return {
    name,
    type: 'text',
    missing: table.size - known.length,
    ...(levels.length <= MOST_LEVELS && { levels }),
  };
}

interface Described extends ColumnProfile {
  column: number;
  values: Float64Array;
  label: string;
  least: number;
  most: number;
  isBookkeeping: boolean;
}

function describe(table: Table, column: number): Described {
  const profile = profileColumn(table, column);
  const values = profile.type === 'text' ? new Float64Array() : table.numbers(column).values;
  const known = values.filter((value) => !Number.isNaN(value));
  const label = spaced(profile.name);
  const least = known.reduce((a, b) => Math.min(a, b), Infinity);
  const most = known.reduce((a, b) => Math.max(a, b), -Infinity);
  const isSerial = known.length > 3 && known.every((value, index) => value === known[0] + index);
  return {
    ...profile,
    column,
    values,
    label,
    least,
    most,
    isBookkeeping: isSerial || BOOKKEEPING.test(label),
  };
}

const periodOf = (column?: Described): string | undefined => /\d{2,}$/.exec(column?.label ?? '')?.[0];

/** Of several candidates, the one with the response's year: births74 for deaths74. */
function partnerOf(response: Described | undefined, candidates: Described[]): Described | undefined {
  return candidates.find((column) => periodOf(column) === periodOf(response)) ?? candidates.at(0);
}

function findStrata(table: Table, ids: string[], columns: Described[]): string[] {
  const areas = new Set(ids).size;
  if (areas > ids.length / 2) return [];
  return columns
    .filter(({ column }) => {
      const cells = table.cells(column);
      const levels = new Set(cells).size;
      const pairs = new Set(cells.map((cell, position) => `${cell}\n${ids[position]}`)).size;
      // A stratum's levels recur in nearly every area.
      return levels > 1 && levels <= MOST_LEVELS && pairs > 0.7 * levels * areas;
    })
    .map(({ name }) => name);
}

interface Amounts {
  /** Likeliest first. */
  counts: Described[];
  population?: Described;
  expected?: Described;
}

/** A few mistyped cells must not hide the cases: the guess would pass to another column, with no word of them. */
function isNamedCount({ label, values }: Described): boolean {
  const faults = values.filter((value) => value < 0 || value % 1 > 0).length;
  return CASES.test(label) && faults <= Math.max(1, values.length / 10);
}

function findAmounts(measures: Described[]): Amounts {
  const amounts = measures.filter(
    (column) => !RATE.test(column.label) && (column.least >= 0 || isNamedCount(column)),
  );
  const expecteds = amounts.filter(({ label }) => EXPECTED.test(label));
  const others = amounts.filter((column) => !expecteds.includes(column));
  const populations = others.filter(
    ({ label, most }) => POPULATION.test(label) && !CASES.test(label) && most > 100,
  );
  const wholes = others.filter(
    (column) => (column.type === 'count' || isNamedCount(column)) && !populations.includes(column),
  );
  const named = wholes.filter(({ label }) => CASES.test(label));
  const unnamed = wholes
    .filter((column) => !named.includes(column) && column.most > 1)
    .sort((a, b) => a.most - b.most);
  const response = named.at(0) ?? unnamed.at(0);
  // With no name to go by, a population is a whole number far above the count in every row.
  const dwarfs = ({ least, values }: Described): boolean =>
    response !== undefined && least >= 100 && !values.some((value, row) => value < 10 * response.values[row]);
  const population = partnerOf(response, populations) ?? unnamed.find(dwarfs);
  const counts = [...named, ...unnamed].filter((column) => column !== population);
  return { counts, population, expected: partnerOf(response, expecteds) };
}

export function guessRoles(table: Table, { idColumn, nameColumn, ids }: Identity): Roles {
  const location = recogniseLocation(table);
  const taken = [idColumn, nameColumn, ...(location ? coordinateColumns(table, location) : [])];
  const all = [...table.columns.keys()]
    .filter((column) => !taken.includes(column))
    .map((column) => describe(table, column));
  const measures = all.filter(({ isBookkeeping, least, most }) => !isBookkeeping && most > least);
  const { counts, population, expected } = findAmounts(measures);
  const response = counts.at(0);
  const spare = all.filter((column) => ![response, population, expected].includes(column));
  const strata = findStrata(table, ids, spare);
  // Other outcomes, their denominators and whatever was measured in their years explain nothing.
  const otherPeriods = new Set(counts.filter(({ label }) => CASES.test(label)).map(periodOf));
  for (const period of [undefined, periodOf(response)]) otherPeriods.delete(period);
  const isOutcome = (column: Described): boolean =>
    CASES.test(column.label) || EXPECTED.test(column.label) || otherPeriods.has(periodOf(column));
  const predictors = spare.filter((column) => measures.includes(column) && !isOutcome(column));
  return {
    id: table.columns[idColumn ?? -1],
    name: table.columns[nameColumn ?? -1],
    location,
    response: response?.name,
    counts: counts.map(({ name }) => name),
    exposure: (expected ?? population)?.name,
    population: population?.name,
    expected: expected?.name,
    predictors: predictors.map(({ name }) => name).filter((name) => !strata.includes(name)),
    strata,
  };
}
