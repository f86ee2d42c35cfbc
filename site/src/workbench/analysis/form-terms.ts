// The engine's messages name options as the API does. On the page they should name the form's fields.
import { textIn } from '#engine/maps';
import type { Language } from '#engine/notices';
import { FILES, PLACING, ROLES } from '../data/words.ts';
import { choicesFrom, type Field, type Situation } from './field.ts';
import { FIELDS } from './fields/index.ts';

type Named = Pick<Field, 'path' | 'label' | 'choices'>;

const NAMED: Named[] = [
  ...Object.values(FIELDS).flatMap((groups) => groups.flatMap(({ fields }) => fields)),
  ...(['sheet', 'layer', 'encoding', 'separator', 'decimal', 'headerRow', 'keepTotals'] as const).map(
    (path) => ({ path, label: FILES[path] }),
  ),
  { path: 'id', label: ROLES.id },
  { path: 'location', label: PLACING.coordinates },
  { path: 'boundaryId', label: PLACING.boundaryId },
  {
    path: 'islands',
    label: PLACING.islands,
    choices: choicesFrom({ keep: PLACING.keep, link: PLACING.link }),
  },
];

/** An option is told from a column of the same name by the verb before it, or by a dot or a capital inside it. */
const OPTION = /(\b(?:[Ss]et|[Aa]tur) |(?="[a-z]+[.A-Z]))"([\w.]+)"((?: (?:to|or|ke|atau) "[\w-]+")*)/g;

/** Enough to list the choices that do not depend on the table. */
const NO_TABLE: Situation = {
  columns: { responses: [], exposureKind: 'population', predictors: [], strata: [] },
  profiles: [],
  valueOf: () => undefined,
};

function choiceLabel({ choices = [] }: Named, value: string, language: Language): string {
  const fixed = typeof choices === 'function' ? choices(NO_TABLE) : choices;
  return textIn(fixed.find((choice) => choice.value === value)?.label ?? value, language);
}

export function inFormTerms(message: string, language: Language): string {
  return message.replace(OPTION, (whole, verb: string, path: string, values: string) => {
    const field = NAMED.find((candidate) => candidate.path === path);
    if (!field) return whole;
    const labels = values.replace(
      /"(.+?)"/g,
      (_, value: string) => `"${choiceLabel(field, value, language)}"`,
    );
    return `${verb}"${field.label[language]}"${labels}`;
  });
}
