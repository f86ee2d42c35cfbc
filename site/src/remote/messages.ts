import { refusal, type KantongError } from '#engine/notices';

export const unreachable = (): KantongError =>
  refusal('unreachable', {
    en: 'The server did not answer. Check the connection and try again.',
    id: 'Server tidak menjawab. Periksa koneksi, lalu coba lagi.',
  });

export const failedWith = (status: number): KantongError =>
  refusal('server-failed', {
    en: `The server failed, with status ${status}. Try again later.`,
    id: `Server gagal, dengan status ${status}. Coba lagi nanti.`,
  });

export const notASecret = (): KantongError =>
  refusal('wrong-key', {
    en: 'A key or token holds only plain letters, digits and signs. Paste it again.',
    id: 'Kunci atau token hanya memuat huruf, angka, dan tanda biasa. Tempelkan sekali lagi.',
  });

export const jobsClosed = (): KantongError =>
  refusal('jobs-closed', {
    en: 'This analysis is too large for one request, and this server takes no longer jobs. Run it on this device instead.',
    id: 'Analisis ini terlalu besar untuk satu permintaan, dan server ini tidak menerima job yang lebih lama. Jalankan di perangkat ini.',
  });
