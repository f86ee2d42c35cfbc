import type { Text } from '#engine/notices';
import type { Catalogue } from '../../i18n/language.ts';

export const EXPORT = {
  files: { en: 'Files', id: 'Berkas' },
  filesNote: {
    en: 'These hold exact counts. To hide small ones, publish instead.',
    id: 'Berkas ini memuat jumlah kasus apa adanya. Untuk menyembunyikan jumlah kecil, gunakan Terbitkan.',
  },
  csv: { en: 'A row for each area, for a spreadsheet.', id: 'Satu baris per wilayah, untuk lembar kerja.' },
  predictions: { en: 'The predictions at the new places.', id: 'Prediksi di tempat-tempat baru.' },
  geojson: {
    en: 'The same, with each area’s shape, for a GIS.',
    id: 'Isi yang sama beserta bentuk wilayah, untuk SIG.',
  },
  json: { en: 'The whole result, as the API gives it.', id: 'Hasil lengkap, seperti keluaran API.' },
  svg: (layer: string) => ({
    en: `The map of “${layer}”, to edit or print.`,
    id: `Peta “${layer}”, untuk disunting atau dicetak.`,
  }),
  png: { en: 'The same map, for slides and messages.', id: 'Peta yang sama, untuk presentasi dan pesan.' },
  keep: { en: 'Report and project', id: 'Laporan dan proyek' },
  report: { en: 'Report', id: 'Laporan' },
  reportNote: {
    en: 'Findings, map, charts, tables, methods and settings, to print or save as a PDF.',
    id: 'Temuan, peta, grafik, tabel, metode, dan pengaturan, untuk dicetak atau disimpan sebagai PDF.',
  },
  project: { en: 'Project file', id: 'Berkas proyek' },
  projectNote: {
    en: 'Your data, settings and result. Drop it on the workbench to carry on, here or on another device.',
    id: 'Data, pengaturan, dan hasil Anda. Seret ke meja kerja untuk melanjutkan, di sini atau di perangkat lain.',
  },
  code: { en: 'As code', id: 'Sebagai kode' },
  codeNote: {
    en: 'The same request, for a script. Running it sends the files to this server.',
    id: 'Permintaan yang sama, untuk skrip. Menjalankannya berarti mengirim berkas ke server ini.',
  },
  inputs: { en: 'The files that it reads:', id: 'Berkas yang dibacanya:' },
} satisfies Catalogue;

export const REPORT = {
  print: { en: 'Print or save as PDF', id: 'Cetak atau simpan sebagai PDF' },
  back: { en: 'Back', id: 'Kembali' },
  methods: { en: 'Methods', id: 'Metode' },
  settings: { en: 'Settings', id: 'Pengaturan' },
  settingsNote: {
    en: 'Every option as it was used, under its name in the API.',
    id: 'Semua opsi sebagaimana dipakai, dengan namanya di API.',
  },
  files: { en: 'files', id: 'berkas' },
  made: (version: string, address: string) => ({
    en: `Made with Kantong ${version}. The methods are set out in full at ${address}.`,
    id: `Dibuat dengan Kantong ${version}. Uraian lengkap metodenya ada di ${address}.`,
  }),
} satisfies Catalogue;

export const METHODS = {
  diagnostics: {
    en: 'Collinearity was judged by variance inflation factors, and spatial autocorrelation by Moran’s I with row-standardised adjacency.',
    id: 'Kolinearitas dinilai dengan faktor inflasi ragam, dan autokorelasi spasial dengan indeks Moran berdasarkan ketetanggaan yang dibakukan per baris.',
  },
  global: (family: Text) => ({
    en: `The regression (${family.en}) was fitted by maximum likelihood, with Wald tests and intervals for its coefficients.`,
    id: `Regresi (${family.id}) disesuaikan dengan metode kemungkinan maksimum, dengan uji dan selang Wald untuk koefisiennya.`,
  }),
  local: (kernel: string, bandwidth: string, adaptive: boolean) => ({
    en: `A geographically weighted version was fitted at each area, with the ${kernel} kernel and a bandwidth of ${bandwidth}${adaptive ? ' areas' : ''}. Local significance is corrected for multiple testing as by da Silva and Fotheringham (2016).`,
    id: `Versi terboboti geografis disesuaikan di tiap wilayah, dengan kernel ${kernel} dan bandwidth ${bandwidth}${adaptive ? ' wilayah' : ''}. Signifikansi lokal dikoreksi untuk uji berganda menurut da Silva dan Fotheringham (2016).`,
  }),
  scan: {
    en: 'Clusters were sought with the spatial scan statistic (Kulldorff 1997; for flexible shapes, Tango and Takahashi 2005), with p-values by Monte Carlo.',
    id: 'Klaster dicari dengan statistik pindai spasial (Kulldorff 1997; untuk bentuk bebas, Tango dan Takahashi 2005), dengan nilai p dari simulasi Monte Carlo.',
  },
  overdispersed: {
    en: 'Significance rests on replicates that allow for overdispersion.',
    id: 'Signifikansinya didasarkan pada replikasi yang memperhitungkan overdispersi.',
  },
  smoothing: (family: Text) => ({
    en: `Rates were smoothed by empirical Bayes (prior: ${family.en}), with errors by the jackknife.`,
    id: `Angka dihaluskan dengan Bayes empiris (prior: ${family.id}), dengan galat dari jackknife.`,
  }),
} satisfies Catalogue;
