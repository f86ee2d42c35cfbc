import { english, indonesian } from '#engine/notices';
import type { Catalogue } from '../../i18n/language.ts';

export const FILES = {
  title: { en: 'Files', id: 'Berkas' },
  note: { en: 'Drop more anywhere on this page.', id: 'Seret berkas lain ke mana saja di halaman ini.' },
  add: { en: 'Add files', id: 'Tambah berkas' },
  remove: { en: 'Remove', id: 'Hapus' },
  reading: { en: 'Reading…', id: 'Membaca…' },
  table: { en: 'Table', id: 'Tabel' },
  boundaries: { en: 'Boundaries', id: 'Batas wilayah' },
  neighbours: { en: 'Neighbours', id: 'Ketetanggaan' },
  ignored: { en: 'Not used', id: 'Tidak dipakai' },
  options: { en: 'How the files are read', id: 'Cara berkas dibaca' },
  reset: { en: 'Detect everything afresh', id: 'Deteksi ulang semuanya' },
  sheet: { en: 'Sheet', id: 'Lembar' },
  layer: { en: 'Boundary layer', id: 'Lapisan batas' },
  headerRow: { en: 'Row of column names', id: 'Baris nama kolom' },
  decimal: { en: 'Decimal mark', id: 'Tanda desimal' },
  separator: { en: 'Between cells', id: 'Pemisah sel' },
  encoding: { en: 'Text encoding', id: 'Pengodean teks' },
  keepTotals: { en: 'Rows that look like totals', id: 'Baris yang tampak sebagai total' },
  leaveOut: { en: 'Leave them out', id: 'Keluarkan' },
  keepAsAreas: { en: 'Treat them as areas', id: 'Anggap sebagai wilayah' },
  point: { en: 'Point (1.5)', id: 'Titik (1.5)' },
  decimalComma: { en: 'Comma (1,5)', id: 'Koma (1,5)' },
  comma: { en: 'Comma', id: 'Koma' },
  semicolon: { en: 'Semicolon', id: 'Titik koma' },
  tab: { en: 'Tab', id: 'Tab' },
  bar: { en: 'Vertical bar', id: 'Garis tegak' },
  space: { en: 'Spaces', id: 'Spasi' },
} satisfies Catalogue;

export const ROLES = {
  title: { en: 'Columns', id: 'Kolom' },
  note: {
    en: 'Guessed from their names and values. Correct any that are wrong.',
    id: 'Ditebak dari nama dan isinya. Perbaiki bila ada yang keliru.',
  },
  choose: { en: 'Choose a column', id: 'Pilih kolom' },
  response: { en: 'Cases', id: 'Kasus' },
  responseHint: {
    en: 'What to explain: a count, or ordered levels.',
    id: 'Jumlah kasus, atau tingkat berurutan.',
  },
  exposure: { en: 'Exposure', id: 'Eksposur' },
  exposureHint: {
    en: 'The population at risk, or the expected cases.',
    id: 'Populasi berisiko, atau kasus harapan.',
  },
  addResponse: {
    en: 'Add a count to model with it',
    id: 'Tambah jumlah kasus lain untuk dimodelkan bersama',
  },
  removeResponse: (name: string) => ({ en: `Remove ${name}`, id: `Hapus ${name}` }),
  levels: { en: 'Levels, lowest first', id: 'Tingkat, dari yang terendah' },
  level: (position: number) => ({ en: `Level ${position}`, id: `Tingkat ${position}` }),
  predictors: { en: 'Possible drivers', id: 'Calon faktor pendorong' },
  predictor: { en: 'Driver', id: 'Faktor' },
  strata: { en: 'Standardise by', id: 'Bakukan menurut' },
  strataHint: {
    en: 'For a table with a row for each age group or sex within each area.',
    id: 'Untuk tabel dengan satu baris per kelompok umur atau jenis kelamin di tiap wilayah.',
  },
  stratum: { en: 'Stratum', id: 'Strata' },
  reference: (name: string) => ({ en: `Reference level of ${name}`, id: `Kategori acuan ${name}` }),
  id: { en: 'Area id', id: 'ID wilayah' },
  name: { en: 'Name', id: 'Nama' },
} satisfies Catalogue;

