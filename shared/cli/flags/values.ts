// From the text of a flag to a value. What fits no form stays text, for the schema to refuse by its own rule.
import { formsOf, type Flag, type Schema } from './flag.ts';
import { notAPair, repeatedFlag } from './messages.ts';

/** Characters that are awkward to type in a shell. */
const SPELLINGS = new Map([
  ['\t', 'tab'],
  [' ', 'space'],
]);

const DECIMAL = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i;

const isNumeric = ({ type }: Schema): boolean => type === 'number' || type === 'integer';
const choicesOf = (forms: Schema[]): unknown[] => forms.flatMap((form) => form.enum ?? []);
const spell = (choice: unknown): string => SPELLINGS.get(String(choice)) ?? String(choice);
const itemForms = (forms: Schema[]): Schema[] =>
  forms.flatMap(({ items }) => (items ? formsOf(items as Schema) : []));

function scalar(text: string, forms: Schema[]): unknown {
  // Where any text will do, "2023" is a name.
  if (forms.some((form) => form.type === 'string' && !form.enum)) return text;
  if (forms.some(isNumeric) && DECIMAL.test(text)) return Number(text);
  return choicesOf(forms).find((choice) => spell(choice) === text) ?? text;
}

/** JSON is the way to give a name that itself holds a comma. */
function asJson(text: string, opening: string): object | undefined {
  try {
    return text.startsWith(opening) ? (JSON.parse(text) as object) : undefined;
  } catch {
    return undefined;
  }
}

const split = (text: string): string[] =>
  text
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean);

function list(texts: string[], { forms }: Flag): unknown {
  const items = texts.flatMap(
    (text) => asJson(text, '[') ?? split(text).map((item) => scalar(item, itemForms(forms))),
  );
  return items.length === 1 && forms.length > 1 ? items[0] : items;
}

function pairs(texts: string[], { name }: Flag): unknown {
  const pair = (item: string): [string, unknown] => {
    const at = item.indexOf('=');
    if (at < 1) throw notAPair(name, item);
    return [item.slice(0, at), item.slice(at + 1) || null];
  };
  return Object.fromEntries(
    texts.flatMap((text) => {
      const object = asJson(text, '{');
      return object ? Object.entries(object) : split(text).map(pair);
    }),
  );
}

/** The value of a flag, from the text of each time that it was given. */
export function valueOf(flag: Flag, texts: string[]): unknown {
  if (flag.kind === 'list') return list(texts, flag);
  if (flag.kind === 'pairs') return pairs(texts, flag);
  if (flag.kind === 'file') return texts;
  if (new Set(texts).size > 1) throw repeatedFlag(flag.name);
  return flag.kind === 'value' ? scalar(texts[0], flag.forms) : texts[0] === 'true';
}

function describeForms(forms: Schema[]): string {
  const words = forms.flatMap((form) => form.enum?.map(spell) ?? (isNumeric(form) ? 'NUMBER' : 'NAME'));
  return words.includes('|')
    ? words.map((word) => (word.length === 1 ? `'${word}'` : word)).join('|')
    : words.join('|');
}

/** How the help writes a flag's value. */
export function placeholderOf({ kind, forms, schema }: Flag): string {
  if (schema.title) return schema.title;
  if (kind === 'file') return 'FILE';
  if (kind === 'pairs') return 'NAME=VALUE,…';
  return kind === 'list' ? `${describeForms(itemForms(forms))},…` : describeForms(forms);
}
