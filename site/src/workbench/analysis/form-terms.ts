// The engine's messages name options as the API does. On the page they should name the form's fields.
import { textIn } from '#engine/maps';
import type { Language } from '#engine/notices';
import type { Field } from './field.ts';
import { FIELDS } from './fields/index.ts';

const ALL_FIELDS = Object.values(FIELDS).flatMap((groups) => groups.flatMap(({ fields }) => fields));

/** An option is told from a column of the same name by the verb before it, or by the dot in its path. */
const OPTION = /(\b(?:set|atur) |(?="\w+\.))"([\w.]+)"((?: (?:to|or|ke|atau) "[\w-]+")*)/gi;

function choiceLabel({ choices = [] }: Field, value: string, language: Language): string {
  const nothing = { responses: [], exposureKind: 'population' as const, predictors: [], strata: [] };
  const fixed =
    typeof choices === 'function'
      ? choices({ columns: nothing, profiles: [], valueOf: () => undefined })
      : choices;
  return textIn(fixed.find((choice) => choice.value === value)?.label ?? value, language);
}

export function inFormTerms(message: string, language: Language): string {
  return message.replace(OPTION, (whole, verb: string, path: string, values: string) => {
    const field = ALL_FIELDS.find((candidate) => candidate.path === path);
    if (!field) return whole;
    const labels = values.replace(
      /"(.+?)"/g,
      (_, value: string) => `"${choiceLabel(field, value, language)}"`,
    );
    return `${verb}"${field.label[language]}"${labels}`;
  });
}
