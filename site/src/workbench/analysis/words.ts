import type { Text } from '#engine/notices';
import type { OperationName } from '#engine/operations';
import type { Catalogue } from '../../i18n/language.ts';

export const OPERATIONS: Record<OperationName, Record<'name' | 'description' | 'action', Text>> = {
  study: {
    name: { en: 'Guided study', id: 'Kajian terpandu' },
    description: {
      en: 'Checks the data, compares models, looks for local variation and for clusters, and smooths the rates. It gives its reason for each choice.',
      id: 'Memeriksa data, membandingkan model, mencari keragaman lokal dan klaster, lalu menghaluskan angka. Setiap pilihan disertai alasannya.',
    },
    action: { en: 'Run the study', id: 'Jalankan kajian' },
  },
  fit: {
    name: { en: 'Regression', id: 'Regresi' },
    description: {
      en: 'A model of your choice, globally and at each area.',
      id: 'Model pilihan Anda, secara global dan di tiap wilayah.',
    },
    action: { en: 'Fit the model', id: 'Jalankan regresi' },
  },
  scan: {
    name: { en: 'Cluster scan', id: 'Pemindaian klaster' },
    description: {
      en: 'Neighbouring areas with more cases than expected.',
      id: 'Wilayah bertetangga dengan kasus melebihi harapan.',
    },
    action: { en: 'Scan for clusters', id: 'Pindai klaster' },
  },
  smooth: {
    name: { en: 'Small-area rates', id: 'Angka wilayah kecil' },
    description: {
      en: 'Empirical Bayes rates, each with its margin of error.',
      id: 'Angka Bayes empiris, masing-masing dengan galatnya.',
    },
    action: { en: 'Smooth the rates', id: 'Haluskan angka' },
  },
  diagnose: {
    name: { en: 'Diagnostics', id: 'Diagnostik' },
    description: {
      en: 'Collinearity, dispersion and spatial autocorrelation.',
      id: 'Kolinearitas, dispersi, dan autokorelasi spasial.',
    },
    action: { en: 'Run the diagnostics', id: 'Jalankan diagnostik' },
  },
};

export const ANALYSIS = {
  kind: { en: 'Kind of analysis', id: 'Jenis analisis' },
  kindNote: {
    en: 'If in doubt, run the guided study as it is set.',
    id: 'Bila ragu, jalankan kajian terpandu dengan pengaturan bawaan.',
  },
  recommended: { en: 'Recommended', id: 'Disarankan' },
  more: { en: 'More options', id: 'Opsi lainnya' },
  reset: { en: 'Restore the default options', id: 'Kembalikan opsi bawaan' },
  value: (label: string) => ({ en: `${label}: value`, id: `${label}: nilai` }),
  firstOnly: (name: string) => ({
    en: `This analysis takes one response, so it uses ${name} alone.`,
    id: `Analisis ini hanya menerima satu respons, sehingga hanya ${name} yang dipakai.`,
  }),
  exposureKind: (name: string) => ({ en: `The column ${name} holds`, id: `Kolom ${name} berisi` }),
  population: { en: 'The population at risk', id: 'Populasi berisiko' },
  expected: { en: 'Expected cases', id: 'Kasus harapan' },
  exposure: { en: 'Exposure', id: 'Eksposur' },

  prediction: { en: 'Prediction', id: 'Prediksi' },
  predictionNote: {
    en: 'Optional: a table of other places, with the same predictor and location columns.',
    id: 'Opsional: tabel tempat lain, dengan kolom prediktor dan lokasi yang sama.',
  },
  addPlaces: { en: 'Choose a table of places', id: 'Pilih tabel tempat' },
  remove: (name: string) => ({ en: `Remove ${name}`, id: `Hapus ${name}` }),
} satisfies Catalogue;
