import { formatNumber, type Text } from '#engine/notices';
import { language } from './language.ts';

/** A number for the page: three significant digits, and a true minus sign. */
export function figure(value: number | null | undefined): string {
  return value === null || value === undefined ? '–' : formatNumber(value, language()).replace(/^-/, '−');
}

export function dateAndTime(iso: string): string {
  const locale: Text = { en: 'en-GB', id: 'id-ID' };
  return new Date(iso).toLocaleString(locale[language()], { dateStyle: 'medium', timeStyle: 'short' });
}
