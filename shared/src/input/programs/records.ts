import { checkLimit, type Limits } from '../../contract/limits.ts';
import { isAbsentNumber } from '../table/cells.ts';
import { splitAtBlanks } from '../table/delimited.ts';
import { readNumber } from '../table/number-cell.ts';
import { badField, repeatedRecord } from './messages.ts';

/** A line of one of the whitespace-separated files of FleXScan, SaTScan and GeoDa. */
export interface Entry {
  file: string;
  line: number;
  fields: string[];
}

export function readEntries(file: string, text: string, limits: Limits): Entry[] {
  const lines = text.replaceAll('\x1a', '').split(/\r\n?|\n/, limits.rows + 2);
  checkLimit('rows', lines.length - 1, limits);
  checkLimit('cells', text.length / 4, limits);
  return lines
    .map((line, index) => ({ file, line: index + 1, fields: splitAtBlanks(line) }))
    .filter(({ fields }) => fields.length > 0);
}

/** These formats have no header, but people add one. */
export function withoutHeader(entries: Entry[]): Entry[] {
  const values = entries.at(0)?.fields.slice(1) ?? [];
  const isHeader = values.length > 0 && values.every((field) => !readNumber(field) && !isAbsentNumber(field));
  return isHeader ? entries.slice(1) : entries;
}

/** A field's number, or NaN where it is marked as missing. The formats have no thousands separators. */
export function numberAt(entry: Entry, index: number): number {
  const field = entry.fields.at(index);
  if (field !== undefined && isAbsentNumber(field)) return NaN;
  const readings = readNumber(field ?? '');
  const value = field?.includes(',')
    ? Number.isNaN(readings?.['.'])
      ? readings?.[',']
      : NaN
    : readings?.['.'];
  if (value === undefined || Number.isNaN(value)) throw badField(entry, index);
  return value;
}

export function byId(entries: Entry[]): Map<string, Entry> {
  const found = new Map<string, Entry>();
  for (const entry of entries) {
    const earlier = found.get(entry.fields[0]);
    if (earlier && earlier.fields.join() !== entry.fields.join()) throw repeatedRecord(entry, earlier.line);
    found.set(entry.fields[0], entry);
  }
  return found;
}
