import { english, indonesian, type Text } from '../contract/text.ts';

export const WORDS = {
  area: { en: 'Area', id: 'Wilayah' },
  missing: { en: 'No data', id: 'Tidak ada data' },
  suppressed: { en: 'Suppressed', id: 'Disembunyikan' },
  otherCategories: { en: 'Other categories', id: 'Kategori lain' },
  outline: { en: 'Cluster', id: 'Klaster' },
  tentativeOutline: { en: 'Cluster that could be chance', id: 'Klaster yang mungkin kebetulan' },
  outlineSuppressed: {
    en: 'Figures suppressed to protect small counts',
    id: 'Angka disembunyikan untuk melindungi jumlah kecil',
  },
  rounded: {
    en: 'Estimates are rounded for the same reason.',
    id: 'Nilai dugaan dibulatkan dengan alasan yang sama.',
  },
  source: { en: 'Source', id: 'Sumber' },
  landCredit: { en: 'Coastline: Natural Earth', id: 'Garis pantai: Natural Earth' },
  yes: { en: 'Yes', id: 'Ya' },
  no: { en: 'No', id: 'Tidak' },
  to: { en: 'to', id: 's.d.' },
  lower: { en: 'lower', id: 'batas bawah' },
  upper: { en: 'upper', id: 'batas atas' },
} satisfies Record<string, Text>;

export const suppressionNote = (from: number, to: number): Text => ({
  en: english`To protect privacy, figures are suppressed where they could reveal a count of ${from} to ${to}.`,
  id: indonesian`Demi privasi, angka disembunyikan bila dapat mengungkap jumlah ${from} sampai ${to}.`,
});

export const mapOfAreas = (label: string, areas: number): Text => ({
  en: english`Map of ${areas} ${areas === 1 ? 'area' : 'areas'}: ${label}.`,
  id: indonesian`Peta ${areas} wilayah: ${label}.`,
});

export const extremes = (highest: string[], lowest: string, median: string): Text => ({
  en: english`Of the values shown, the highest ${highest.length === 1 ? 'is' : 'are'} in ${highest}, and the lowest is in ${lowest}. The median is ${median}.`,
  id: indonesian`Dari nilai yang ditampilkan, yang tertinggi ada di ${highest}, dan yang terendah di ${lowest}. Mediannya ${median}.`,
});

export const sameEverywhere = (value: string): Text => ({
  en: `Every value shown is ${value}.`,
  id: `Semua nilai yang ditampilkan adalah ${value}.`,
});

export const areasOfKind = (kind: string, areas: number): Text => ({
  en: english`${kind}: ${areas} ${areas === 1 ? 'area' : 'areas'}.`,
  id: indonesian`${kind}: ${areas} wilayah.`,
});

export const UNPLACED: Text = {
  en: 'In the table only, for want of a location',
  id: 'Hanya di tabel, karena tanpa lokasi',
};

export const outlineMembers = (label: string, names: string[]): Text => ({
  en: english`${label}: ${names}.`,
  id: indonesian`${label}: ${names}.`,
});

export const severalAreas = (areas: number): Text => ({
  en: english`${areas} areas`,
  id: indonesian`${areas} wilayah`,
});
