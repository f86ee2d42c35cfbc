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

function describe(table: Table, column: number) {
  const profile = profileColumn(table, column);
  const values = profile.type === 'text' ? new Float64Array() : table.numbers(column).values;
  const known = values.filter((value) => !Number.isNaN(value));
  const label = spaced(profile.name);
  const [least, most] = [
    known.reduce((a, b) => Math.min(a, b), Infinity),
    known.reduce((a, b) => Math.max(a, b), -Infinity),
  ];
  const isSerial = known.length > 3 && known.every((value, index) => value === known[0] + index);
  return {
    ...profile,
    column,
    values,
    label,
    least,
    most,
    isRate: RATE.test(label),
    isBookkeeping: isSerial || BOOKKEEPING.test(label),
  };
}

type Described = ReturnType<typeof describe>;

/** Of several candidates, the one with the response's year: births74 for deaths74. */
function partnerOf(response: Described | undefined, candidates: Described[]): Described | undefined {
  const digits = (column?: Described): string => column?.label.replace(/\D/g, '') ?? '';
  return candidates.find((column) => digits(column) === digits(response)) ?? candidates.at(0);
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

export function guessRoles(table: Table, { idColumn, nameColumn, ids }: Identity): Roles {
  const location = recogniseLocation(table);
  const taken = [idColumn, nameColumn, ...(location ? coordinateColumns(table, location) : [])];
  const all = [...table.columns.keys()]
    .filter((column) => !taken.includes(column))
    .map((column) => describe(table, column));
  const measures = all.filter(
    ({ type, isBookkeeping, least, most }) => type !== 'text' && !isBookkeeping && most > least,
  );
  const amounts = measures.filter(({ isRate, least }) => !isRate && least >= 0);
  const expecteds = amounts.filter(({ label }) => EXPECTED.test(label));
  const populations = amounts.filter(
    (column) =>
      POPULATION.test(column.label) &&
      column.most > 100 &&
      !expecteds.includes(column) &&
      !CASES.test(column.label),
  );
  const wholes = amounts.filter(
    (column) => column.type === 'count' && ![...expecteds, ...populations].includes(column),
  );
  const named = wholes.filter(({ label }) => CASES.test(label));
  const counts = [...named, ...wholes.filter((column) => !named.includes(column) && column.most > 1)];
  const response = named.at(0) ?? counts.toSorted((a, b) => a.most - b.most).at(0);
  // With no name to go by, a population is a whole number far above the count in every row.
  const dwarfs = (column: Described): boolean =>
    response !== undefined &&
    column.least >= 100 &&
    !column.values.some((value, row) => value < 10 * response.values[row]);
  const population =
    partnerOf(response, populations) ?? counts.find((column) => !named.includes(column) && dwarfs(column));
  const expected = partnerOf(response, expecteds);
  const strata = findStrata(
    table,
    ids,
    all.filter((column) => ![response, population, expected].includes(column)),
  );

  const digits = (label = ''): string | undefined => /\d{2,}$/.exec(label)?.[0];
  const periods = new Set(
    named.map(({ label }) => digits(label)).filter((period) => period && period !== digits(response?.label)),
  );
  const used = [response, population, ...named, ...expecteds, ...populations];
  const isPredictor = (column: Described): boolean =>
    !used.includes(column) &&
    !strata.includes(column.name) &&
    !periods.has(digits(column.label)) &&
    !EXPECTED.test(column.label) &&
    !CASES.test(column.label);
  const roles: Roles = {
    id: table.columns[idColumn ?? -1],
    name: table.columns[nameColumn ?? -1],
    location,
    response: response?.name,
    counts: [...new Set([response ?? [], counts].flat())]
      .filter((column) => column !== population)
      .map(({ name }) => name),
    exposure: (expected ?? population)?.name,
    population: population?.name,
    expected: expected?.name,
    predictors: measures.filter(isPredictor).map(({ name }) => name),
    strata,
  };
  return Object.fromEntries(
    Object.entries(roles).filter(([, value]) => value !== undefined),
  ) as unknown as Roles;
}
