import { english, indonesian, type Text } from '#engine/notices';

export const CONTROLS = {
  layer: { en: 'Layer', id: 'Lapisan' },
  search: { en: 'Find an area', id: 'Cari wilayah' },
  noMatch: { en: 'No area has that name', id: 'Tidak ada wilayah bernama itu' },
  zoomIn: { en: 'Zoom in', id: 'Perbesar' },
  zoomOut: { en: 'Zoom out', id: 'Perkecil' },
  reset: { en: 'Show the whole map', id: 'Tampilkan seluruh peta' },
  map: { en: 'map', id: 'peta' },
  keys: {
    en: 'Arrow keys move between areas, Enter selects, + and − zoom.',
    id: 'Tombol panah berpindah wilayah, Enter memilih, + dan − mengubah ukuran.',
  },
  legend: { en: 'Legend', id: 'Legenda' },
  method: { en: 'Classes', id: 'Kelas' },
  natural: { en: 'Natural breaks', id: 'Jeda alami' },
  quantile: { en: 'Quantiles', id: 'Kuantil' },
  equal: { en: 'Equal intervals', id: 'Interval sama' },
  table: { en: 'Description and table', id: 'Deskripsi dan tabel' },
  previous: { en: 'Previous', id: 'Sebelumnya' },
  next: { en: 'Next', id: 'Berikutnya' },
  download: { en: 'Download', id: 'Unduh' },
} satisfies Record<string, Text>;

export const rowRange = (first: number, last: number, all: number): Text => ({
  en: english`${first}–${last} of ${all}`,
  id: indonesian`${first}–${last} dari ${all}`,
});
