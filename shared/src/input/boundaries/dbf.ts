import { checkLimit } from '../../contract/limits.ts';
import { chooseDecoder, decoderFor } from '../files/decode.ts';
import { viewOf, type InputFile, type Reading } from '../files/file.ts';
import { damagedFile, orDamaged } from '../files/messages.ts';

type Attribute = string | number | null;

interface Field {
  name: Uint8Array;
  type: string;
  start: number;
  end: number;
}

const END_OF_FIELDS = 0x0d;
const DELETED = 0x2a;

/** A .cpg names an encoding, or gives a Windows code page by its number. */
function declaredEncoding(codePage = ''): string | undefined {
  const numbered: Record<string, string> = {
    65001: 'utf-8',
    932: 'shift_jis',
    936: 'gbk',
    949: 'euc-kr',
    950: 'big5',
  };
  const number = /^(?:ansi |cp)?(\d+)$/i.exec(codePage.trim())?.[1];
  const label = number
    ? (numbered[number] ?? `windows-${number}`.replace('windows-8859', 'iso-8859-'))
    : codePage.trim();
  return decoderFor(label) ? label : undefined;
}

function readLayout({ name, bytes }: InputFile): {
  fields: Field[];
  first: number;
  width: number;
  count: number;
} {
  const view = viewOf(bytes);
  const [count, first, width] = [view.getUint32(4, true), view.getUint16(8, true), view.getUint16(10, true)];
  const fields: Field[] = [];
  for (let at = 32; view.getUint8(at) !== END_OF_FIELDS && at + 32 <= first; at += 32) {
    const start = fields.at(-1)?.end ?? 1;
    const label = bytes.subarray(at, at + 11);
    const type = String.fromCharCode(bytes[at + 11]);
    fields.push({
      name: label.subarray(0, label.includes(0) ? label.indexOf(0) : 11),
      type,
      start,
      end: start + bytes[at + 16],
    });
  }
  if ((fields.at(-1)?.end ?? 1) > width || first + count * width > bytes.length) throw damagedFile(name);
  return { fields, first, width, count };
}

function attribute(type: string, text: string): Attribute {
  if (type === 'N' || type === 'F') {
    // Blanks and asterisks are no value. A code too long for a double stays text.
    if (/^\**$/.test(text)) return null;
    return Number.isFinite(Number(text)) && !/^\d{16,}$/.test(text) ? Number(text) : text;
  }
  if (type === 'L') return /^[tyfn]$/i.test(text) ? Number(/[ty]/i.test(text)) : null;
  if (type === 'D') return text.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3');
  return type === 'C' ? text : null;
}

/** A dBASE table's records; a deleted one is undefined, so that the rest still line up with their shapes. */
export async function readDbf(
  file: InputFile,
  reading: Reading,
  codePage?: string,
): Promise<(Record<string, Attribute> | undefined)[]> {
  const { name, bytes } = file;
  const { fields, first, width, count } = orDamaged(name, () => readLayout(file));
  checkLimit('rows', count, reading.limits);
  checkLimit('cells', count * fields.length, reading.limits);
  const encoding = reading.options.encoding ?? declaredEncoding(codePage);
  const body = { name, bytes: bytes.subarray(first, first + count * width) };
  const decode = await chooseDecoder(body, { ...reading, options: { encoding } });
  const names = fields.map((field) => decode(field.name));
  return Array.from({ length: count }, (_, index) => {
    const record = body.bytes.subarray(index * width, (index + 1) * width);
    if (record[0] === DELETED) return undefined;
    const text = ({ start, end }: Field): string =>
      decode(record.subarray(start, end)).replaceAll('\0', '').trim();
    return Object.fromEntries(fields.map((field, at) => [names[at], attribute(field.type, text(field))]));
  });
}
