import type { Preview } from '#engine/files';
import type { Columns } from '../../project/project.ts';

/** Words for levels, lowest first, by which to put the categories of a response in a likely order. */
const LADDER = [
  /^(none|no|tidak|bebas)\b/i,
  /^(very low|sangat rendah)/i,
  /^(low|mild|rendah|ringan)/i,
  /^(medium|moderate|mid|sedang|menengah)/i,
  /^(high|severe|tinggi|berat|yes|ya)\b/i,
  /^(very high|sangat tinggi)/i,
];

function guessLevels(levels: string[] | undefined): string[] | undefined {
  const rung = (level: string): number => LADDER.findIndex((words) => words.test(level));
  return levels?.toSorted((a, b) => rung(a) - rung(b) || a.localeCompare(b, 'en', { numeric: true }));
}

function guessColumns({ roles }: Preview, strata: string[]): Columns {
  const { response, exposure, expected, predictors } = roles;
  return {
    responses: response === undefined ? [] : [{ column: response, exposure }],
    exposureKind: expected === undefined ? 'population' : 'expected',
    predictors,
    strata,
  };
}

/**
 * The columns that suit a table: the engine's guesses for a table that is new,
 * and otherwise the user's choices, less any column that is gone. Undefined if nothing changes.
 */
export function fitColumns(columns: Columns, preview: Preview, strata: string[]): Columns | undefined {
  const profiles = new Map(preview.columns.map((column) => [column.name, column]));
  const exists = (name: string | undefined): boolean => name !== undefined && profiles.has(name);

  const responses = columns.responses
    .filter(({ column }) => exists(column))
    .map(({ column, exposure }) => (exists(exposure) ? { column, exposure } : { column }));

  let fitted = guessColumns(preview, strata);
  // With no response to guess, guessing again would only undo the user's choice of predictors.
  if (responses.length > 0 || (fitted.responses.length === 0 && columns.predictors.some(exists))) {
    const present = profiles.get(responses[0]?.column)?.levels;
    const isOrdered = present?.every((level) => columns.levels?.includes(level));
    const levels = isOrdered
      ? columns.levels?.filter((level) => present?.includes(level))
      : guessLevels(present);
    const [predictors, strata] = [columns.predictors.filter(exists), columns.strata.filter(exists)];
    fitted = { ...columns, responses, predictors, strata, levels };
  }
  return JSON.stringify(fitted) === JSON.stringify(columns) ? undefined : fitted;
}
