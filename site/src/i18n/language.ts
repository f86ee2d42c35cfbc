import type { Language, Text } from '#engine/notices';
import { page } from '$app/state';

/** A group of interface strings. An entry that takes values is a function. */
export type Catalogue = Record<string, Text | ((...values: never[]) => Text)>;

const INDONESIAN_PREFIX = /^\/id(?=\/|$)/;

/** The address decides, so that each language is prerendered and can be linked to. */
export function language(): Language {
  return INDONESIAN_PREFIX.test(page.url.pathname) ? 'id' : 'en';
}

/** Translates. A plain string, such as a column's name, is the same in both languages. */
export function t(text: Text | string): string {
  return typeof text === 'string' ? text : text[language()];
}

/** The address of a page in a language. */
export function localPath(path: string, wanted = language()): string {
  const bare = path.replace(INDONESIAN_PREFIX, '') || '/';
  return wanted === 'en' ? bare : `/id${bare.replace(/^\/(?=$|#)/, '')}`;
}