export const PLACING = {
  title: { en: 'Places', id: 'Lokasi' },
  note: {
    en: 'Boundaries or coordinates: either is enough.',
    id: 'Batas wilayah atau koordinat: salah satu sudah cukup.',
  },
  nowhere: {
    en: 'Kantong cannot tell where these areas lie. Add a boundary file, or choose the coordinate columns. Until then there is no map, no local model and no scan.',
    id: 'Kantong belum tahu letak wilayah-wilayah ini. Tambahkan berkas batas wilayah, atau pilih kolom koordinat. Tanpa itu tidak ada peta, model lokal, maupun pemindaian.',
  },
  coordinates: { en: 'Coordinates', id: 'Koordinat' },
  centres: { en: 'Centres of the boundaries', id: 'Titik tengah batas wilayah' },
  degrees: { en: 'Longitude and latitude', id: 'Bujur dan lintang' },
  planar: { en: 'Projected x and y', id: 'x dan y terproyeksi' },
  lon: { en: 'Longitude', id: 'Bujur' },
  lat: { en: 'Latitude', id: 'Lintang' },
  x: { en: 'x', id: 'x' },
  y: { en: 'y', id: 'y' },
  more: { en: 'Ids and neighbours', id: 'ID dan ketetanggaan' },
  boundaryId: { en: 'Match the boundaries by', id: 'Cocokkan batas menurut' },
  contiguity: { en: 'Neighbours share', id: 'Tetangga bersinggungan pada' },
  rook: { en: 'A border (rook)', id: 'Sisi (rook)' },
  queen: { en: 'A border or a corner (queen)', id: 'Sisi atau sudut (queen)' },
  islands: { en: 'Islands', id: 'Pulau' },
  keep: { en: 'Keep them apart', id: 'Biarkan terpisah' },
  link: { en: 'Link to the nearest area', id: 'Hubungkan ke wilayah terdekat' },
} satisfies Catalogue;

export const JOIN = {
  matched: (matched: number, all: number) => ({
    en:
      matched === all
        ? english`All ${all} areas have a boundary.`
        : english`${matched} of ${all} areas have a boundary.`,
    id:
      matched === all
        ? indonesian`Semua ${all} wilayah punya batas.`
        : indonesian`${matched} dari ${all} wilayah punya batas.`,
  }),
  joinedOn: (column: string, property: string) => ({
    en: `The column “${column}” was matched to the boundaries’ “${property}”.`,
    id: `Kolom “${column}” dicocokkan dengan atribut “${property}” pada batas wilayah.`,
  }),
  byHand: { en: 'Match the rest by hand', id: 'Cocokkan sisanya secara manual' },
  noBoundary: { en: 'No boundary', id: 'Tanpa batas' },
  likely: (name: string) => ({ en: `${name} (likeliest)`, id: `${name} (paling mirip)` }),
  loosely: (count: number) => ({
    en: english`Matched despite a difference in spelling (${count})`,
    id: indonesian`Cocok meski ejaannya berbeda (${count})`,
  }),
  area: { en: 'In the table', id: 'Di tabel' },
  boundary: { en: 'In the boundaries', id: 'Di batas wilayah' },
  how: { en: 'Difference', id: 'Perbedaan' },
  normalised: { en: 'Case, spaces or zeros', id: 'Huruf besar, spasi, atau nol' },
  prefix: { en: 'A prefix such as Kab.', id: 'Awalan seperti Kab.' },
  spare: (names: string[]) => ({
    en: english`Boundaries with no row, drawn as “no data”: ${names}.`,
    id: indonesian`Batas tanpa baris data, digambar sebagai “tidak ada data”: ${names}.`,
  }),
} satisfies Catalogue;

export const PREVIEW = {
  title: { en: 'The table, as it was read', id: 'Tabel, sebagaimana terbaca' },
  size: (rows: number, columns: number) => ({
    en: english`${rows} rows and ${columns} columns.`,
    id: indonesian`${rows} baris dan ${columns} kolom.`,
  }),
  partly: {
    en: 'The first rows are shown, and those with a problem.',
    id: 'Yang ditampilkan adalah baris-baris awal dan baris yang bermasalah.',
  },
  row: { en: 'Row', id: 'Baris' },
  problems: (count: number) => ({
    en: count === 1 ? 'One cell needs a look' : english`${count} cells need a look`,
    id: indonesian`${count} sel perlu diperiksa`,
  }),
  error: { en: 'Stops the analysis', id: 'Menghentikan analisis' },
  warning: { en: 'The row is left out', id: 'Barisnya dikeluarkan' },
  show: { en: 'Show the cell', id: 'Tunjukkan sel' },
  mend: {
    en: 'To mend a cell, correct your file and drop it here again. Your choices are kept.',
    id: 'Untuk memperbaiki sel, betulkan berkas Anda lalu seret lagi ke sini. Pilihan Anda tetap tersimpan.',
  },
} satisfies Catalogue;
