import type { ScanMethod } from '../contract/scan.ts';
import type { Areas } from '../input/areas.ts';
import { sum } from '../numerics/vectors.ts';
import * as refusals from './refusals.ts';
import type { Baseline } from './statistic.ts';

/** What a scan needs to know of the areas. */
export type ScanAreas = Pick<Areas, 'ids' | 'names' | 'rows' | 'places' | 'adjacency'>;

/** One value for each area. The Poisson model needs `expected` or `population`, the binomial the latter. */
export interface ScanCounts {
  cases: Float64Array;
  expected?: Float64Array;
  population?: Float64Array;
}

/** Beyond this, cases can no longer be counted one by one in a double with digits to spare. */
const MOST_CASES = 1e12;

/** A model can expect as good as nothing of an area. Less than this share would vanish from a total. */
const LEAST_SHARE = 1e-14;

/** Checks the counts against the model, and gives the hypothesis of no cluster. */
export function baselineOf(areas: ScanAreas, counts: ScanCounts, model: ScanMethod['model']): Baseline {
  const { cases, expected, population } = counts;
  const binomial = model === 'binomial';
  const given = binomial ? population : (expected ?? population);
  if (!given) throw binomial ? refusals.binomialNeedsPopulation() : refusals.noBaseline();
  if (cases.length < 2) throw refusals.tooFewAreas(cases.length);
  const totalCases = sum(cases);
  if (totalCases > MOST_CASES) throw refusals.tooManyCases(totalCases, MOST_CASES);
  const total = sum(given);
  if (!binomial) {
    // Where there are no cases, a model or a standardisation rightly expects none.
    if (!Number.isFinite(total) || (total <= 0 && totalCases > 0)) throw refusals.unusableBaseline(total);
    // Shares, so that no scale of the user's can overflow a product.
    const sizes = given.map((size) => Math.max(size / (total || 1), LEAST_SHARE));
    return { binomial, sizes, totalSize: sum(sizes), totalCases };
  }
  given.forEach((people, area) => {
    const where = { name: areas.names[area], row: areas.rows[area], ids: [areas.ids[area]] };
    if (!Number.isInteger(people) || people > MOST_CASES) throw refusals.populationNotPeople(people, where);
    if (cases[area] > people) throw refusals.casesAbovePopulation(cases[area], people, where);
  });
  return { binomial, sizes: given, totalSize: total, totalCases };
}
