import { quote, refusal, type KantongError } from '#engine/notices';

export const noSuchMap = (): KantongError =>
  refusal('not-found', {
    en: 'There is no map at this address. Its publisher may have withdrawn it.',
    id: 'Tidak ada peta di alamat ini. Penerbitnya mungkin telah menariknya.',
  });

export const wrongToken = (): KantongError =>
  refusal('wrong-token', {
    en: 'Changing a map needs the token that was given when it was published, in the header "Map-Token". None was sent, or a different one.',
    id: 'Mengubah peta memerlukan token yang diberikan saat peta diterbitkan, dalam header "Map-Token". Token tidak dikirim, atau berbeda.',
  });

export const changedMeanwhile = (): KantongError =>
  refusal('map-changed', {
    en: 'Another request changed or withdrew the map while this one was being read. Send it again if it should still apply.',
    id: 'Permintaan lain mengubah atau menarik peta saat permintaan ini dibaca. Kirim ulang jika masih perlu diterapkan.',
  });

export const noSuchLayer = (id: string): KantongError =>
  refusal('not-found', {
    en: `This map has no layer ${quote(id)}. Leave "layer" out to get its first.`,
    id: `Peta ini tidak memiliki lapisan ${quote(id)}. Hilangkan "layer" untuk mendapatkan lapisan pertamanya.`,
  });

export const jsonOnly = (): KantongError =>
  refusal('not-implemented', {
    en: 'oEmbed answers are given as JSON only. Leave "format" out, or set it to "json".',
    id: 'Jawaban oEmbed hanya diberikan sebagai JSON. Hilangkan "format", atau atur menjadi "json".',
  });
