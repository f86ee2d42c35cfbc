import { notice, refusal, type KantongError, type Notice } from '../../contract/notices.ts';
import { english, indonesian, quote, type Text } from '../../contract/text.ts';
import type { Entry } from './records.ts';

function aboutLine(code: string, { file, line }: Entry, rest: Text): KantongError {
  const text = {
    en: `Line ${line} of ${quote(file)} ${rest.en}`,
    id: `Baris ${line} pada ${quote(file)} ${rest.id}`,
  };
  return refusal(code, text, { row: line });
}

export const badField = (entry: Entry, index: number): KantongError =>
  aboutLine('invalid-line', entry, {
    en: `has ${quote(entry.fields[index] ?? '')} as field ${index + 1}, where a plain number belongs. Fields are parted by blanks, so an id with a blank needs quotation marks.`,
    id: `berisi ${quote(entry.fields[index] ?? '')} pada ruas ke-${index + 1}, yang seharusnya bilangan biasa. Ruas dipisahkan spasi, jadi id yang memuat spasi perlu diapit tanda petik.`,
  });

export const fieldCount = (entry: Entry, wanted: number): KantongError =>
  aboutLine('invalid-line', entry, {
    en: `has ${entry.fields.length} fields, where ${wanted} belong. Fields are parted by blanks, so an id with a blank needs quotation marks.`,
    id: `memiliki ${entry.fields.length} ruas, padahal seharusnya ${wanted}. Ruas dipisahkan spasi, jadi id yang memuat spasi perlu diapit tanda petik.`,
  });

export const repeatedRecord = (entry: Entry, earlier: number): KantongError =>
  aboutLine('repeated-ids', entry, {
    en: `repeats the id ${quote(entry.fields[0])} of line ${earlier}. Keep one line for each area.`,
    id: `mengulang id ${quote(entry.fields[0])} dari baris ${earlier}. Sisakan satu baris untuk setiap wilayah.`,
  });

export const unknownLocation = (entry: Entry): KantongError =>
  aboutLine('unknown-id', entry, {
    en: `has the id ${quote(entry.fields[0])}, which the coordinates file lacks. Spell it alike in both.`,
    id: `berisi id ${quote(entry.fields[0])}, yang tidak ada dalam berkas koordinat. Samakan ejaannya di kedua berkas.`,
  });

export const negativeField = (entry: Entry): KantongError =>
  aboutLine('invalid-line', entry, {
    en: 'has a negative number of cases or people. Correct it.',
    id: 'berisi jumlah kasus atau penduduk yang negatif. Perbaiki nilainya.',
  });

export const wrongAreaCount = (header: Entry, found: number): KantongError =>
  aboutLine('damaged-file', header, {
    en: english`does not give the number of areas that follow, which is ${found}. The file may be cut short: export it again.`,
    id: indonesian`tidak menyebut banyaknya wilayah sesudahnya, yaitu ${found}. Berkas mungkin terpotong: ekspor ulang.`,
  });

export function assumedCoordinates(file: string, geographic: boolean): Notice {
  const other = geographic ? '{"x": "lat", "y": "lon"}' : '{"lat": "x", "lon": "y"}';
  return notice('assumed-coordinates', {
    en: `The coordinates in ${quote(file)} were read as ${geographic ? 'latitude and longitude' : 'planar x and y'}. If they are not, set "location" to ${other}.`,
    id: `Koordinat pada ${quote(file)} dibaca sebagai ${geographic ? 'lintang dan bujur' : 'x dan y datar'}. Jika bukan, isi "location" dengan ${other}.`,
  });
}

export const averagedPopulations = (file: string, times: string[]): Notice =>
  notice('averaged-populations', {
    en: english`${quote(file)} has populations for ${times}. Each area's mean over those times is used, and its cases are added up over all times.`,
    id: indonesian`${quote(file)} memuat penduduk untuk ${times}. Yang dipakai adalah rata-rata tiap wilayah, dan kasusnya dijumlahkan untuk seluruh waktu.`,
  });

export const recordNumbers = (file: string): Notice =>
  notice('neighbours-by-position', {
    en: `${quote(file)} numbers its areas instead of naming them, so the table's rows were taken to be in the same order. Check that the table has not been sorted since.`,
    id: `${quote(file)} menomori wilayah tanpa menyebut id-nya, sehingga baris tabel dianggap berurutan sama. Pastikan tabel belum diurutkan ulang.`,
  });
