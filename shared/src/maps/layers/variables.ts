import type { Layer, Relation } from '../model.ts';
import { known } from '../numbers.ts';
import { looksLikeCounts } from '../publishing/small-counts.ts';
import { GROUPS } from './messages.ts';
import { columnNamed, type Sheet } from './sheet.ts';

/** Text with more kinds than this is a name or a note, which colours cannot show. */
const MOST_CATEGORIES = 12;

export interface Roles {
  counts: string[];
  exposures: string[];
  predictors: string[];
  /** Ids and coordinates. */
  skipped: string[];
}

/** A layer for each column of the table. */
export function variableLayers(sheet: Sheet, roles: Roles): Layer[] {
  return sheet.columns.flatMap((column): Layer[] => {
    const { name, values } = column;
    const is = (role: keyof Roles): boolean =>
      roles[role].some((given) => columnNamed(sheet, given) === column);
    const present = values.filter((value) => value !== null);
    if (is('skipped') || present.length === 0) return [];
    const common = { id: `variable:${name}`, label: name, group: GROUPS.data };
    if (present.every((value) => typeof value === 'number')) {
      const numbers = values as (number | null)[];
      // A predictor may be a count itself, such as last year's cases. Nothing is known of other columns.
      const mayBeCounts = looksLikeCounts(numbers) && known(numbers).some((value) => value > 1);
      let relation: Relation | undefined;
      if (is('counts')) relation = 'count';
      else if (is('exposures') || (is('predictors') && !mayBeCounts)) relation = 'independent';
      return [
        { kind: 'numeric', ...common, relation, values: numbers, palette: is('counts') ? 'warm' : 'cool' },
      ];
    }
    const kinds = [...new Set(present.map(String))];
    if (kinds.length > MOST_CATEGORIES || kinds.length === present.length) return [];
    kinds.sort(new Intl.Collator('en', { numeric: true }).compare);
    return [
      {
        kind: 'categorical',
        ...common,
        relation: is('predictors') ? 'independent' : undefined,
        categories: kinds.map((label) => ({ label })),
        values: values.map((value) => (value === null ? null : kinds.indexOf(String(value)))),
      },
    ];
  });
}
