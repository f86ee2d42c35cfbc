import { refusal } from './notices.ts';
import { english, indonesian, type Text } from './text.ts';

/** The most that Kantong reads. A server may set lower limits of its own. */
export const LIMITS = {
  fileBytes: 200_000_000,
  unzippedBytes: 400_000_000,
  files: 1_000,
  zipDepth: 2,
  nesting: 64,
  rows: 500_000,
  columns: 2_000,
  cells: 20_000_000,
  features: 200_000,
  vertices: 10_000_000,
  links: 10_000_000,
};

export type Limits = typeof LIMITS;

const SPLIT = {
  en: 'Keep only the rows and columns that you need.',
  id: 'Sisakan hanya baris dan kolom yang diperlukan.',
};
const SIMPLIFY = {
  en: 'Simplify the boundaries, or keep only the region that you need.',
  id: 'Sederhanakan batas wilayah, atau sisakan hanya daerah yang diperlukan.',
};
const FEWER = { en: 'Give only the files that you need.', id: 'Berikan hanya berkas yang diperlukan.' };

const WORDING: Record<keyof Limits, [what: Text, wayOut: Text]> = {
  fileBytes: [{ en: 'bytes in one file', id: 'bita dalam satu berkas' }, SPLIT],
  unzippedBytes: [{ en: 'bytes once unzipped', id: 'bita setelah diekstrak' }, FEWER],
  files: [{ en: 'files', id: 'berkas' }, FEWER],
  zipDepth: [
    { en: 'levels of zip within zip', id: 'tingkat zip di dalam zip' },
    { en: 'Unzip it first.', id: 'Ekstrak dahulu berkasnya.' },
  ],
  nesting: [
    { en: 'levels of nesting', id: 'tingkat susunan bersarang' },
    { en: 'Give a flat table or plain GeoJSON.', id: 'Berikan tabel datar atau GeoJSON biasa.' },
  ],
  rows: [{ en: 'rows', id: 'baris' }, SPLIT],
  columns: [{ en: 'columns', id: 'kolom' }, SPLIT],
  cells: [{ en: 'cells', id: 'sel' }, SPLIT],
  features: [{ en: 'boundaries', id: 'batas wilayah' }, SIMPLIFY],
  vertices: [{ en: 'boundary points', id: 'titik batas' }, SIMPLIFY],
  links: [
    { en: 'pairs of neighbours', id: 'pasang tetangga' },
    {
      en: 'Check for areas that lie on top of each other, or give "neighbours".',
      id: 'Periksa wilayah yang saling bertumpuk, atau berikan "neighbours".',
    },
  ],
};

export function checkLimit(name: keyof Limits, amount: number, limits: Limits = LIMITS): void {
  if (amount <= limits[name]) return;
  const [what, wayOut] = WORDING[name];
  throw refusal('too-large', {
    en: english`The input has more than ${limits[name]} ${what.en}, which is the limit. ${wayOut.en}`,
    id: indonesian`Masukan memuat lebih dari ${limits[name]} ${what.id}, melampaui batas. ${wayOut.id}`,
  });
}
