import type { Catalogue } from '../../i18n/language.ts';

export const START = {
  title: { en: 'Start with your table', id: 'Mulai dari tabel Anda' },
  lede: {
    en: 'One row for each district, with its cases and, if you have them, its population and possible drivers. Add boundaries or coordinates to get a map.',
    id: 'Satu baris per wilayah, berisi jumlah kasus dan, bila ada, jumlah penduduk serta calon faktor pendorong. Tambahkan batas wilayah atau koordinat untuk mendapatkan peta.',
  },
  drop: { en: 'Drop files here', id: 'Seret berkas ke sini' },
  formats: {
    en: 'Excel or CSV; a shapefile, GeoJSON or TopoJSON; FleXScan, SaTScan or GeoDa files; or a Kantong project.',
    id: 'Excel atau CSV; shapefile, GeoJSON, atau TopoJSON; berkas FleXScan, SaTScan, atau GeoDa; atau proyek Kantong.',
  },
  choose: { en: 'Choose files', id: 'Pilih berkas' },
  paste: { en: 'Or paste cells from a spreadsheet', id: 'Atau tempel sel dari lembar kerja' },
  pasteHint: { en: 'Include the row of column names.', id: 'Sertakan baris nama kolom.' },

  usePasted: { en: 'Use these cells', id: 'Pakai sel ini' },
  pastedName: { en: 'Pasted table.txt', id: 'Tabel tempelan.txt' },
  private: {
    en: 'Your files are read in this browser. Nothing is sent anywhere unless you ask.',
    id: 'Berkas Anda dibaca di peramban ini. Tidak ada yang dikirim ke mana pun kecuali Anda memintanya.',
  },
  saved: { en: 'Your projects', id: 'Proyek Anda' },
  savedNote: { en: 'Kept in this browser only.', id: 'Hanya tersimpan di peramban ini.' },
  delete: { en: 'Delete', id: 'Hapus' },
  confirmDelete: { en: 'Delete this project?', id: 'Hapus proyek ini?' },
  deleteWhat: (title: string) => ({
    en: `“${title}” and its data will be erased from this browser. A map published from it stays online.`,
    id: `“${title}” beserta datanya akan dihapus dari peramban ini. Peta yang sudah diterbitkan tetap daring.`,
  }),
  examples: { en: 'Or open an example', id: 'Atau buka contoh' },
} satisfies Catalogue;
