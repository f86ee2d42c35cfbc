import { checkLimit, type Limits } from '../../contract/limits.ts';
import { isRecord } from '../boundaries/geojson.ts';
import { invalidJson, unknownJson } from './messages.ts';

export type JsonContent =
  | { kind: 'table'; rows: unknown[] }
  | { kind: 'boundaries'; value: unknown }
  | { kind: 'neighbours'; lists: Record<string, string[]> };

/** A CSV may open with a bracket too, as in "[Draft] Cases". */
export function looksLikeJson(text: string): boolean {
  return /^\s*(?:\{\s*["}/']|\[\s*[[\]{/])/.test(text);
}

/** Bounds the depth and the number of values before anything is built from them. */
function checkStructure(text: string, limits: Limits): void {
  let [depth, containers, commas] = [0, 0, 0];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') {
      for (at++; at < text.length && text[at] !== '"'; at++) if (text[at] === '\\') at++;
    } else if (character === '[' || character === '{') {
      containers++;
      if (++depth > limits.nesting) checkLimit('nesting', depth, limits);
    } else if (character === ']' || character === '}') depth--;
    else if (character === ',') commas++;
  }
  // Lists are mostly positions, of up to three numbers each.
  checkLimit('vertices', containers / 2, limits);
  checkLimit('cells', commas - 3 * containers, limits);
}

/** Engines give the fault's position, or quote the text round it. */
function faultyLine(text: string, error: unknown): number | undefined {
  const [, position, excerpt] = /position (\d+)|"(.{4,})"(?:\.\.\.)? is not valid/s.exec(String(error)) ?? [];
  const at = excerpt ? text.indexOf(excerpt) + excerpt.length / 2 : Number(position);
  return at >= 0 ? text.slice(0, at).split('\n').length : undefined;
}

function parse(name: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    try {
      // Python writes a missing number as NaN.
      const mended = text.replace(/(?<=(?<!\\)": ?)NaN\b/g, 'null');
      if (!/\}\r?\n\{/.test(text)) return JSON.parse(mended);
      return mended.split('\n').flatMap((line): unknown => (line.trim() === '' ? [] : JSON.parse(line)));
    } catch {
      throw invalidJson(name, faultyLine(text, error));
    }
  }
}

const isFeature = (value: unknown): boolean => isRecord(value) && value.type === 'Feature';
const isRows = (value: unknown): value is unknown[] =>
  Array.isArray(value) && typeof value[0] === 'object' && value[0] !== null;
const isScalars = (value: unknown): value is unknown[] => Array.isArray(value) && !isRows(value);

/** An object of lists holds neighbours if its lists name its own keys, and columns otherwise. */
function fromLists(entries: [string, unknown[]][], limits: Limits): JsonContent {
  const keys = new Set(entries.map(([key]) => key));
  const items = entries.flatMap(([, list]) => list);
  const rows = entries[0][1].length;
  const isRagged = entries.some(([, { length }]) => length !== rows);
  if (isRagged || items.filter((item) => keys.has(String(item))).length >= items.length / 2) {
    return {
      kind: 'neighbours',
      lists: Object.fromEntries(entries.map(([id, list]) => [id, list.map(String)])),
    };
  }
  checkLimit('rows', rows, limits);
  return {
    kind: 'table',
    rows: entries[0][1].map((_, row) => Object.fromEntries(entries.map(([key, list]) => [key, list[row]]))),
  };
}

/** Parses JSON, or JSON Lines, and says what it holds. */
export function readJson(name: string, text: string, limits: Limits): JsonContent {
  checkStructure(text, limits);
  const value = parse(name, text);
  if (Array.isArray(value))
    return isFeature(value[0]) ? { kind: 'boundaries', value } : { kind: 'table', rows: value };
  if (!isRecord(value)) throw unknownJson(name);
  if (value.type === 'Topology' || 'features' in value || isFeature(value))
    return { kind: 'boundaries', value };
  const entries = Object.entries(value);
  const isPlain = (list: unknown): boolean =>
    isScalars(list) && list.every((item) => typeof item !== 'object' || item === null);
  if (entries.length > 0 && entries.every(([, list]) => isPlain(list)))
    return fromLists(entries as [string, unknown[]][], limits);
  // Web services wrap their rows: { "data": [ … ] }.
  const wrapped = Object.values(value).filter(isRows);
  if (wrapped.length !== 1) throw unknownJson(name);
  return { kind: 'table', rows: isScalars(value.columns) ? [value.columns, ...wrapped[0]] : wrapped[0] };
}
