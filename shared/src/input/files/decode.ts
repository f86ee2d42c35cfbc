import { startsWith, type InputFile, type Reading } from './file.ts';
import { assumedEncoding, unknownEncoding, unsupportedFile } from './messages.ts';

const SAMPLE_BYTES = 65_536;

export function decoderFor(label: string): ((bytes: Uint8Array) => string) | undefined {
  try {
    const decoder = new TextDecoder(label);
    // Outside streaming mode, some versions of Node read windows-1252 as Latin-1 and lose ’, – and €.
    return (bytes) => decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

/** UTF-16 shows in its byte-order mark, or in the zero beside each Latin letter and digit. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, '\xff\xfe')) return 'utf-16le';
  if (startsWith(bytes, '\xfe\xff')) return 'utf-16be';
  const sample = bytes.subarray(0, 400);
  const zeros = (parity: number): number =>
    sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (zeros(1) > sample.length / 4) return 'utf-16le';
  return zeros(0) > sample.length / 4 ? 'utf-16be' : undefined;
}

function strictUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

const LATIN = /^(?:UTF|ISO-8859-[129]$|windows-125[024])/;

/**
 * Scattered accents are too few to tell Latin code pages apart, so they are taken as Western. Other
 * scripts come in runs of high bytes, which a detector can judge once the ASCII is out of the way.
 */
async function guessEncoding(bytes: Uint8Array): Promise<string> {
  const first = bytes.findIndex((byte) => byte > 127);
  const sample = bytes.subarray(first, first + SAMPLE_BYTES);
  const asUtf8 = new TextDecoder().decode(sample).match(/[^\0-\x7f]/g) ?? [];
  if (asUtf8.filter((character) => character === '\ufffd').length < asUtf8.length / 3) return 'utf-8';
  const isHigh = (at: number): boolean => sample[at] > 127;
  const high = sample.filter((_, at) => isHigh(at)).length;
  const inRuns = sample.filter((_, at) => isHigh(at) && isHigh(at + 2) && sample[at + 1] >= 64).length;
  if (inRuns < 4 || inRuns < high / 3) return 'windows-1252';
  const { default: chardet } = await import('chardet');
  const words = sample.filter((_, at) => isHigh(at) || isHigh(at - 1)).map((byte) => (byte < 64 ? 32 : byte));
  const best = chardet.analyse(words).find(({ name }) => !LATIN.test(name) && decoderFor(name));
  return best?.name.toLowerCase() ?? 'windows-1252';
}

/** The encoding of text that carries no byte-order mark: the one asked for, else UTF-8, else a guess. */
export async function chooseDecoder(
  { name, bytes }: InputFile,
  reading: Reading,
): Promise<(bytes: Uint8Array) => string> {
  const chosen = reading.options.encoding ?? (strictUtf8(bytes) === undefined ? undefined : 'utf-8');
  const encoding = chosen ?? (await guessEncoding(bytes));
  const decode = decoderFor(encoding);
  if (!decode) throw unknownEncoding(encoding);
  if (chosen === undefined) {
    const first = bytes.findIndex((byte) => byte > 127);
    const nearby = decode(bytes.subarray(Math.max(0, first - 20), first + 20));
    reading.warnings.push(
      assumedEncoding(name, encoding, /[\p{L} ]*[^\0-~][\p{L} ]*/u.exec(nearby)?.[0].trim() ?? ''),
    );
  }
  return decode;
}

export async function decodeText(file: InputFile, reading: Reading): Promise<string> {
  const { bytes } = file;
  const hasMark = startsWith(bytes, '\xef\xbb\xbf');
  const wide = wideEncoding(bytes);
  let text = wide && decoderFor(wide)?.(bytes);
  if (hasMark || !reading.options.encoding) text ??= strictUtf8(bytes);
  const body = bytes.subarray(hasMark ? 3 : 0);
  text ??= (await chooseDecoder({ ...file, bytes: body }, reading))(body);
  const opening = text.slice(0, 1000).replace(/\0+$/, '');
  const controls = [...opening].filter(
    (character) => character < '\t' || (character > '\r' && character < '\x1a'),
  );
  if (controls.length > 2 + opening.length / 40) throw unsupportedFile(file.name);
  return text.replaceAll('\0', '');
}
