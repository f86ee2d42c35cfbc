import type { FeatureCollection } from 'geojson';
import type { AreasRequest, ReadingOptions } from '../../contract/areas.ts';
import { LIMITS, type Limits } from '../../contract/limits.ts';
import type { Notice } from '../../contract/notices.ts';
import { inDegrees, rewind } from '../boundaries/layers.ts';
import { identify } from '../identity.ts';
import { readCaseFiles } from '../programs/case-files.ts';
import { underTableIds } from '../programs/weights.ts';
import { guessRoles, type Roles } from '../roles.ts';
import { readTable, type Table } from '../table/table.ts';
import { attributeRows, chooseLayer } from './choose-layer.ts';
import { readContents, type Contents, type Source, type TableFile } from './contents.ts';
import type { InputFile, Reading } from './file.ts';
import { severalFiles } from './messages.ts';

/** Plain JSON, so that a page can send it to the API and get the numbers that it would get itself. */
export interface RequestParts extends Pick<AreasRequest, 'id' | 'location'> {
  data?: string | (Record<string, unknown> | unknown[])[];
  boundaries?: FeatureCollection;
  neighbours?: Record<string, string[]>;
}

export interface ReadFiles {
  parts: RequestParts;
  /** Suggestions only. */
  roles: Roles;
  files: Contents['kinds'];
  sheets: string[];
  sheet?: string;
  layers: string[];
  layer?: string;
  /** About the files. What concerns the table comes with each result. */
  warnings: Notice[];
}

export interface FileOptions extends ReadingOptions, Pick<AreasRequest, 'id' | 'boundaryId'> {
  limits?: Partial<Limits>;
}

function chooseTable(
  { tables, caseFiles }: Contents,
  warnings: Notice[],
): Partial<TableFile> & Pick<RequestParts, 'id' | 'location'> & { strata?: string[] } {
  const caseNames = Object.values(caseFiles).map(({ name }) => name);
  const names = [...tables.map(({ name }) => name), ...caseNames.slice(0, 1)];
  if (names.length > 1) throw severalFiles(names);
  if (caseNames.length === 0) return tables.at(0) ?? {};
  const { rows, ...rest } = readCaseFiles(caseFiles, warnings);
  return { data: rows, id: 'id', ...rest };
}

/** Sorts files into a request's parts. `given` is the table where the request already holds one. */
export async function readSources(
  sources: Source[],
  options: FileOptions,
  given?: Table,
): Promise<Omit<ReadFiles, 'roles'> & { table?: Table; strata?: string[] }> {
  const reading: Reading = {
    options,
    limits: { ...LIMITS, ...options.limits },
    warnings: [],
    unzippedBytes: 0,
  };
  const { limits, warnings } = reading;
  const contents = await readContents(sources, reading);
  const { layers, weights } = contents;
  if (weights.length > 1) throw severalFiles(weights.map(({ file }) => file));
  const { data, id, location, strata, sheets = [], sheet } = chooseTable(contents, warnings);
  const parts: RequestParts =
    data === undefined ? {} : { data: data as RequestParts['data'], ...(id && { id, location }) };
  let table = data === undefined ? given : readTable(data, options, limits);

  const layer = layers.length > 0 ? chooseLayer(layers, table, reading) : undefined;
  if (layer) {
    const boundaries = await inDegrees(layer);
    if (!table) parts.data = attributeRows(boundaries);
    const features = boundaries.features.map((feature) => ({
      ...feature,
      geometry: rewind(feature.geometry, boundaries.geographic),
    }));
    parts.boundaries = { type: 'FeatureCollection', features } as FeatureCollection;
  }
  if (!table && parts.data) table = readTable(parts.data, options, limits);
  const neighbours = weights.at(0);
  if (neighbours) {
    const lists =
      table && neighbours.header
        ? underTableIds(neighbours, table, identify(table, options.id ?? id), warnings)
        : neighbours.lists;
    parts.neighbours = Object.fromEntries(lists);
  }
  return {
    parts,
    table,
    strata,
    files: contents.kinds,
    sheets,
    sheet,
    layers: layers.map(({ name }) => name),
    layer: layer?.name,
    warnings,
  };
}

/** Reads whatever set of files a user drops: a table, boundaries and neighbours, each in any known form. */
export async function readFiles(files: InputFile[], options: FileOptions = {}): Promise<ReadFiles> {
  const { table, strata, ...read } = await readSources(files, options);
  const roles = table
    ? guessRoles(table, identify(table, read.parts.id))
    : { counts: [], predictors: [], strata: [] };
  return { ...read, roles: { ...roles, ...(strata?.length && { strata }) } };
}
