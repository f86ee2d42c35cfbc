// An isolate that passes 128 MB is stopped, with every request in it, and it cannot ask how much it
// holds. So memory is estimated beforehand, from sizes that are quick to count.
import type { Allowance } from './allowance.ts';
import { tooMuchMemory } from './messages.ts';

/** Bytes held at the peak for each of these, from measurements of V8's heap, rounded up. */
const COST = {
  bodyByte: 3,
  /** An object or a list, such as a boundary's point. */
  container: 45,
  /** A JSON value or a table's cell. */
  value: 16,
  area: 1000,
  /** A study keeps several models, and returns the results of every operation. */
  studyArea: 2500,
  /** A term's local estimate, error, test and interval at one area, as numbers and then as JSON. */
  localTerm: 400,
  /** One area's place in another's scan window. */
  windowMember: 5,
};

const [OPEN_BRACE, OPEN_BRACKET, COMMA, SEMICOLON, TAB] = new TextEncoder().encode('{[,;\t');

/** What parsing a body would take, whether it holds JSON or delimited text. */
export function readingMemory(bytes: Uint8Array): number {
  let memory = bytes.length * COST.bodyByte;
  for (let index = 0; index < bytes.length; index++) {
    const byte = bytes[index];
    if (byte === OPEN_BRACE || byte === OPEN_BRACKET) memory += COST.container;
    else if (byte === COMMA || byte === SEMICOLON || byte === TAB) memory += COST.value;
  }
  return memory;
}

function rowsOf(table: unknown): number {
  if (Array.isArray(table)) return table.length;
  if (typeof table !== 'string') return 0;
  let rows = 0;
  for (const lineEnd = /\r\n?|\n/g; lineEnd.test(table);) rows++;
  return rows;
}

const lengthOf = (list: unknown): number => (Array.isArray(list) ? list.length : 1);

/** What an analysis and its result would take. The request is unchecked, so it may be anything. */
export function analysisMemory(operation: string, request: unknown): number {
  const options: Record<string, unknown> = Object(request);
  const { family, response, predictors = [], local } = options;
  const { maxAreas }: Record<string, unknown> = operation === 'study' ? Object(options.scan) : options;
  const rows = rowsOf(options.data) + rowsOf(options.predict);
  const equations = family === 'zip' || family === 'zinb' ? 2 : lengthOf(response);
  const isLocal = operation === 'study' ? local !== false : local !== undefined;
  const localTerms = isLocal ? equations * (lengthOf(predictors) + 1) : 0;
  const windowMembers = typeof maxAreas === 'number' ? Math.min(maxAreas, rows) : 0;
  const area = operation === 'study' ? COST.studyArea : COST.area;
  return rows * (area + localTerms * COST.localTerm + windowMembers * COST.windowMember);
}

export function checkMemory(estimate: number, allowance: Allowance): void {
  if (estimate > allowance.memory) throw tooMuchMemory(estimate, allowance);
}
