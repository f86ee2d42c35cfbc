import type { Text } from '#engine/notices';
import type { Catalogue } from '../i18n/language.ts';
import type { Step } from './steps.ts';

export const STEP_NAMES: Record<Step, Text> = {
  data: { en: 'Data', id: 'Data' },
  analysis: { en: 'Analysis', id: 'Analisis' },
  results: { en: 'Results', id: 'Hasil' },
  export: { en: 'Export', id: 'Ekspor' },
  publish: { en: 'Publish', id: 'Terbitkan' },
  report: { en: 'Report', id: 'Laporan' },
};

export const WORKBENCH = {
  steps: { en: 'Steps', id: 'Langkah' },
  projects: { en: 'New or other project', id: 'Proyek baru atau lain' },
  rename: { en: 'Rename', id: 'Ubah nama' },
  name: { en: 'Name of the project', id: 'Nama proyek' },
  saved: { en: 'Saved in this browser', id: 'Tersimpan di peramban ini' },
  saving: { en: 'Saving…', id: 'Menyimpan…' },
  example: { en: 'Example', id: 'Contoh' },
  failed: {
    en: 'This browser would not save the project, so closing the page would lose it. Download the project file to keep it.',
    id: 'Peramban ini tidak dapat menyimpan proyek, sehingga proyek akan hilang bila halaman ditutup. Unduh berkas proyek untuk menyimpannya.',
  },
  dropToAdd: { en: 'Drop to add to this project', id: 'Lepaskan untuk menambahkan ke proyek ini' },

  needsScript: {
    en: 'The workbench needs JavaScript, as it does its work in your browser.',
    id: 'Meja kerja memerlukan JavaScript karena bekerja di dalam peramban Anda.',
  },
} satisfies Catalogue;
