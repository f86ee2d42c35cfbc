import { checkLimit } from '../../contract/limits.ts';
import { readDbf } from '../boundaries/dbf.ts';
import { jsonLayers, shapefileLayer, type Layer } from '../boundaries/layers.ts';
import type { CaseFiles } from '../programs/case-files.ts';
import { readEntries } from '../programs/records.ts';
import { readWeights, type Weights } from '../programs/weights.ts';
import { emptyTable } from '../table/messages.ts';
import { decodeText } from './decode.ts';
import { extensionOf, startsWith, stemOf, type InputFile, type Reading } from './file.ts';
import { looksLikeJson, readJson } from './json.ts';
import { damagedFile, missingCompanion, severalFiles, unsupportedFile } from './messages.ts';

export interface TableFile {
  name: string;
  data: string | unknown[];
  sheets?: string[];
  sheet?: string;
}

export type FileKind = 'table' | 'boundaries' | 'neighbours' | 'ignored';

/** Everything that a set of files holds, before any of it is chosen or combined. */
export interface Contents {
  tables: TableFile[];
  layers: Layer[];
  weights: Weights[];
  caseFiles: CaseFiles;
  kinds: { name: string; kind: FileKind }[];
}

const CASE_FILES = ['cas', 'coo', 'geo', 'pop', 'ctl'];
const WEIGHT_FILES = ['gal', 'gwt', 'mt0', 'mtr'];
const SHAPEFILE_PARTS = ['shp', 'shx', 'dbf', 'prj', 'cpg'];
const TABLES_AND_MAPS = [
  'csv',
  'tsv',
  'tab',
  'txt',
  'dat',
  'xlsx',
  'xlsm',
  'json',
  'jsonl',
  'ndjson',
  'geojson',
  'topojson',
  'zip',
];

/** What a file picker should offer. Files are told apart by their contents wherever those can tell. */
export const FILE_EXTENSIONS = [...TABLES_AND_MAPS, ...SHAPEFILE_PARTS, ...CASE_FILES, ...WEIGHT_FILES].map(
  (extension) => `.${extension}`,
);

/** Indexes, metadata, notes and what operating systems leave in folders. */
const BYSTANDER =
  /(?:^|\/)(?:\.[^/]*$|__MACOSX\/|~\$|(?:readme|licen[cs]e)[^/]*$)|\.(?:sbn|sbx|qix|qpj|qmd|qml|shp\.xml|prm)$|\/$/i;

const UNSUPPORTED = [
  ['\xd0\xcf\x11\xe0', '.xls'],
  ['%PDF', 'PDF'],
  ['SQLite format', 'GeoPackage'],
  ['\x1f\x8b', 'gzip'],
  ['Rar!', 'RAR'],
  ['7z\xbc\xaf', '7z'],
];

class Sorter {
  readonly contents: Contents = { tables: [], layers: [], weights: [], caseFiles: {}, kinds: [] };
  readonly #reading: Reading;

  constructor(reading: Reading) {
    this.#reading = reading;
  }

  async addAll(files: InputFile[], depth: number): Promise<void> {
    const { limits } = this.#reading;
    checkLimit('files', this.contents.kinds.length + files.length, limits);
    for (const { bytes } of files) checkLimit('fileBytes', bytes.length, limits);
    for (const file of files) {
      const kind = BYSTANDER.test(file.name) ? 'ignored' : await this.#add(file, files, depth);
      if (kind) this.contents.kinds.push({ name: file.name, kind });
    }
  }

