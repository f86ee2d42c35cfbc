import type { AreasRequest, ReadingOptions } from '../../contract/areas.ts';
import type { Limits } from '../../contract/limits.ts';
import type { Notice } from '../../contract/notices.ts';

export interface InputFile {
  name: string;
  bytes: Uint8Array;
}

/** What the readers of one set of files share. */
export interface Reading {
  options: ReadingOptions & Pick<AreasRequest, 'id' | 'boundaryId'>;
  limits: Limits;
  warnings: Notice[];
  /** Counted over all archives, so that many small ones cannot add up past the limit. */
  unzippedBytes: number;
}

export function extensionOf(name: string): string {
  return /\.([a-z\d]+)$/i.exec(name)?.[1].toLowerCase() ?? '';
}

export function stemOf(name: string): string {
  return name.replace(/\.[a-z\d]+$/i, '');
}

export function startsWith(bytes: Uint8Array, signature: string): boolean {
  return [...signature].every((character, index) => bytes[index] === character.charCodeAt(0));
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}
