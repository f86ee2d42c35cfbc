import type { Notice } from '../../contract/notices.ts';
import type { Identity } from '../identity.ts';
import { fold } from '../table/cells.ts';
import type { Table } from '../table/table.ts';
import { badField, fieldCount, recordNumbers, wrongAreaCount } from './messages.ts';
import { byId, numberAt, type Entry } from './records.ts';

/** A file's neighbours, under the file's own ids. */
export interface Weights {
  file: string;
  lists: Map<string, string[]>;
  /** From a GeoDa header: the number of areas, and the column that its ids come from. */
  header?: { count: number; variable?: string };
}

/** "n", "n layer variable", or "0 n layer variable", where the layer's name may hold blanks. */
function readHeader(entry: Entry): NonNullable<Weights['header']> {
  const { fields } = entry;
  const hasFlag = fields.length > 1 && fields[0] === '0';
  return {
    count: numberAt(entry, hasFlag ? 1 : 0),
    variable: fields.length > (hasFlag ? 3 : 2) ? fields.at(-1) : undefined,
  };
}

function readGal([first, ...entries]: Entry[]): Omit<Weights, 'file'> {
  const header = readHeader(first);
  const lists = new Map<string, string[]>();
  for (let at = 0; at < entries.length;) {
    const entry = entries[at++];
    if (entry.fields.length !== 2) throw fieldCount(entry, 2);
    const count = numberAt(entry, 1);
    if (!Number.isInteger(count) || count < 0) throw badField(entry, 1);
    // An island's blank line is already gone; a long list may run over several lines.
    const others: string[] = [];
    while (others.length < count && at < entries.length)
      for (const id of entries[at++].fields) others.push(id);
    if (others.length !== count) throw fieldCount(entries[at - 1], count);
    lists.set(entry.fields[0], others);
  }
  if (lists.size !== header.count) throw wrongAreaCount(first, lists.size);
  return { lists, header };
}

function readGwt(entries: Entry[]): Omit<Weights, 'file'> {
  const [{ fields }] = entries;
  const header =
    fields.length === 3 && Number.isFinite(Number(fields[2])) ? undefined : readHeader(entries[0]);
  const lists = new Map<string, string[]>();
  for (const entry of entries.slice(header ? 1 : 0)) {
    if (entry.fields.length !== 3) throw fieldCount(entry, 3);
    // The value is most often a distance, so even 0 is a link.
    numberAt(entry, 2);
    const [origin, destination] = entry.fields;
    const others = lists.get(origin) ?? [];
    others.push(destination);
    lists.set(origin, others);
  }
  return { lists, header };
}

function readMatrix(entries: Entry[]): Omit<Weights, 'file'> {
  const ids = entries.map(({ fields }) => fields[0]);
  const row = (entry: Entry, own: number): [string, string[]] => {
    if (entry.fields.length !== ids.length + 1) throw fieldCount(entry, ids.length + 1);
    const isLinked = (other: number): boolean =>
      entry.fields[other + 1] !== '0' && numberAt(entry, other + 1) > 0;
    return [ids[own], ids.filter((_, other) => other !== own && isLinked(other))];
  };
  return { lists: new Map(entries.map(row)) };
}

/** Reads GeoDa's .gal and .gwt, and FleXScan's .mt0 and .mtr. There must be at least one entry. */
export function readWeights(extension: string, entries: Entry[]): Weights {
  const { file } = entries[0];
  if (extension === 'gal') return { file, ...readGal(entries) };
  if (extension === 'gwt') return { file, ...readGwt(entries) };
  const lines = byId(entries);
  // No list names every area, its own included, so a line that long is a matrix row.
  if (
    extension === 'mt0' ||
    entries.every(({ fields }) => fields.length === entries.length + 1 && entries.length > 2)
  ) {
    return { file, ...readMatrix(entries) };
  }
  return { file, lists: new Map([...lines].map(([id, { fields }]) => [id, fields.slice(1)])) };
}

/** GeoDa's ids are the values of a column that its header names, or else may be mere record numbers. */
export function underTableIds(
  { file, lists, header }: Weights,
  table: Table,
  { ids }: Identity,
  warnings: Notice[],
): Map<string, string[]> {
  const mentioned = new Set([...lists].flat(2));
  const column = table.columns.findIndex(
    (name) => header?.variable !== undefined && fold(name) === fold(header.variable),
  );
  let theirs: string[] | undefined;
  if (column >= 0) theirs = table.cells(column).map(String);
  else if (header?.count === table.size && !header.variable) {
    const known = new Set(ids);
    const numbers = ids.map((_, position) => String(position + (mentioned.has('0') ? 0 : 1)));
    const covers = (names: Set<string>): boolean => [...mentioned].every((id) => names.has(id));
    if (!covers(known) && covers(new Set(numbers))) {
      theirs = numbers;
      warnings.push(recordNumbers(file));
    }
  }
  const ours = new Map(theirs?.map((id, position) => [id, ids[position]]));
  const translate = (id: string): string => ours.get(id) ?? id;
  return new Map([...lists].map(([id, others]) => [translate(id), others.map(translate)]));
}
