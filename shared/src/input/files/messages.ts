import { KantongError, notice, refusal, type Notice } from '../../contract/notices.ts';
import { english, indonesian, quote } from '../../contract/text.ts';

export const damagedFile = (name: string): KantongError =>
  refusal('damaged-file', {
    en: `${quote(name)} is damaged or cut short. Download or save it again.`,
    id: `${quote(name)} rusak atau terpotong. Unduh atau simpan ulang berkas itu.`,
  });

/** Runs a reader of untrusted structure, for which running off the end or into a wrong type means damage. */
export function orDamaged<Result>(name: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof KantongError ? error : damagedFile(name);
  }
}

export const lockedZip = (name: string): KantongError =>
  refusal('unsupported-file', {
    en: `${quote(name)} has a password or an unusual compression. Unzip it, and give the files inside.`,
    id: `${quote(name)} dilindungi kata sandi atau memakai kompresi yang tidak lazim. Ekstrak dahulu, lalu berikan isinya.`,
  });

export const unsupportedFile = (name: string, format?: string): KantongError =>
  refusal('unsupported-file', {
    en: `${quote(name)} is ${format ? `in a format (${format})` : 'a kind of file'} that Kantong does not read. Save a table as .xlsx or CSV, with no password, and boundaries as GeoJSON or a shapefile.`,
    id: `${quote(name)} memiliki format${format ? ` (${format})` : ''} yang tidak dibaca Kantong. Simpan tabel sebagai .xlsx atau CSV tanpa kata sandi, dan batas wilayah sebagai GeoJSON atau shapefile.`,
  });

export const severalFiles = (names: string[]): KantongError =>
  refusal('several-files', {
    en: english`${names.map(quote)} would fill the same part of the request. Give one table and at most one list of neighbours.`,
    id: indonesian`${names.map(quote)} mengisi bagian permintaan yang sama. Berikan satu tabel dan paling banyak satu daftar tetangga.`,
  });

export const missingCompanion = (name: string, wanted: string): KantongError =>
  refusal('missing-file', {
    en: `${quote(name)} cannot be read without its companion (${wanted}). Give them together, loose or in a zip.`,
    id: `${quote(name)} tidak dapat dibaca tanpa berkas pendampingnya (${wanted}). Berikan bersama-sama, terpisah atau dalam zip.`,
  });

export const unknownEncoding = (label: string): KantongError =>
  refusal('unknown-encoding', {
    en: `"encoding" is ${quote(label)}, which is not a known encoding. Use a name such as "utf-8", "utf-16le", "windows-1252" or "shift_jis".`,
    id: `"encoding" bernilai ${quote(label)}, yang tidak dikenal. Gunakan nama seperti "utf-8", "utf-16le", "windows-1252", atau "shift_jis".`,
  });

export const assumedEncoding = (name: string, encoding: string, sample: string): Notice =>
  notice('assumed-encoding', {
    en: `${quote(name)} is not valid UTF-8, and was read as ${encoding}. If ${quote(sample)} is misspelt, set "encoding".`,
    id: `${quote(name)} bukan UTF-8 yang sah, dan dibaca sebagai ${encoding}. Jika ${quote(sample)} salah eja, isi "encoding".`,
  });

export const invalidJson = (name: string, line?: number): KantongError =>
  refusal('invalid-json', {
    en: `${quote(name)} is not valid JSON${line ? ` at line ${line}` : ''}. Look for a missing bracket, a comment or a stray comma, or export it again.`,
    id: `${quote(name)} bukan JSON yang sah${line ? ` pada baris ${line}` : ''}. Periksa kurung yang hilang, komentar, atau koma berlebih, atau ekspor ulang.`,
  });

export const unknownJson = (name: string): KantongError =>
  refusal('unsupported-file', {
    en: `${quote(name)} is JSON, but not a list of rows, GeoJSON, TopoJSON or an object of neighbours. Give one of those.`,
    id: `${quote(name)} berupa JSON, tetapi bukan daftar baris, GeoJSON, TopoJSON, atau objek tetangga. Berikan salah satunya.`,
  });

const CHOICES = { sheet: 'lembar', layer: 'lapisan' };

export const assumedChoice = (option: keyof typeof CHOICES, chosen: string, others: string[]): Notice =>
  notice(`assumed-${option}`, {
    en: english`The ${option} ${quote(chosen)} was read, and not ${others.map(quote)}. To read another, set "${option}".`,
    id: indonesian`Yang dibaca adalah ${CHOICES[option]} ${quote(chosen)}, bukan ${others.map(quote)}. Untuk membaca yang lain, isi "${option}".`,
  });

export const unknownChoice = (option: keyof typeof CHOICES, wanted: string, names: string[]): KantongError =>
  refusal(`unknown-${option}`, {
    en: english`There is no ${option} ${quote(wanted)}. Set "${option}" to one of ${names.map(quote)}.`,
    id: indonesian`Tidak ada ${CHOICES[option]} ${quote(wanted)}. Isi "${option}" dengan salah satu dari ${names.map(quote)}.`,
  });

export const uncalculatedFormulas = (cells: string[], row: number): Notice =>
  notice(
    'uncalculated-formulas',
    {
      en: english`Formulas with no stored value were read as missing: ${cells}. Open the workbook in a spreadsheet program and save it again.`,
      id: indonesian`Rumus tanpa nilai tersimpan dibaca sebagai kosong: ${cells}. Buka buku kerja di program lembar kerja, lalu simpan ulang.`,
    },
    { row },
  );

export const hiddenRows = (rows: number[]): Notice =>
  notice(
    'hidden-rows',
    {
      en: english`Rows that the sheet hides or filters out were read too: ${rows.map(String)}. Delete them to leave them out.`,
      id: indonesian`Baris yang disembunyikan atau tersaring ikut dibaca: ${rows.map(String)}. Hapus baris itu jika tidak ingin disertakan.`,
    },
    { row: rows[0] },
  );
