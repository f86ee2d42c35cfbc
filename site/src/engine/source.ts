// From a project's files to the request that the engine takes, here or on the server.
import { readingShape, type AreasRequest, type AreasSettings } from '#engine/contract';
import { readFiles, type ReadFiles } from '#engine/files';
import type { Analysis, Project, ProjectFile } from '../project/project.ts';
import { noTable } from './messages.ts';

export type Sources = Pick<Project, 'files' | 'newPlaces'>;

let latest: { key: string; read: Promise<ReadFiles> } | undefined;

async function read(files: ProjectFile[], options?: AreasSettings): Promise<ReadFiles> {
  const inputs = files.map(async ({ name, content }) => ({
    name,
    bytes: new Uint8Array(await content.arrayBuffer()),
  }));
  return readFiles(await Promise.all(inputs), options);
}

/** Reads again only when the files, or an option that bears on reading them, have changed. */
export function readOnce(files: ProjectFile[], options: AreasSettings): Promise<ReadFiles> {
  const reading = Object.fromEntries(
    Object.entries(options).filter(([name]) => Object.hasOwn(readingShape, name)),
  );
  const key = JSON.stringify([files.map(({ id }) => id), reading]);
  if (latest?.key !== key) latest = { key, read: read(files, reading) };
  return latest.read;
}

export async function areasRequest<Options extends AreasSettings>(
  files: ProjectFile[],
  options: Options,
): Promise<AreasRequest & Options> {
  const { data, id, location, ...parts } = (await readOnce(files, options)).parts;
  if (data === undefined) throw noTable();
  return { ...parts, ...options, data, id: options.id ?? id, location: options.location ?? location };
}

export async function wholeRequest({ files, newPlaces }: Sources, { request }: Analysis): Promise<object> {
  const whole = await areasRequest(files, request);
  if (!newPlaces || request.predict === undefined) return whole;
  // Until now `predict` has held only the file's name.
  const { data } = (await read([newPlaces])).parts;
  if (data === undefined) throw noTable();
  return { ...whole, predict: data };
}

export async function requestBody(sources: Sources, analysis: Analysis): Promise<Blob> {
  return new Blob([JSON.stringify(await wholeRequest(sources, analysis))]);
}
