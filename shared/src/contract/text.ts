export type Language = 'en' | 'id';

/** One sentence or label, in English and in Bahasa Indonesia. */
export type Text = Record<Language, string>;

type Placeholder = string | number | readonly string[];
type Template = (parts: TemplateStringsArray, ...values: Placeholder[]) => string;

const LONGEST_LIST = 8;
const LONGEST_QUOTATION = 60;

/** Whole numbers in full, others to three significant digits, with the language's separators. */
export function formatNumber(value: number, language: Language): string {
  const size = Math.abs(value);
  let plain: string;
  if (size >= 1e15 || (size > 0 && size < 1e-6)) plain = value.toExponential(2);
  else if (size >= 100 || Number.isInteger(value)) plain = String(Math.round(value));
  else plain = String(Number(value.toPrecision(3)));
  return withSeparators(plain, language);
}

/** Gives a number that is written as JavaScript writes it the language's separators. */
export function withSeparators(plain: string, language: Language): string {
  // Intl would do this, but loading its locale data costs more than a whole small fit.
  const [thousands, decimal] = language === 'en' ? [',', '.'] : ['.', ','];
  const [whole, fraction] = plain.split('.');
  return whole.replace(/\B(?=(\d{3})+$)/g, thousands) + (fraction === undefined ? '' : decimal + fraction);
}

function formatList(items: readonly string[], language: Language): string {
  // "And 1 more" would be no shorter than the item itself.
  const shown = items.slice(0, items.length === LONGEST_LIST + 1 ? undefined : LONGEST_LIST);
  const hidden = items.length - shown.length;
  if (hidden > 0) shown.push(`${formatNumber(hidden, language)} ${language === 'en' ? 'more' : 'lainnya'}`);
  if (shown.length < 2) return shown.join('');
  return `${shown.slice(0, -1).join(', ')} ${language === 'en' ? 'and' : 'dan'} ${shown.at(-1)}`;
}

function templateFor(language: Language): Template {
  const format = (value: Placeholder): string => {
    if (typeof value === 'string') return value;
    return typeof value === 'number' ? formatNumber(value, language) : formatList(value, language);
  };
  return (parts, ...values) => parts.reduce((text, part, index) => text + format(values[index - 1]) + part);
}

/** Template tags that write numbers and lists as the language does. Long lists are cut short. */
export const english = templateFor('en');
export const indonesian = templateFor('id');

/** Sets a user's text apart from the sentence around it. */
export function quote(text: string): string {
  return `"${text.length > LONGEST_QUOTATION ? `${text.slice(0, LONGEST_QUOTATION)}…` : text}"`;
}

export function pValue(p: number): Text {
  const [sign, shown] = p < 0.001 ? ['<', 0.001] : ['=', Number(p.toPrecision(2))];
  return { en: english`p ${sign} ${shown}`, id: indonesian`p ${sign} ${shown}` };
}

export const areaCount = (count: number): Text => ({
  en: english`${count} area${count === 1 ? '' : 's'}`,
  id: indonesian`${count} wilayah`,
});
