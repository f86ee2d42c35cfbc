import type { Areas } from '../input/areas.ts';
import * as refuse from './refusals.ts';
import { exposuresOf, hasNamedLevels, responsesOf, type Specification } from './specification.ts';

/** The responses in the form that the family reads. */
export interface Responses {
  responses: Float64Array[];
  /** Count families: the logarithm of each response's exposure. */
  offsets: Float64Array[];
  levels?: string[];
}

/** More distinct numbers than this are a measurement, which needs `cuts`. */
const MOST_NUMERIC_LEVELS = 12;

/** Names of levels whose order is plain, lowest first. */
const LADDERS = [
  ['none', 'very low', 'low', 'medium', 'high', 'very high'],
  ['none', 'very low', 'low', 'mild', 'moderate', 'high', 'very high', 'severe'],
  ['sangat rendah', 'rendah', 'ringan', 'sedang', 'tinggi', 'berat', 'sangat tinggi'],
  ['no', 'yes'],
  ['tidak', 'ya'],
  ['false', 'true'],
];

export const foldLevel = (name: string): string => name.trim().toLowerCase();

function orderedLevels(column: string, values: string[]): string[] {
  const found = [...new Map(values.map((value) => [foldLevel(value), value])).values()];
  const ladder = LADDERS.find((rungs) => found.every((level) => rungs.includes(foldLevel(level))));
  if (!ladder) throw refuse.levelsNeeded(column, found);
  return found.sort((first, second) => ladder.indexOf(foldLevel(first)) - ladder.indexOf(foldLevel(second)));
}

/** Each row's position among `levels`. Letter case counts only where two levels differ by it alone. */
export function levelNumbers(areas: Areas, column: string, levels: string[]): Float64Array {
  const exact = new Map(levels.map((level, index) => [level, index]));
  const folded = new Map(levels.map((level, index) => [foldLevel(level), index]));
  return Float64Array.from(areas.texts(column), (value, area) => {
    const level = exact.get(value) ?? folded.get(foldLevel(value));
    if (level === undefined) throw refuse.unknownLevel(column, value, levels, areas.rows[area]);
    return level;
  });
}

function cutLevels(cuts: number[]): string[] {
  return [
    `<${cuts[0]}`,
    ...cuts.map((cut, index) => (index + 1 < cuts.length ? `${cut}–${cuts[index + 1]}` : `≥${cut}`)),
  ];
}

function readCategories(
  areas: Areas,
  specification: Specification,
): { numbers: Float64Array; levels: string[] } {
  const [[column], [exposure], { cuts }] = [
    responsesOf(specification),
    exposuresOf(specification),
    specification,
  ];
  if (hasNamedLevels(specification, areas)) {
    const levels = specification.levels ?? orderedLevels(column, areas.texts(column));
    return { levels, numbers: levelNumbers(areas, column, levels) };
  }
  const divisors = exposure === undefined ? undefined : areas.numbers(exposure);
  const values = areas.numbers(column).map((value, area) => value / (divisors?.[area] ?? 1));
  if (cuts) {
    const numbers = values.map((value) => cuts.filter((cut) => value >= cut).length);
    return { levels: specification.levels ?? cutLevels(cuts), numbers };
  }
  const distinct = [...new Set(values)].sort((first, second) => first - second);
  if (distinct.length > MOST_NUMERIC_LEVELS) throw refuse.levelsNeeded(column, distinct.map(String));
  return { levels: distinct.map(String), numbers: values.map((value) => distinct.indexOf(value)) };
}

function readOrdered(areas: Areas, specification: Specification): Required<Responses> {
  const { family, cuts } = specification;
  const [column] = responsesOf(specification);
  const { numbers, levels } = readCategories(areas, specification);
  const present = new Set(numbers);
  if (present.size < 2) throw refuse.constantResponse(column);
  const wanted = family === 'binomial' ? 2 : cuts ? cuts.length + 1 : levels.length;
  if (levels.length !== wanted || new Set(levels).size !== wanted) throw refuse.invalidLevels(wanted);
  const found = levels.filter((_, level) => present.has(level));
  const absent = levels.find((_, level) => !present.has(level));
  if (absent !== undefined) throw refuse.emptyLevel(column, absent, found);
  const responses = family === 'binomial' ? [numbers, numbers.map((success) => 1 - success)] : [numbers];
  return { responses, offsets: [], levels };
}

function readSuccesses(areas: Areas, column: string, exposure: string | undefined): Responses {
  const successes = areas.numbers(column);
  const trials = exposure === undefined ? successes.map(() => 1) : areas.numbers(exposure);
  const failures = successes.map((count, area) => {
    if (count <= trials[area] && Number.isInteger(trials[area])) return trials[area] - count;
    throw refuse.moreThanTrials(column, areas.rows[area], count, trials[area]);
  });
  if (!successes.some(Boolean) || !failures.some(Boolean)) throw refuse.constantResponse(column);
  return { responses: [successes, failures], offsets: [] };
}

export function readOffsets(areas: Areas, specification: Specification): Float64Array[] {
  if (['ordinal', 'binomial', 'gaussian'].includes(specification.family)) return [];
  return exposuresOf(specification).map((exposure) =>
    exposure === undefined ? new Float64Array(areas.ids.length) : areas.numbers(exposure).map(Math.log),
  );
}

export function readResponses(areas: Areas, specification: Specification): Responses {
  const { family } = specification;
  const columns = responsesOf(specification);
  if (family === 'ordinal' || hasNamedLevels(specification, areas)) return readOrdered(areas, specification);
  if (family === 'binomial') return readSuccesses(areas, columns[0], exposuresOf(specification)[0]);
  const responses = columns.map((column) => {
    const values = areas.numbers(column);
    if (family === 'gaussian' && values.every((value) => value === values[0]))
      throw refuse.constantResponse(column);
    if (!values.some(Boolean)) throw refuse.noCases(column);
    return values;
  });
  return { responses, offsets: readOffsets(areas, specification) };
}
