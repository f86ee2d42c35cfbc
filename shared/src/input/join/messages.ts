import { notice, refusal, type KantongError, type Notice } from '../../contract/notices.ts';
import { english, indonesian, quote } from '../../contract/text.ts';
import type { Match } from './match.ts';

export const unknownProperty = (name: string, nearest?: string): KantongError =>
  refusal('unknown-property', {
    en: `The boundaries have no property ${quote(name)}. ${nearest ? `Did you mean ${quote(nearest)}?` : 'Add one that holds the ids.'}`,
    id: `Batas wilayah tidak memiliki properti ${quote(name)}. ${nearest ? `Apakah maksud Anda ${quote(nearest)}?` : 'Tambahkan properti yang berisi id.'}`,
  });

export const badMatch = (id: string, key: string, property: string): KantongError =>
  refusal(
    'invalid-match',
    {
      en: `"matches" pairs ${quote(id)} with ${quote(key)}. The first must be an id of the table, and the second a value of the boundaries' ${quote(property)} that no other id takes.`,
      id: `"matches" memasangkan ${quote(id)} dengan ${quote(key)}. Yang pertama harus id dalam tabel, dan yang kedua nilai ${quote(property)} pada batas wilayah yang belum dipakai id lain.`,
    },
    { ids: [id] },
  );

export const doubtfulJoin = (column: string, property: string): Notice =>
  notice(
    'doubtful-join',
    {
      en: `Column ${quote(column)} was joined to the boundaries' ${quote(property)}, which may match it only by chance. Check the map, and set "boundaryId".`,
      id: `Kolom ${quote(column)} digabungkan dengan ${quote(property)} pada batas wilayah, yang mungkin hanya kebetulan cocok. Periksa petanya, lalu isi "boundaryId".`,
    },
    { column },
  );

export const namesDisagree = (
  { column, property }: { column: string; property: string },
  nameProperty: string,
  ids: string[],
  names: string[],
): Notice =>
  notice(
    'names-disagree',
    {
      en: english`Column ${quote(column)} was joined to the boundaries' ${quote(property)}, but that puts these areas on boundaries with other names: ${names}. The two files may number their areas differently. To join by name, set "id" to the column of names and "boundaryId" to ${quote(nameProperty)}.`,
      id: indonesian`Kolom ${quote(column)} digabungkan dengan ${quote(property)} pada batas wilayah, tetapi wilayah berikut jadi menempati batas yang namanya lain: ${names}. Kedua berkas mungkin memakai kode yang berbeda. Untuk menggabungkan menurut nama, isi "id" dengan kolom nama dan "boundaryId" dengan ${quote(nameProperty)}.`,
    },
    { column, ids },
  );

export function looseMatches(matches: [string, Match][]): Notice {
  const pairs = matches.map(([id, { key }]) => `${quote(id)} = ${quote(key)}`);
  return notice(
    'loose-matches',
    {
      en: english`Areas matched to boundaries whose names differ in a prefix: ${pairs}. Correct any with "matches".`,
      id: indonesian`Wilayah yang dicocokkan dengan batas yang berbeda awalan namanya: ${pairs}. Perbaiki dengan "matches" bila keliru.`,
    },
    { ids: matches.map(([id]) => id) },
  );
}

export const nothingMatches = (ids: string[], keys: string[]): KantongError =>
  refusal('no-match', {
    en: english`No area matches a boundary. The table has ${ids.slice(0, 3).map(quote)}; the boundaries have ${keys.length ? keys.slice(0, 3).map(quote) : 'no ids'}. Set "id" and "boundaryId" to a column and a property that hold the same codes or names.`,
    id: indonesian`Tidak ada wilayah yang cocok dengan batas. Tabel berisi ${ids.slice(0, 3).map(quote)}; batas wilayah ${keys.length ? 'berisi ' : 'tidak memiliki id'}${keys.slice(0, 3).map(quote)}. Isi "id" dan "boundaryId" dengan kolom dan properti yang memuat kode atau nama yang sama.`,
  });

export const unmatchedAreas = (ids: string[], names: string[]): Notice =>
  notice(
    'unmatched-areas',
    {
      en: english`Areas that match no boundary: ${names}. Correct their spelling, or pair them with "matches".`,
      id: indonesian`Wilayah yang tidak cocok dengan batas mana pun: ${names}. Perbaiki ejaannya, atau pasangkan dengan "matches".`,
    },
    { ids },
  );

export const unmatchedBoundaries = (keys: string[]): Notice =>
  notice(
    'unmatched-boundaries',
    {
      en: english`Boundaries that match no row of the table: ${keys.map(quote)}.`,
      id: indonesian`Batas wilayah yang tidak cocok dengan baris mana pun: ${keys.map(quote)}.`,
    },
    { ids: keys },
  );
