// Puts a request together from an example, a request file, flags and files, each overriding the one before.
import { areasRequestSchema, parseRequest } from '#engine/contract';
import { readFiles, type FileOptions, type ReadFiles } from '#engine/files';
import { KantongError, type Notice } from '#engine/notices';
import { findExample, requestFor, type Example } from './examples.ts';
import { ignoredFile, noTable, wrongContents } from './file-messages.ts';
import type { Flag } from './flags/flag.ts';
import { missingColumnFlag } from './flags/messages.ts';
import { applyFlags, type Parsed, type Request } from './flags/parse.ts';
import { InputFiles, nameOf } from './input-files.ts';
import type { SourceOptions } from './options.ts';
import { packagePath } from './package-files.ts';

export interface Gathered {
  request: Request;
  /** About the files. */
  warnings: Notice[];
  paths: string[];
  example?: Example;
}

const fileOptionsSchema = areasRequestSchema.omit({ data: true, boundaries: true, neighbours: true }).strip();

/** Refuses a file whose flag promised something else, such as a table given as --boundaries. */
function checkKinds({ parts, files }: ReadFiles, pathsOf: (name: string) => string[]): void {
  for (const flag of ['boundaries', 'neighbours'] as const) {
    for (const path of pathsOf(flag)) {
      // A zip is listed by its contents.
      const kind = files.find(({ name }) => name === nameOf(path))?.kind ?? flag;
      if (!parts[flag] || kind !== flag) throw wrongContents(flag, path);
    }
  }
}

async function readPlaces(paths: string[], files: InputFiles, { sheet, headerRow, ...options }: FileOptions) {
  const { parts, warnings } = await readFiles(await files.readAll(paths), options);
  if (!parts.data) throw wrongContents('predict', paths[0]);
  return { predict: parts.data, warnings };
}

export async function gather(
  operation: string,
  flags: Flag[],
  { given, positionals }: Parsed,
  sources: SourceOptions,
): Promise<Gathered> {
  const files = new InputFiles();
  const example = sources.example === undefined ? undefined : await findExample(sources.example);
  const base = {
    ...(example &&
      requestFor(
        example,
        flags.map(({ path }) => path[0]),
      )),
    ...(sources.request !== undefined && (await files.readRequest(sources.request))),
  };
  const request = applyFlags(base, flags, given);
  const fileOptions = parseRequest(fileOptionsSchema, request);
  const pathsOf = (name: string): string[] =>
    flags.flatMap((flag) => (flag.name === name ? ((given.get(flag) as string[] | undefined) ?? []) : []));

  const tables = [
    ...(example?.files.map((name) => packagePath(`data/${name}`)) ?? []),
    ...positionals,
    ...pathsOf('data'),
  ];
  if (tables.length === 0 && request.data === undefined) {
    if (process.stdin.isTTY || sources.request === '-') throw noTable(operation);
    tables.push('-');
  }
  const inputs = await files.readAll([...tables, ...pathsOf('boundaries'), ...pathsOf('neighbours')]);
  if (inputs[0]?.name === nameOf('-') && inputs[0].bytes.length === 0) throw noTable(operation);
  const read = await readFiles(inputs, fileOptions);
  checkKinds(read, pathsOf);
  const warnings = [
    ...read.files
      .filter(({ name, kind }) => kind === 'ignored' && tables.some((path) => nameOf(path) === name))
      .map(({ name }) => ignoredFile(name)),
    ...read.warnings,
  ];

  const { data, id, location, ...geography } = read.parts;
  // The attributes of a boundary file stand in for a table only where there is no other.
  if (request.data === undefined || read.files.some(({ kind }) => kind === 'table')) request.data = data;
  if (request.data === undefined)
    throw warnings[0]?.code === 'file-ignored' ? new KantongError(warnings[0]) : noTable(operation);
  const subject = flags.find(({ name }) => name === 'response' || name === 'cases')?.name ?? '';
  if (request[subject] === undefined && read.roles.counts.length > 0)
    throw missingColumnFlag(subject, read.roles.counts);
  if (pathsOf('predict').length > 0) {
    const places = await readPlaces(pathsOf('predict'), files, fileOptions);
    request.predict = places.predict;
    warnings.push(...places.warnings);
  }
  return {
    request: { ...(id && { id, location }), ...request, ...geography },
    warnings,
    paths: files.paths,
    example,
  };
}
