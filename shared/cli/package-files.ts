// The files that ship with the command. This file and its bundle both lie two folders below the package.
import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { fileURLToPath } from 'node:url';

export const THREAD_ENTRY = new URL(`./thread${extname(import.meta.url)}`, import.meta.url);

export const packagePath = (name: string): string => fileURLToPath(new URL(`../../${name}`, import.meta.url));

export const readPackageText = (name: string): Promise<string> => readFile(packagePath(name), 'utf8');

export async function readVersion(): Promise<string> {
  return (JSON.parse(await readPackageText('package.json')) as { version: string }).version;
}
