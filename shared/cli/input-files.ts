import { createReadStream } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { basename, dirname, join, parse, relative, resolve } from 'node:path';
import { LIMITS, type InputFile } from '#engine/files';
import { cannotRead, inputReadTwice, notARequest } from './file-messages.ts';
import { isObject, type Request } from './flags/parse.ts';

/** Messages cut a longer name short, which would lose the part that tells. */
const LONGEST_PATH = 60;
const SHAPEFILE_COMPANIONS = ['.dbf', '.shx', '.prj', '.cpg'];

/** A shapefile is named by its .shp alone, as in any GIS. */
async function withCompanions(path: string): Promise<string[]> {
  const { name: stem, ext } = parse(basename(path).toLowerCase());
  if (ext !== '.shp') return [path];
  const names = await readdir(dirname(path)).catch(() => []);
  const companions = names.filter((name) =>
    SHAPEFILE_COMPANIONS.some((ending) => name.toLowerCase() === stem + ending),
  );
  return [path, ...companions.map((name) => join(dirname(path), name))];
}

/** Reads a run's files, "-" being standard input, and remembers them so that none is written over. */
export class InputFiles {
  readonly paths: string[] = [];

  async read(path: string): Promise<Buffer> {
    if (path === '-' && this.paths.includes(path)) throw inputReadTwice();
    this.paths.push(path);
    const chunks: Buffer[] = [];
    let size = 0;
    try {
      for await (const chunk of path === '-'
        ? process.stdin
        : createReadStream(path, { highWaterMark: 2 ** 20 })) {
        chunks.push(chunk as Buffer);
        size += (chunk as Buffer).length;
        // That is enough for the reader to refuse, and a stream may never end.
        if (size > LIMITS.fileBytes) break;
      }
    } catch (error) {
      throw cannotRead(path, error);
    }
    return Buffer.concat(chunks);
  }

  async readAll(paths: string[]): Promise<InputFile[]> {
    const files = new Map<string, InputFile>();
    for (const path of (await Promise.all(paths.map(withCompanions))).flat()) {
      if (path !== '-' && files.has(resolve(path))) continue;
      files.set(resolve(path), { name: nameOf(path), bytes: await this.read(path) });
    }
    return [...files.values()];
  }

  async readRequest(path: string): Promise<Request> {
    const bytes = await this.read(path);
    // Windows PowerShell saves text as UTF-16.
    const text = new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8').decode(bytes);
    let request: unknown;
    try {
      request = JSON.parse(text);
    } catch (error) {
      throw notARequest(path, `(${(error as Error).message})`);
    }
    if (!isObject(request)) throw notARequest(path, '');
    return request;
  }
}

/** What messages call a file. The parts of a shapefile find each other by it, so it has one spelling. */
export function nameOf(path: string): string {
  if (path === '-') return 'stdin';
  const name = relative('.', path);
  return name.length > LONGEST_PATH ? basename(name) : name;
}
