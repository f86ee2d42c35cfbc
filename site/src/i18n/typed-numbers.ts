// Numbers as people type them, in either language.
import type { Language } from '#engine/notices';

const GROUPED = { en: /^-?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/, id: /^-?[1-9]\d{0,2}(\.\d{3})+(,\d+)?$/ };

/** Takes either decimal mark, unless it groups thousands as the language does. Other text stays text. */
export function readNumber(typed: string, language: Language): number | string {
  const text = typed.trim();
  const ungrouped = GROUPED[language].test(text) ? text.replaceAll(language === 'en' ? ',' : '.', '') : text;
  const number = Number(ungrouped.replace(',', '.'));
  return text !== '' && Number.isFinite(number) ? number : text;
}

export function readNumbers(typed: string, language: Language): (number | string)[] {
  const separator = language === 'en' ? /[\s;]+|,(?!\d{3}\b)/ : /[\s;]+|,(?!\d)/;
  return typed.split(separator).flatMap((item) => (item === '' ? [] : readNumber(item, language)));
}

/** With every digit and no grouping, so that it reads back the same. */
export function writeNumber(value: unknown, language: Language): string {
  const text = String(value ?? '');
  return typeof value === 'number' && language === 'id' ? text.replace('.', ',') : text;
}
