import { notice, refusal, type KantongError, type Notice } from '../contract/notices.ts';
import { english, indonesian, quote } from '../contract/text.ts';
import { aboutCell, type Spot } from './table/messages.ts';

export const noLocation = (): KantongError =>
  refusal('no-location', {
    en: 'The areas have no location. Name the coordinate columns in "location" (lon and lat, or x and y), or give "boundaries".',
    id: 'Wilayah belum memiliki lokasi. Sebutkan kolom koordinat pada "location" (lon dan lat, atau x dan y), atau berikan "boundaries".',
  });

export const unlocated = (ids: string[], names: string[]): Notice =>
  notice(
    'missing-location',
    {
      en: english`Areas left out for want of coordinates or a boundary: ${names}. Give their location to include them.`,
      id: indonesian`Wilayah yang tidak disertakan karena tanpa koordinat atau batas: ${names}. Lengkapi lokasinya agar disertakan.`,
    },
    { ids },
  );

export const swappedCoordinates = ([lon, lat]: string[]): Notice =>
  notice(
    'swapped-coordinates',
    {
      en: `Longitude and latitude are swapped: ${quote(lon)} holds latitudes and ${quote(lat)} longitudes. Exchange the two in "location".`,
      id: `Bujur dan lintang tertukar: ${quote(lon)} berisi lintang dan ${quote(lat)} berisi bujur. Tukar keduanya pada "location".`,
    },
    { column: lat },
  );

export const swappedBoundaries = (): KantongError =>
  refusal('swapped-coordinates', {
    en: 'Longitude and latitude are swapped in the boundaries: their second coordinate goes beyond 90. Export them again with longitude first.',
    id: 'Bujur dan lintang pada batas wilayah tertukar: koordinat keduanya melampaui 90. Ekspor ulang dengan bujur lebih dahulu.',
  });

export const polarCoordinates = ([lon, lat]: string[]): Notice =>
  notice(
    'swapped-coordinates',
    {
      en: `The latitudes in ${quote(lat)} put the areas near a pole. Check that ${quote(lon)} and ${quote(lat)} are not swapped.`,
      id: `Lintang pada ${quote(lat)} menempatkan wilayah di dekat kutub. Pastikan ${quote(lon)} dan ${quote(lat)} tidak tertukar.`,
    },
    { column: lat },
  );

export const notDegrees = (spot: Spot): Notice =>
  aboutCell('not-degrees', spot, {
    en: ', but latitude lies within ±90 degrees and longitude within ±180. Correct it if it is mistyped or swapped; if the coordinates are metres or kilometres, give them as x and y in "location".',
    id: ', padahal lintang berada dalam ±90 derajat dan bujur dalam ±180. Perbaiki bila salah ketik atau tertukar; jika koordinatnya meter atau kilometer, berikan sebagai x dan y pada "location".',
  });

export const strayCoordinate = (spot: Spot, rows: string[]): Notice =>
  aboutCell('stray-coordinate', spot, {
    en: english`, far from the other areas. It was used as given; check for a lost minus sign or a misplaced decimal mark. Rows to check: ${rows}.`,
    id: indonesian`, jauh dari wilayah lain. Nilai ini dipakai apa adanya; periksa apakah tanda minusnya hilang atau tanda desimalnya salah letak. Baris yang perlu diperiksa: ${rows}.`,
  });

export const hugeCoordinate = (spot: Spot): Notice =>
  aboutCell('invalid-coordinate', spot, {
    en: ', which is too large for a coordinate. Correct it, or empty the cell to leave the row out.',
    id: ', yang terlalu besar untuk koordinat. Perbaiki, atau kosongkan selnya agar baris itu tidak disertakan.',
  });

export const unknownNeighbours = (ids: string[]): Notice =>
  notice(
    'unknown-neighbours',
    {
      en: english`Ids in "neighbours" that are not in the table, and were ignored: ${ids.map(quote)}.`,
      id: indonesian`Id pada "neighbours" yang tidak ada dalam tabel, sehingga diabaikan: ${ids.map(quote)}.`,
    },
    { ids },
  );

export const foreignNeighbours = (theirs: string[], ours: string[]): KantongError =>
  refusal('no-match', {
    en: english`"neighbours" does not describe this table: it has ${theirs.slice(0, 3).map(quote)}, where the table has ${ours.slice(0, 3).map(quote)}. Set "id" to the column that holds its ids.`,
    id: indonesian`"neighbours" tidak sesuai dengan tabel ini: isinya ${theirs.slice(0, 3).map(quote)}, sedangkan tabel berisi ${ours.slice(0, 3).map(quote)}. Isi "id" dengan kolom yang memuat id tersebut.`,
  });

export function oneSidedNeighbours(pairs: string[][]): Notice {
  const shown = pairs.map(([from, to]) => `${quote(from)} → ${quote(to)}`);
  return notice(
    'one-sided-neighbours',
    {
      en: english`Neighbours listed on one side only, and made mutual: ${shown}.`,
      id: indonesian`Tetangga yang hanya tercantum sepihak, lalu dijadikan timbal balik: ${shown}.`,
    },
    { ids: [...new Set(pairs.flat())] },
  );
}

export const islands = (ids: string[], names: string[]): Notice =>
  notice(
    'islands',
    {
      en: english`Islands, with no neighbour: ${names}. They are kept; set "islands" to "link" to join each to its nearest area.`,
      id: indonesian`Pulau, tanpa tetangga: ${names}. Wilayah ini tetap disertakan; isi "islands" dengan "link" untuk menghubungkannya ke wilayah terdekat.`,
    },
    { ids },
  );

export const separateGroups = (groups: number, ids: string[], names: string[]): Notice =>
  notice(
    'separate-groups',
    {
      en: english`The areas form ${groups} groups that do not touch. Outside the largest are ${names}. Set "islands" to "link" to join each group to its nearest area.`,
      id: indonesian`Wilayah membentuk ${groups} kelompok yang tidak bersentuhan. Di luar kelompok terbesar ada ${names}. Isi "islands" dengan "link" untuk menghubungkan tiap kelompok ke wilayah terdekat.`,
    },
    { ids },
  );

export const linkedIslands = (ids: string[], pairs: string[]): Notice =>
  notice(
    'islands-linked',
    {
      en: english`Links added to join islands to their nearest areas: ${pairs}.`,
      id: indonesian`Hubungan yang ditambahkan dari pulau ke wilayah terdekat: ${pairs}.`,
    },
    { ids },
  );
