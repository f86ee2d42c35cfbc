import { english, indonesian } from '#engine/notices';
import type { Catalogue } from '../i18n/language.ts';

export const COMMON = {
  cancel: { en: 'Cancel', id: 'Batal' },
  copy: { en: 'Copy', id: 'Salin' },
  copied: { en: 'Copied', id: 'Tersalin' },
  copyByHand: { en: 'Selected: copy it now', id: 'Terpilih: salin sekarang' },
  loading: { en: 'Loading…', id: 'Memuat…' },
  notLoaded: {
    en: 'This could not be loaded. Check the connection, then reload the page.',
    id: 'Bagian ini tidak dapat dimuat. Periksa koneksi, lalu muat ulang halaman.',
  },
  none: { en: 'None', id: 'Tidak ada' },
  notANumber: { en: 'This must be a number.', id: 'Isian ini harus berupa bilangan.' },
  automatic: { en: 'Automatic', id: 'Otomatis' },
  showAll: (count: number) => ({
    en: english`Show all ${count}`,
    id: indonesian`Tampilkan semua (${count})`,
  }),
  showFewer: { en: 'Show fewer', id: 'Tampilkan lebih sedikit' },
} satisfies Catalogue;
