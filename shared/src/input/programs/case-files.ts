import type { Notice } from '../../contract/notices.ts';
import { missingCompanion } from '../files/messages.ts';
import { groupBy } from '../group-by.ts';
import type { Location } from '../location.ts';
import * as messages from './messages.ts';
import { byId, numberAt, withoutHeader, type Entry } from './records.ts';

type Row = Record<string, string | number | null>;

/** The table that a scan program's files add up to. */
export interface CaseTable {
  rows: Row[];
  location: Location;
  strata: string[];
}

/** Each file's entries, by extension. */
export type CaseFiles = Partial<
  Record<'cas' | 'coo' | 'geo' | 'pop' | 'ctl', { name: string; entries: Entry[] }>
>;

const orNull = (value: number): number | null => (Number.isNaN(value) ? null : value);
const sum = (values: number[]): number => values.reduce((total, value) => total + (value || 0), 0);

function checkWidths(entries: Entry[], least: number, most = Infinity): Entry[] {
  const wrong = entries.find(({ fields }) => fields.length < least || fields.length > most);
  if (wrong) throw messages.fieldCount(wrong, least);
  return entries;
}

function amountAt(entry: Entry, index: number): number {
  const value = numberAt(entry, index);
  if (value < 0) throw messages.negativeField(entry);
  return value;
}

/** The widest span of latitude that is likelier a country than a map in kilometres. */
const TALLEST_COUNTRY = 60;

/** The files do not say whether they hold latitude and longitude or x and y, so the values must. */
function readPlaces(
  name: string,
  entries: Entry[],
  warnings: Notice[],
): { location: Location; places: Map<string, Row> } {
  const pairs = [...byId(checkWidths(entries, 3, 3))].map(([id, entry]) => ({
    id,
    first: numberAt(entry, 1),
    second: numberAt(entry, 2),
  }));
  const firsts = pairs
    .map(({ first }) => first)
    .filter(Number.isFinite)
    .sort((a, b) => a - b);
  const fits = !pairs.some(({ first, second }) => Math.abs(first) > 90 || Math.abs(second) > 180);
  const geographic = fits && firsts[firsts.length - 1] - firsts[0] < TALLEST_COUNTRY;
  if (!pairs.some(({ first, second }) => Math.max(Math.abs(first), Math.abs(second)) > 180))
    warnings.push(messages.assumedCoordinates(name, geographic));
  const [one, other] = geographic ? ['lat', 'lon'] : ['x', 'y'];
  return {
    location: geographic ? { lon: 'lon', lat: 'lat' } : { x: 'x', y: 'y' },
    places: new Map(
      pairs.map(({ id, first, second }) => [id, { [one]: orNull(first), [other]: orNull(second) }]),
    ),
  };
}

/** The third field is an expected count if it adds up to about the cases, and else a population. */
function flexScanRows(entries: Entry[], places: Map<string, Row>): Row[] {
  const lines = byId(checkWidths(entries, 3, 3));
  const total = (index: number): number => sum([...lines.values()].map((entry) => numberAt(entry, index)));
  const hasFractions = entries.some((entry) => numberAt(entry, 2) % 1 > 0);
  const denominator = total(2) <= total(1) * (hasFractions ? 5 : 1.1) ? 'expected' : 'population';
  return [...new Set([...lines.keys(), ...places.keys()])].map((id) => {
    const entry = lines.get(id);
    const at = (index: number): number | null => (entry ? orNull(numberAt(entry, index)) : null);
    return { id, ...places.get(id), cases: at(1), [denominator]: at(2) };
  });
}

/** Adds up the lines of each area and stratum. An area with no line has no cases: the format omits zeros. */
function satScanRows(
  { cas, pop, ctl }: CaseFiles,
  places: Map<string, Row>,
  strata: string[],
  warnings: Notice[],
): Row[] {
  const stratumOf = ({ fields }: Entry): string =>
    JSON.stringify(fields.slice(fields.length - strata.length));
  const byArea = (entries: Entry[] = []): Map<string, Entry[]> => groupBy(entries, ({ fields }) => fields[0]);
  const cases = byArea(checkWidths(cas?.entries ?? [], 2 + strata.length));
  const controls = byArea(checkWidths(ctl?.entries ?? [], 2));
  const people = byArea(checkWidths(pop?.entries ?? [], 3 + strata.length, 3 + strata.length));
  const timesOf = (entries: Entry[]): string[] => [...new Set(entries.map(({ fields }) => fields[1]))];
  if (pop && timesOf(pop.entries).length > 1)
    warnings.push(messages.averagedPopulations(pop.name, timesOf(pop.entries)));
  const add = (entries: Entry[] | undefined, index: number): number =>
    (entries ?? []).reduce((total, entry) => total + amountAt(entry, index), 0);

  return [...places].flatMap(([id, place]) => {
    const [ownCases, ownPeople] = [cases, people].map((entries) => groupBy(entries.get(id) ?? [], stratumOf));
    const times = timesOf(people.get(id) ?? []).length;
    const keys = new Set([...ownPeople.keys(), ...ownCases.keys()]);
    return [...(keys.size > 0 ? keys : ['[]'])].map((key): Row => {
      const count = add(ownCases.get(key), 1);
      const levels = JSON.parse(key) as string[];
      const row = {
        id,
        ...place,
        ...Object.fromEntries(strata.map((name, at) => [name, levels[at] ?? null])),
        cases: orNull(count),
      };
      if (pop) return { ...row, population: orNull(add(ownPeople.get(key), 2) / times) };
      return ctl ? { ...row, population: orNull(count + add(controls.get(id), 1)) } : row;
    });
  });
}

/** A .cas is FleXScan's beside a .coo, and SaTScan's beside a .geo. */
export function readCaseFiles(given: CaseFiles, warnings: Notice[]): CaseTable {
  const files: CaseFiles = Object.fromEntries(
    Object.entries(given).map(([extension, { name, entries }]) => [
      extension,
      { name, entries: withoutHeader(entries) },
    ]),
  );
  const { cas, coo, geo, pop, ctl } = files;
  const coordinates = geo ?? coo;
  if (!cas) throw missingCompanion(Object.values(files)[0].name, '.cas');
  if (!coordinates)
    throw missingCompanion(cas.name, pop || ctl ? '.geo' : 'FleXScan: .coo; SaTScan: .geo, .pop');
  const { location, places } = readPlaces(coordinates.name, coordinates.entries, warnings);
  const stray = [cas, pop, ctl]
    .flatMap((file) => file?.entries ?? [])
    .find(({ fields }) => !places.has(fields[0]));
  if (stray) throw messages.unknownLocation(stray);
  if (!geo && !pop && !ctl) return { rows: flexScanRows(cas.entries, places), location, strata: [] };
  const covariates = (pop?.entries.at(0)?.fields.length ?? 3) - 3;
  const strata = Array.from({ length: covariates }, (_, index) => `covariate${index + 1}`);
  return { rows: satScanRows(files, places, strata, warnings), location, strata };
}
