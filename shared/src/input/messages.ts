import { notice, refusal, type KantongError, type Notice } from '../contract/notices.ts';
import { english, indonesian, quote } from '../contract/text.ts';
import { aboutCell, type Spot } from './table/messages.ts';

export function notACount(spot: Spot): Notice {
  const hint = /^[1-9]\d{0,2}[.,]\d{3}$/.test(spot.value)
    ? {
        en: ' If its mark separates thousands, set "decimal".',
        id: ' Jika tandanya pemisah ribuan, isi "decimal".',
      }
    : { en: '', id: '' };
  return aboutCell('not-a-count', spot, {
    en: `, but a count is a whole number from 0. For a rate, give the number of cases here and the population as "exposure".${hint.en}`,
    id: `, padahal cacah harus bilangan bulat mulai dari 0. Untuk angka kejadian, berikan jumlah kasus di sini dan jumlah penduduk sebagai "exposure".${hint.id}`,
  });
}

export const negativeExposure = (spot: Spot): Notice =>
  aboutCell('negative-exposure', spot, {
    en: ', but an exposure cannot be negative. Give the population or expected count itself, not its logarithm.',
    id: ', padahal paparan tidak boleh negatif. Berikan jumlah penduduk atau kasus harapan apa adanya, bukan logaritmanya.',
  });

export const casesWithoutExposure = (spot: Spot, cases: number): Notice =>
  aboutCell('zero-exposure', spot, {
    en: english`, yet the row's count is ${cases}. Cases need an exposure above 0: correct it, or empty the cell to leave the row out.`,
    id: indonesian`, padahal cacah baris itu ${cases}. Kasus memerlukan paparan di atas 0: perbaiki, atau kosongkan selnya agar baris itu tidak disertakan.`,
  });

export const missingCell = (spot: Spot): Notice =>
  aboutCell('missing-values', spot, {
    en: ', which is missing or suppressed. The row is left out, never read as 0.',
    id: ', yang berarti kosong atau dirahasiakan. Baris itu tidak disertakan, dan tidak dibaca sebagai 0.',
  });

export const emptyExposure = (spot: Spot): Notice =>
  aboutCell('zero-exposure', spot, {
    en: ', and the row has no cases. It says nothing of risk, and is left out.',
    id: ', dan baris itu tanpa kasus. Baris itu tidak menerangkan risiko, sehingga tidak disertakan.',
  });

/** The rows that one cause leaves out. */
export interface Omitted {
  column: string;
  row: number;
  ids: string[];
  /** Each area's name and row. */
  labels: string[];
}

export const missingValues = ({ labels, ...pointer }: Omitted): Notice =>
  notice(
    'missing-values',
    {
      en: english`Left out because ${quote(pointer.column)} is missing or suppressed, which is never read as 0: ${labels}.`,
      id: indonesian`Tidak disertakan karena ${quote(pointer.column)} kosong atau dirahasiakan, yang tidak pernah dibaca sebagai 0: ${labels}.`,
    },
    pointer,
  );

export const zeroExposures = ({ labels, ...pointer }: Omitted): Notice =>
  notice(
    'zero-exposure',
    {
      en: english`Left out because ${quote(pointer.column)} is 0 and there are no cases: ${labels}.`,
      id: indonesian`Tidak disertakan karena ${quote(pointer.column)} bernilai 0 dan tidak ada kasus: ${labels}.`,
    },
    pointer,
  );

export const repeatedIds = (spot: Spot, firstRow: number, ids: string[]): Notice =>
  aboutCell(
    'repeated-ids',
    spot,
    {
      en: english`, as row ${String(firstRow)} does. Each area needs one row and an id of its own: remove or add up the repeats (${ids.map(quote)}), or set "id" to another column.`,
      id: indonesian`, sama dengan baris ${String(firstRow)}. Setiap wilayah memerlukan satu baris dan id tersendiri: hapus atau jumlahkan yang berulang (${ids.map(quote)}), atau isi "id" dengan kolom lain.`,
    },
    { ids },
  );

export const strataNeedId = (): KantongError =>
  refusal('no-id', {
    en: 'With several rows for each area, "id" must name the column that says which area a row belongs to.',
    id: 'Jika satu wilayah memiliki beberapa baris, "id" harus menyebut kolom yang menunjukkan wilayah setiap baris.',
  });

export const noRowsLeft = (cause: Notice): KantongError =>
  refusal(
    'no-rows',
    {
      en: `No row has every value that the analysis needs. ${cause.message}`,
      id: `Tidak ada baris yang memiliki semua nilai yang diperlukan. ${cause.translations.id}`,
    },
    { column: cause.column },
  );

export const mergedSpellings = (column: string, spellings: string[]): Notice =>
  notice(
    'merged-spellings',
    {
      en: english`In column ${quote(column)}, categories that differ only in letter case were read as one: ${spellings.map(quote)}.`,
      id: indonesian`Pada kolom ${quote(column)}, kategori yang hanya berbeda huruf besar-kecil dibaca sebagai satu: ${spellings.map(quote)}.`,
    },
    { column },
  );

export const lostThousands = (spot: Spot): Notice =>
  aboutCell('possible-thousands', spot, {
    en: ', which was read as a decimal, although the column also has whole hundreds. A spreadsheet may have taken thousands separators for decimal marks; if so, multiply those cells by 1,000.',
    id: ', yang dibaca sebagai desimal, padahal kolom itu juga memuat bilangan bulat ratusan. Program lembar kerja mungkin menganggap pemisah ribuan sebagai tanda desimal; jika demikian, kalikan sel-sel itu dengan 1.000.',
  });

export const missingCode = (spot: Spot): Notice =>
  aboutCell('possible-missing-code', spot, {
    en: ', far from the other values. It was read as a number; if it stands for "missing", empty such cells.',
    id: ', jauh dari nilai lainnya. Nilai itu dibaca sebagai bilangan; jika maksudnya "tidak ada data", kosongkan sel semacam itu.',
  });
