import { KantongError, notice, refusal, type Notice } from '#engine/notices';

export const engineNotLoaded = (): KantongError =>
  refusal('engine-not-loaded', {
    en: 'Part of Kantong could not be loaded. Check the connection, then reload the page: your work is kept.',
    id: 'Sebagian Kantong tidak dapat dimuat. Periksa koneksi, lalu muat ulang halaman: pekerjaan Anda tetap tersimpan.',
  });

export const noTable = (): KantongError =>
  refusal('no-table', {
    en: 'None of these files holds a table. Add a spreadsheet or CSV file with a row for each area.',
    id: 'Tidak ada tabel dalam berkas-berkas ini. Tambahkan lembar kerja atau berkas CSV dengan satu baris per wilayah.',
  });

export const outdatedResult = (): KantongError =>
  refusal('outdated-result', {
    en: 'This result was saved by another version of Kantong. Run the analysis again to see it.',
    id: 'Hasil ini disimpan oleh Kantong versi lain. Jalankan ulang analisis untuk melihatnya.',
  });

/** Whatever was thrown, as something to show. */
export function noticeOf(error: unknown): Notice {
  if (error instanceof KantongError) return error.toJSON();
  const cause = error instanceof Error ? error.message : String(error);
  return notice('unexpected', {
    en: `Something went wrong that Kantong did not foresee (${cause}). Reload the page and try again: your work is kept.`,
    id: `Terjadi kesalahan yang tidak terduga (${cause}). Muat ulang halaman dan coba lagi: pekerjaan Anda tetap tersimpan.`,
  });
}
