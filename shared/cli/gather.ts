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
  return { data: parts.data, warnings };
}

/** The request before any flag: the example's, with the request file's over it. */
async function startingPoint(sources: SourceOptions, flags: Flag[], files: InputFiles) {
  const example = sources.example === undefined ? undefined : await findExample(sources.example);
  const keys = flags.map(({ path }) => path[0]);
  const written = sources.request === undefined ? {} : await files.readRequest(sources.request);
  return { example, base: { ...(example && requestFor(example, keys)), ...written } };
}

/** A file that the user named must not be passed over in silence, as one inside a zip may be. */
function ignoredAmong(paths: string[], { files }: ReadFiles): Notice[] {
  const named = new Set(paths.map(nameOf));
  return files
    .filter(({ name, kind }) => kind === 'ignored' && named.has(name))
    .map(({ name }) => ignoredFile(name));
}

export async function gather(
  operation: string,
  flags: Flag[],
  { given, positionals }: Parsed,
  sources: SourceOptions,
): Promise<Gathered> {
  const files = new InputFiles();
  const { example, base } = await startingPoint(sources, flags, files);
  const request = applyFlags(base, flags, given);
  const fileOptions = parseRequest(fileOptionsSchema, request);
  const pathsOf = (name: string): string[] =>
    flags.flatMap((flag) => (flag.name === name ? ((given.get(flag) as string[] | undefined) ?? []) : []));

  const plain = [
    ...(example?.files.map((name) => packagePath(`data/${name}`)) ?? []),
    ...positionals,
    ...pathsOf('data'),
  ];
  const inputs = await files.readAll([...plain, ...pathsOf('boundaries'), ...pathsOf('neighbours')]);
  if (plain.length === 0 && request.data === undefined && !process.stdin.isTTY && !files.paths.includes('-'))
    inputs.push(...(await files.readAll(['-'])).filter(({ bytes }) => bytes.length > 0));
  const read = await readFiles(inputs, fileOptions);
  checkKinds(read, pathsOf);
  const ignored = ignoredAmong(plain, read);

  const { data, id, location, ...geography } = read.parts;
  // The attributes of a boundary file stand in for a table only where there is no other.
  if (request.data === undefined || read.files.some(({ kind }) => kind === 'table')) request.data = data;
  if (request.data === undefined)
    throw ignored.length > 0 ? new KantongError(ignored[0]) : noTable(operation);
  const subject = operation === 'scan' ? 'cases' : 'response';
  if (request[subject] === undefined && read.roles.counts.length > 0)
    throw missingColumnFlag(subject, read.roles.counts);
  const places =
    pathsOf('predict').length > 0 ? await readPlaces(pathsOf('predict'), files, fileOptions) : undefined;
  return {
    request: {
      ...(id && { id, location }),
      ...request,
      ...geography,
      ...(places && { predict: places.data }),
    },
    warnings: [...ignored, ...read.warnings, ...(places?.warnings ?? [])],
    paths: files.paths,
    example,
  };
}
