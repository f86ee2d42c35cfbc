import type { AreasRequest } from '../contract/areas.ts';
import type { Notice } from '../contract/notices.ts';
import { checkGeoJson, type Boundaries } from './boundaries/geojson.ts';
import { notBoundaries } from './boundaries/messages.ts';
import type { Source } from './files/contents.ts';
import { looksLikeJson } from './files/json.ts';
import { identify, type Identity } from './identity.ts';
import { readOutlines, type Outlines } from './outlines.ts';
import { emptyTable } from './table/messages.ts';
import { readTable, type Table } from './table/table.ts';

/** A request's inputs, read. */
export interface Inputs {
  /** With whatever its files added: a zip can bring boundaries and neighbours along with the table. */
  request: AreasRequest;
  table: Table;
  identity: Identity;
  /** About the files and the table as a whole. */
  warnings: Notice[];
  /** These two do their work when first called, and are absent without boundaries. */
  boundaries?: () => Boundaries;
  outlines?: () => Outlines;
}

/** By tag, since `instanceof` fails on a buffer from another frame or realm. */
function asBytes(value: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  return Object.prototype.toString.call(value) === '[object ArrayBuffer]'
    ? new Uint8Array(value as ArrayBuffer)
    : undefined;
}

function tableSource({ data }: AreasRequest): Source | undefined {
  if (typeof data === 'string') return looksLikeJson(data) ? { name: 'data', text: data } : undefined;
  const bytes = asBytes(data);
  return bytes && { name: 'data', bytes };
}

function boundarySource({ boundaries }: AreasRequest): Source | undefined {
  const bytes = asBytes(boundaries);
  if (bytes) return { name: 'boundaries', bytes };
  return boundaries && ('arcs' in boundaries || 'crs' in boundaries)
    ? { name: 'boundaries', boundaries }
    : undefined;
}

/** Reads the parts of a request that are still in a file's form. Plain requests never load the readers. */
async function unpack(given: AreasRequest): Promise<Pick<Inputs, 'request' | 'table' | 'warnings'>> {
  const [data, boundaries] = [tableSource(given), boundarySource(given)];
  const plainTable = data ? undefined : readTable(given.data as string | unknown[], given);
  if (plainTable && !boundaries) return { request: given, table: plainTable, warnings: [] };

  const { readSources } = await import('./files/read-files.ts');
  const first = data ? await readSources([data], given) : undefined;
  const table = first?.table ?? plainTable;
  if (!table) throw emptyTable();
  const second = boundaries && (await readSources([boundaries], given, table));
  if (second && !second.parts.boundaries) throw notBoundaries();
  const request = {
    ...given,
    id: given.id ?? first?.parts.id,
    location: given.location ?? first?.parts.location,
    boundaries: second?.parts.boundaries ?? given.boundaries ?? first?.parts.boundaries,
    neighbours: given.neighbours ?? second?.parts.neighbours ?? first?.parts.neighbours,
    sheet: first?.sheet ?? given.sheet,
  };
  return { request, table, warnings: [...(first?.warnings ?? []), ...(second?.warnings ?? [])] };
}

export async function readInputs(given: AreasRequest): Promise<Inputs> {
  const { request, table, warnings } = await unpack(given);
  const identity = identify(table, request.id);
  const inputs = { request, table, identity, warnings: [...warnings, ...table.warnings] };
  if (!request.boundaries) return inputs;
  let checked: Boundaries | undefined;
  let joined: Outlines | undefined;
  const boundaries = (): Boundaries => (checked ??= checkGeoJson(request.boundaries));
  return {
    ...inputs,
    boundaries,
    outlines: () => (joined ??= readOutlines(table, identity, boundaries(), request)),
  };
}
