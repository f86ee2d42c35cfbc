// fflate's own unzip trusts the sizes that an archive declares and checks no checksum, so a damaged file
// could give wrong numbers, and a lying one could run for minutes. Only its inflater is used.
import { Inflate } from 'fflate';
import { checkLimit } from '../../contract/limits.ts';
import { viewOf, type InputFile, type Reading } from './file.ts';
import { damagedFile, lockedZip, orDamaged } from './messages.ts';

export interface ZipEntry {
  name: string;
  extract(): Uint8Array;
}

interface Stored {
  flags: number;
  method: number;
  checksum: number;
  size: number;
  packed: Uint8Array;
}

const SIGNATURES = { end: 0x06054b50, locator: 0x07064b50, entry: 0x02014b50 };
/** Stands for a value that is in the entry's 64-bit extension. */
const EXTENDED = 0xffffffff;
/** Deflate expands by 1,032 at most, so a chunk gives at most about 4 MB before its size is checked. */
const CHUNK = 4096;

const CRC_TABLE = new Int32Array(256).map((_, byte) => {
  for (let bit = 0; bit < 8; bit++) byte = (byte >>> 1) ^ (byte & 1 ? 0xedb88320 : 0);
  return byte;
});

function crc32(bytes: Uint8Array): number {
  let sum = -1;
  for (let at = 0; at < bytes.length; at++) sum = (sum >>> 8) ^ CRC_TABLE[(sum ^ bytes[at]) & 0xff];
  return ~sum >>> 0;
}

function inflate(packed: Uint8Array, size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  let filled = 0;
  const stream = new Inflate((chunk) => {
    // Throws as soon as there is more than was declared.
    bytes.set(chunk, filled);
    filled += chunk.length;
  });
  for (let at = 0; at < packed.length; at += CHUNK)
    stream.push(packed.subarray(at, at + CHUNK), at + CHUNK >= packed.length);
  return bytes;
}

function extract(
  archive: string,
  { flags, method, checksum, size, packed }: Stored,
  reading: Reading,
): Uint8Array {
  if (flags & 1 || (method !== 0 && method !== 8)) throw lockedZip(archive);
  checkLimit('unzippedBytes', (reading.unzippedBytes += Math.max(size, packed.length)), reading.limits);
  const bytes = method === 0 ? packed : orDamaged(archive, () => inflate(packed, size));
  if (crc32(bytes) !== checksum) throw damagedFile(archive);
  return bytes;
}

/** Reads the central directory (PKWARE's APPNOTE, section 4.3). Nothing is inflated until it is asked for. */
export function openZip({ name: archive, bytes }: InputFile, reading: Reading): ZipEntry[] {
  const view = viewOf(bytes);
  const short = (at: number): number => view.getUint16(at, true);
  const word = (at: number): number => view.getUint32(at, true);
  const long = (at: number): number => Number(view.getBigUint64(at, true));
  return orDamaged(archive, () => {
    let end = bytes.length - 22;
    while (word(end) !== SIGNATURES.end) end--;
    const end64 = end >= 20 && word(end - 20) === SIGNATURES.locator ? long(end - 12) : undefined;
    const count = end64 === undefined ? short(end + 10) : long(end64 + 32);
    let at = end64 === undefined ? word(end + 16) : long(end64 + 48);
    checkLimit('files', count, reading.limits);
    return Array.from({ length: count }, (): ZipEntry => {
      if (word(at) !== SIGNATURES.entry) throw damagedFile(archive);
      const nameEnd = at + 46 + short(at + 28);
      let fields = [word(at + 24), word(at + 20), word(at + 42)];
      if (fields.includes(EXTENDED)) {
        let extra = nameEnd;
        while (short(extra) !== 1) extra += 4 + short(extra + 2);
        fields = fields.map((value) => (value === EXTENDED ? long((extra += 8) - 4) : value));
      }
      const [size, packedSize, local] = fields;
      const start = local + 30 + short(local + 26) + short(local + 28);
      const packed = bytes.subarray(start, start + packedSize);
      const stored = { flags: short(at + 8), method: short(at + 10), checksum: word(at + 16), size, packed };
      const name = new TextDecoder().decode(bytes.subarray(at + 46, nameEnd)).replaceAll('\\', '/');
      at = nameEnd + short(at + 30) + short(at + 32);
      return { name, extract: () => extract(archive, stored, reading) };
    });
  });
}
