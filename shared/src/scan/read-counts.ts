import type { CheckedScanRequest } from '../contract/scan.ts';
import type { Areas, ColumnNeed } from '../input/areas.ts';
import { readAreas } from '../input/read-areas.ts';
import type { ScanCounts } from './counts.ts';
import { binomialWithStrata, noBaseline } from './refusals.ts';
import { standardise, sumByGroup } from './standardise.ts';
import { missingStrata } from './warnings.ts';

interface StandardisedAreas {
  areas: Areas;
  areaOfRow: Int32Array;
  /** Adds up each area's rows. */
  byArea(values: Float64Array): Float64Array;
  expected: Float64Array;
}

/** Joins rows that are split into strata into areas, each with its indirectly standardised expected count. */
export function standardiseByArea(
  rows: Areas,
  cases: Float64Array,
  exposures: Float64Array,
  strata: string[],
): StandardisedAreas {
  const { areas, areaOfRow } = rows.collapse();
  const byArea = (values: Float64Array): Float64Array => sumByGroup(values, areaOfRow, areas.ids.length);
  const labels = strata.map((column) => rows.texts(column));
  const standard = standardise(cases, exposures, labels);
  const strataOfArea = areas.ids.map(() => new Set<number>());
  areaOfRow.forEach((area, row) => strataOfArea[area].add(standard.stratumOfRow[row]));
  const isIncomplete = (_: string, area: number): boolean => strataOfArea[area].size < standard.strataCount;
  if (areas.ids.some(isIncomplete)) {
    areas.warnings.push(missingStrata(areas.ids.filter(isIncomplete), areas.names.filter(isIncomplete)));
  }
  return { areas, areaOfRow, byArea, expected: byArea(standard.expected) };
}

/** A request's areas and their counts. Rows that are split into strata are added up by area. */
export async function readCounts(request: CheckedScanRequest): Promise<{ areas: Areas; counts: ScanCounts }> {
  const { strata = [], model } = request;
  const stratified = strata.length > 0;
  if (stratified && model === 'binomial') throw binomialWithStrata();
  const exposures = [request.expected, request.population].filter((column) => column !== undefined);
  if (exposures.length === 0) throw noBaseline();
  const needs = [
    ...exposures.map((exposure): ColumnNeed => ({ kind: 'count', column: request.cases, exposure })),
    ...strata.map((column): ColumnNeed => ({ kind: 'text', column })),
  ];
  const rows = (await readAreas(request)).select(needs, { located: true, repeatedIds: stratified });
  const cases = rows.numbers(request.cases);
  const expected = request.expected === undefined ? undefined : rows.numbers(request.expected);
  const population = request.population === undefined ? undefined : rows.numbers(request.population);
  if (!stratified) return { areas: rows, counts: { cases, expected, population } };

  const standard = standardiseByArea(rows, cases, rows.numbers(exposures[0]), strata);
  const { areas, byArea } = standard;
  return {
    areas,
    counts: {
      cases: byArea(cases),
      expected: standard.expected,
      population: population && byArea(population),
    },
  };
}
