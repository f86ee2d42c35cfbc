import { english, indonesian } from '#engine/notices';
import type { Catalogue } from '../../i18n/language.ts';

export const RESULTS = {
  findings: { en: 'Findings', id: 'Temuan' },
  showOnMap: { en: 'See the map', id: 'Lihat peta' },
  caveats: { en: 'Bear in mind', id: 'Perlu diingat' },
  warnings: { en: 'Notes on the data and the model', id: 'Catatan tentang data dan model' },
  map: { en: 'Map', id: 'Peta' },
  noMap: {
    en: 'There is no map, because the areas have no boundaries or coordinates. Add either under Data.',
    id: 'Tidak ada peta karena wilayah belum punya batas atau koordinat. Tambahkan salah satunya di bagian Data.',
  },
  charts: { en: 'Charts', id: 'Grafik' },
  tables: { en: 'Tables', id: 'Tabel' },
  moreTables: (count: number) => ({ en: `${count} more tables`, id: `${count} tabel lainnya` }),
  decisions: { en: 'How the study decided', id: 'Cara kajian memutuskan' },
  decisionsNote: {
    en: 'Each decision can be overridden under Analysis.',
    id: 'Setiap keputusan dapat diubah di bagian Analisis.',
  },
  device: (when: string) => ({
    en: `Run on this device, ${when}`,
    id: `Dijalankan di perangkat ini, ${when}`,
  }),
  server: (when: string) => ({ en: `Run on the server, ${when}`, id: `Dijalankan di server, ${when}` }),
  stale: {
    en: 'The settings have changed since this result. Run the analysis again to bring it up to date.',
    id: 'Pengaturan telah berubah sejak hasil ini dibuat. Jalankan ulang analisis untuk memperbaruinya.',
  },
  none: { en: 'No results yet', id: 'Belum ada hasil' },
  noneNote: {
    en: 'Run the analysis with the button below.',
    id: 'Jalankan analisis dengan tombol di bawah.',
  },
  underWay: { en: 'The analysis is running', id: 'Analisis sedang berjalan' },
  ready: { en: 'The results are ready.', id: 'Hasil sudah siap.' },
} satisfies Catalogue;

export const AREA = {
  prompt: {
    en: 'Choose an area on the map to see its own figures.',
    id: 'Pilih wilayah di peta untuk melihat angkanya.',
  },
  unnamed: (id: string) => ({ en: `Area ${id}`, id: `Wilayah ${id}` }),
  clear: { en: 'Clear', id: 'Tutup' },
  leftOut: {
    en: 'This area was not part of the analysis.',
    id: 'Wilayah ini tidak termasuk dalam analisis.',
  },
  observed: { en: 'Observed', id: 'Teramati' },
  fitted: { en: 'Fitted', id: 'Dugaan model' },
  expected: { en: 'Expected', id: 'Harapan' },
  likeliest: { en: 'Likeliest level', id: 'Tingkat paling mungkin' },
  rawRate: { en: 'Raw rate', id: 'Angka kasar' },
  smoothedRate: { en: 'Smoothed rate', id: 'Angka dihaluskan' },
  per: (base: number) => ({ en: english`per ${base}`, id: indonesian`per ${base}` }),
  between: (from: string, to: string) => ({ en: `${from} to ${to}`, id: `${from} sampai ${to}` }),
  cluster: { en: 'Cluster', id: 'Klaster' },
  significant: { en: 'significant', id: 'signifikan' },
  tentative: { en: 'could be chance', id: 'mungkin kebetulan' },
  localEquation: { en: 'This area’s own equation', id: 'Persamaan wilayah ini' },
  globalEquation: { en: 'The equation, the same for every area', id: 'Persamaan, sama untuk semua wilayah' },
  bold: { en: 'Significant slopes are in bold.', id: 'Koefisien yang signifikan dicetak tebal.' },
  zero: { en: 'excess zero', id: 'nol berlebih' },
  penalised: {
    en: 'The data near this area cannot settle every coefficient, so these are held finite by a penalty.',
    id: 'Data di sekitar wilayah ini tidak cukup untuk menentukan semua koefisien, sehingga nilainya dibatasi dengan penalti.',
  },
  failed: {
    en: 'No model could be fitted at this area.',
    id: 'Model tidak dapat disesuaikan di wilayah ini.',
  },
  all: { en: 'All its figures', id: 'Semua angkanya' },
} satisfies Catalogue;
