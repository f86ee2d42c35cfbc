import type { Stage } from '#engine/contract';
import type { Text } from '#engine/notices';
import type { Catalogue } from '../../i18n/language.ts';

export const STAGES: Record<Stage, Text> = {
  diagnostics: { en: 'Checking the data', id: 'Memeriksa data' },
  global: { en: 'Fitting the global model', id: 'Menyesuaikan model global' },
  selection: { en: 'Selecting predictors', id: 'Menyeleksi prediktor' },
  bandwidth: { en: 'Searching for the bandwidth', id: 'Mencari bandwidth' },
  local: { en: 'Fitting each area', id: 'Menyesuaikan model tiap wilayah' },
  bootstrap: { en: 'Testing the local variation', id: 'Menguji keragaman lokal' },
  prediction: { en: 'Predicting', id: 'Memprediksi' },
  scan: { en: 'Scanning for clusters', id: 'Memindai klaster' },
  smoothing: { en: 'Smoothing the rates', id: 'Menghaluskan angka' },
};

export const PLACES = {
  device: { en: 'On this device', id: 'Di perangkat ini' },
  server: { en: 'On the server', id: 'Di server' },
  job: { en: 'On the server, as a job', id: 'Di server, sebagai job' },
} satisfies Catalogue;

export const RUN = {
  bar: { en: 'Run the analysis', id: 'Jalankan analisis' },
  where: { en: 'Where to run', id: 'Tempat menjalankan' },
  device: { en: 'Your data stay here.', id: 'Data Anda tetap di sini.' },
  server: { en: 'Your data are sent to it.', id: 'Data Anda dikirim ke sana.' },
  working: { en: 'Working', id: 'Sedang bekerja' },
  cancelled: { en: 'Cancelled. Nothing was changed.', id: 'Dibatalkan. Tidak ada yang berubah.' },
  needsResponse: { en: 'Choose the column of cases first.', id: 'Pilih dahulu kolom kasus.' },
  options: { en: 'Options', id: 'Opsi' },
  seeData: { en: 'See the data', id: 'Lihat data' },
  consent: { en: 'Send your data to the server?', id: 'Kirim data Anda ke server?' },
  consentWhat: (host: string) => ({
    en: `The whole table, with every column and any boundaries, will go to ${host}.`,
    id: `Seluruh tabel, termasuk semua kolom dan batas wilayah, akan dikirim ke ${host}.`,
  }),
  consentKept: (hours: number) => ({
    en: `The server keeps nothing of an ordinary run. A very large one becomes a job, whose data are erased once the result is here, or after ${hours} hours.`,
    id: `Server tidak menyimpan apa pun dari proses biasa. Proses yang sangat besar menjadi job, yang datanya dihapus begitu hasilnya diterima, atau setelah ${hours} jam.`,
  }),
  consentAction: { en: 'Send and run', id: 'Kirim dan jalankan' },
  key: { en: 'This needs an API key', id: 'Perlu kunci API' },
  keyWhy: {
    en: 'The analysis is too large for one request, and this server runs longer jobs only for holders of a key. You can also cancel, and run it on this device.',
    id: 'Analisis ini terlalu besar untuk satu permintaan, dan server ini hanya menjalankan job bagi pemegang kunci. Anda juga dapat membatalkannya, lalu menjalankannya di perangkat ini.',
  },
  keyAction: { en: 'Start the job', id: 'Mulai job' },
  apiKey: { en: 'API key', id: 'Kunci API' },
  apiKeyHint: {
    en: 'From whoever runs this server. It is not saved.',
    id: 'Dari pengelola server ini. Kunci tidak disimpan.',
  },
} satisfies Catalogue;