  async #add(file: InputFile, siblings: InputFile[], depth: number): Promise<FileKind | undefined> {
    const { name, bytes } = file;
    if (startsWith(bytes, 'PK\x03\x04') || startsWith(bytes, 'PK\x05\x06')) return this.#addZip(file, depth);
    if (SHAPEFILE_PARTS.includes(extensionOf(name))) return this.#addShapefilePart(file, siblings);
    if (startsWith(bytes, '\0\0\x27\x0a')) throw missingCompanion(name, '.dbf');
    const unsupported = UNSUPPORTED.find(([signature]) => startsWith(bytes, signature));
    if (unsupported) throw unsupportedFile(name, unsupported[1]);
    return this.addText(name, await decodeText(file, this.#reading));
  }

  async #addZip(file: InputFile, depth: number): Promise<FileKind | undefined> {
    const { name } = file;
    const entries = (await import('./zip.ts')).openZip(file, this.#reading);
    const has = (path: string): boolean => entries.some((entry) => entry.name.toLowerCase() === path);
    if (has('xl/workbook.xml')) {
      const { grid, ...choice } = (await import('../workbook/workbook.ts')).readWorkbook(
        name,
        entries,
        this.#reading,
      );
      this.contents.tables.push({ name, data: grid, ...choice });
      return 'table';
    }
    if (has('content.xml')) throw unsupportedFile(name, 'OpenDocument');
    checkLimit('zipDepth', depth + 1, this.#reading.limits);
    const wanted = entries.filter(
      (entry) => FILE_EXTENSIONS.includes(`.${extensionOf(entry.name)}`) && !BYSTANDER.test(entry.name),
    );
    if (wanted.length === 0) throw unsupportedFile(name);
    await this.addAll(
      wanted.map((entry) => ({ name: entry.name, bytes: entry.extract() })),
      depth + 1,
    );
    return undefined;
  }

  async #addShapefilePart(file: InputFile, siblings: InputFile[]): Promise<FileKind> {
    const extension = extensionOf(file.name);
    if (extension === 'shp') this.contents.layers.push(await shapefileLayer(file, siblings, this.#reading));
    const shp = `${stemOf(file.name)}.shp`.toLowerCase();
    if (siblings.some(({ name }) => name.toLowerCase() === shp)) return 'boundaries';
    if (extension === 'shx') throw missingCompanion(file.name, '.shp');
    if (extension !== 'dbf') return 'ignored';
    const records = await readDbf(file, this.#reading);
    this.contents.tables.push({ name: file.name, data: records.map((record) => record ?? {}) });
    return 'table';
  }

  async addText(name: string, text: string): Promise<FileKind> {
    const { tables, weights, caseFiles } = this.contents;
    const { limits } = this.#reading;
    const extension = extensionOf(name);
    if (looksLikeJson(text) || extension.endsWith('json')) {
      const content = readJson(name, text, limits);
      if (content.kind === 'table') tables.push({ name, data: content.rows });
      else if (content.kind === 'boundaries') await this.addBoundaries(name, content.value);
      else weights.push({ file: name, lists: new Map(Object.entries(content.lists)) });
      return content.kind;
    }
    if (WEIGHT_FILES.includes(extension)) {
      const entries = readEntries(name, text, limits);
      if (entries.length === 0) throw damagedFile(name);
      weights.push(readWeights(extension, entries));
      return 'neighbours';
    }
    if (CASE_FILES.includes(extension)) {
      const slot = extension as keyof CaseFiles;
      if (caseFiles[slot]) throw severalFiles([caseFiles[slot].name, name]);
      caseFiles[slot] = { name, entries: readEntries(name, text, limits) };
      return 'table';
    }
    if (/^\s*<(?:\?xml|!doctype|html|table|kml)/i.test(text)) throw unsupportedFile(name, 'XML, HTML, KML');
    if (text.trim() === '') throw emptyTable();
    tables.push({ name, data: text });
    return 'table';
  }

  async addBoundaries(name: string, value: unknown): Promise<void> {
    for (const layer of await jsonLayers(name, value, this.#reading)) this.contents.layers.push(layer);
  }
}

/** A file, or what a request holds in its place: text, or parsed boundaries. */
export type Source = InputFile | { name: string; text: string } | { name: string; boundaries: unknown };

export async function readContents(sources: Source[], reading: Reading): Promise<Contents> {
  const sorter = new Sorter(reading);
  await sorter.addAll(
    sources.filter((source) => 'bytes' in source),
    0,
  );
  for (const source of sources) {
    if ('text' in source) await sorter.addText(source.name, source.text);
    else if ('boundaries' in source) await sorter.addBoundaries(source.name, source.boundaries);
  }
  return sorter.contents;
}
