import { english, indonesian, quote, refusal, type KantongError, type Text } from '#engine/notices';

export const MEGABYTE = 1_000_000;

export const invalidJson = (reason: string): KantongError =>
  refusal('invalid-json', {
    en: `The request is not valid JSON (${reason}). Send one JSON object, or files as multipart/form-data.`,
    id: `Permintaan bukan JSON yang valid (${reason}). Kirim satu objek JSON, atau berkas sebagai multipart/form-data.`,
  });

export const notUtf8 = (): KantongError =>
  refusal('invalid-json', {
    en: 'The request is not UTF-8 text, as JSON must be. Save it as UTF-8, or send the table as a file in multipart/form-data.',
    id: 'Permintaan bukan teks UTF-8, padahal JSON harus demikian. Simpan sebagai UTF-8, atau kirim tabel sebagai berkas dalam multipart/form-data.',
  });

export const brokenUpload = (): KantongError =>
  refusal('invalid-request', {
    en: 'The request stopped before all of it had arrived. Send it again.',
    id: 'Permintaan terputus sebelum diterima seluruhnya. Kirim ulang.',
  });

const SEND_LESS = {
  en: 'Simplify the boundaries, or leave out what is not needed.',
  id: 'Sederhanakan batas wilayah, atau buang yang tidak diperlukan.',
};

export const bodyTooLarge = (limit: number, wayOut: Text = SEND_LESS): KantongError =>
  refusal('body-too-large', {
    en: english`The request is larger than the ${limit / MEGABYTE} MB that this route accepts. ${wayOut.en}`,
    id: indonesian`Permintaan melebihi ${limit / MEGABYTE} MB yang diterima rute ini. ${wayOut.id}`,
  });

export const noSuchRoute = (path: string): KantongError =>
  refusal('not-found', {
    en: `There is nothing at ${quote(path)}. The routes are listed at /api/v1/openapi.json.`,
    id: `Tidak ada apa pun di ${quote(path)}. Daftar rute ada di /api/v1/openapi.json.`,
  });

export const wrongMethod = (method: string, allowed: string[]): KantongError =>
  refusal('method-not-allowed', {
    en: `This route does not take ${method}. Use ${allowed.join(' or ')}.`,
    id: `Rute ini tidak menerima ${method}. Gunakan ${allowed.join(' atau ')}.`,
  });

export const rateLimited = (seconds: number): KantongError =>
  refusal('rate-limited', {
    en: english`Too many requests have come from your address. Wait ${seconds} seconds and try again.`,
    id: indonesian`Terlalu banyak permintaan dari alamat Anda. Tunggu ${seconds} detik, lalu coba lagi.`,
  });

export const keyRequired = (): KantongError =>
  refusal('key-required', {
    en: 'This server needs an API key for this. Ask its operator for one, and send it as "Authorization: Bearer KEY".',
    id: 'Server ini memerlukan kunci API untuk hal ini. Mintalah kepada pengelolanya, lalu kirim sebagai "Authorization: Bearer KUNCI".',
  });

export const wrongKey = (): KantongError =>
  refusal('wrong-key', {
    en: "This server does not accept the API key that was sent. Check it with the server's operator.",
    id: 'Server ini tidak menerima kunci API yang dikirim. Periksa kuncinya kepada pengelola server.',
  });

export const internalError = (): KantongError =>
  refusal('internal-error', {
    en: "The server failed, through no fault of the request. Try again, and tell the server's operator if it recurs.",
    id: 'Server mengalami kegagalan, bukan karena kesalahan permintaan. Coba lagi, dan beri tahu pengelola server jika berulang.',
  });
