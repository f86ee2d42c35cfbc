import { nearestName } from '#engine/contract';
import { english, indonesian, quote, refusal, type KantongError, type Text } from '#engine/notices';

const invalid = (text: Text): KantongError => refusal('invalid-flag', text);

export function unknownFlag(flag: string, known: string[], command: string): KantongError {
  const nearest = `--${nearestName(flag.replace(/^-+/, ''), known)}`;
  return refusal('unknown-flag', {
    en: `"${command}" has no flag ${quote(flag)}. Did you mean ${nearest}? --help lists them all.`,
    id: `"${command}" tidak mengenal opsi ${quote(flag)}. Apakah maksud Anda ${nearest}? --help menampilkan semuanya.`,
  });
}

/** For a word that must be one of a few: a command, a simulation, an example or a layer. */
export function unknownName(word: string | undefined, known: string[], place: string): KantongError {
  const choices = known.join(', ');
  if (word === undefined) {
    return refusal('unknown-name', {
      en: `"${place}" must be followed by one of: ${choices}.`,
      id: `"${place}" harus diikuti salah satu dari: ${choices}.`,
    });
  }
  const nearest = quote(nearestName(word, known) ?? '');
  return refusal('unknown-name', {
    en: `${quote(word)} cannot follow "${place}". Did you mean ${nearest}? The choices are: ${choices}.`,
    id: `${quote(word)} tidak dikenal setelah "${place}". Apakah maksud Anda ${nearest}? Pilihannya: ${choices}.`,
  });
}

export const needsValue = (flag: string, form: string): KantongError =>
  invalid({
    en: `--${flag} needs a value: --${flag} ${form}`,
    id: `--${flag} memerlukan nilai: --${flag} ${form}`,
  });

export const takesNoValue = (flag: string, value: string): KantongError =>
  invalid({
    en: `--${flag} takes no value, but has ${quote(value)}. Give the flag alone.`,
    id: `--${flag} tidak menerima nilai, tetapi diberi ${quote(value)}. Tuliskan opsinya saja.`,
  });

export const notAPair = (flag: string, item: string): KantongError =>
  invalid({
    en: `--${flag} takes pairs of the form NAME=VALUE, but has ${quote(item)}.`,
    id: `--${flag} menerima pasangan berbentuk NAMA=NILAI, tetapi diberi ${quote(item)}.`,
  });

export const repeatedFlag = (flag: string): KantongError =>
  invalid({
    en: `--${flag} is given twice, with different values. Keep one.`,
    id: `--${flag} diberikan dua kali dengan nilai berbeda. Pilih salah satu.`,
  });

export const clashingFlags = (first: string, second: string): KantongError =>
  invalid({
    en: `--${first} and --${second} contradict each other. Keep one.`,
    id: `--${first} dan --${second} saling bertentangan. Pilih salah satu.`,
  });

export const wrongFormat = (flag: string, formats: string[]): KantongError =>
  invalid({
    en: `--${flag} applies only with --format ${formats.join(' or ')}. Add that, or remove the flag.`,
    id: `--${flag} hanya berlaku dengan --format ${formats.join(' atau ')}. Tambahkan itu, atau hapus opsinya.`,
  });

export const strayWord = (word: string, command: string): KantongError =>
  invalid({
    en: `"${command}" reads no files, but was given ${quote(word)}. Remove it.`,
    id: `"${command}" tidak membaca berkas, tetapi diberi ${quote(word)}. Hapus kata itu.`,
  });

export const missingColumnFlag = (flag: string, candidates: string[]): KantongError =>
  refusal('invalid-request', {
    en: english`--${flag} is missing: name the column to analyse. The columns that hold counts are ${candidates.map(quote)}.`,
    id: indonesian`--${flag} belum diisi: sebutkan kolom yang akan dianalisis. Kolom yang berisi cacahan adalah ${candidates.map(quote)}.`,
  });
