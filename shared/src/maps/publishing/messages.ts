import { notice, refusal, type KantongError, type Notice } from '../../contract/notices.ts';
import { english, indonesian, quote, type Text } from '../../contract/text.ts';

export const countsUnknown = (layer: string): KantongError =>
  refusal('counts-unknown', {
    en: `Layer ${quote(layer)} may reveal small counts, but the map does not say what the counts are. Give them in "counts" (they are not stored), set the layer's "relation" to "count" or "independent" if it is one of those, or turn suppression off with "upTo": 0.`,
    id: `Lapisan ${quote(layer)} dapat mengungkap jumlah kecil, tetapi peta tidak menyebutkan jumlah kasusnya. Berikan dalam "counts" (tidak disimpan), atur "relation" lapisan menjadi "count" atau "independent" jika memang demikian, atau matikan penyembunyian dengan "upTo": 0.`,
  });

export const rangeOfOne = (): KantongError =>
  refusal('invalid-request', {
    en: 'If only counts of 1 were suppressed, every reader would know them. Set "upTo" to 2 or more, or suppress zeros too.',
    id: 'Jika hanya jumlah 1 yang disembunyikan, semua pembaca akan mengetahuinya. Atur "upTo" menjadi 2 atau lebih, atau sembunyikan juga nilai nol.',
  });

export const smallCountsSuppressed = (ids: string[], from: number, to: number): Notice =>
  notice(
    'small-counts-suppressed',
    {
      en: english`Figures are suppressed in ${ids.length} ${ids.length === 1 ? 'area' : 'areas'} whose count is, or may be, ${from} to ${to}.`,
      id: indonesian`Angka disembunyikan di ${ids.length} wilayah yang jumlahnya ${from} sampai ${to}, atau mungkin demikian.`,
    },
    { ids },
  );

export const complementSuppressed = (ids: string[], names: string[]): Notice =>
  notice(
    'complement-suppressed',
    {
      en: english`Figures are also suppressed in ${names}, since subtracting from the total would otherwise reveal a small count.`,
      id: indonesian`Angka juga disembunyikan di ${names}, karena tanpa itu jumlah kecil dapat dihitung dari selisihnya dengan total.`,
    },
    { ids },
  );

export const relationUndeclared = (layers: string[]): Notice =>
  notice('relation-undeclared', {
    en: english`It is not known how ${layers.map(quote)} may depend on the counts, so the strictest suppression applies. For a layer that owes nothing to them, set "relation" to "independent".`,
    id: indonesian`Tidak diketahui bagaimana ${layers.map(quote)} bergantung pada jumlah kasus, sehingga penyembunyian paling ketat diterapkan. Untuk lapisan yang tidak bergantung padanya, atur "relation" menjadi "independent".`,
  });

export const noCounts = (): Notice =>
  notice('no-counts', {
    en: 'No case counts are known to lie behind this map, so its figures could not be checked against them. If a layer was worked out from small counts, give those in "counts".',
    id: 'Tidak ada jumlah kasus yang diketahui mendasari peta ini, sehingga angkanya tidak dapat diperiksa. Jika suatu lapisan dihitung dari jumlah kecil, berikan jumlah itu dalam "counts".',
  });

export const inconsistentMap = (path: string, fault: Text): KantongError =>
  refusal('invalid-request', { en: `${quote(path)} ${fault.en}`, id: `${quote(path)} ${fault.id}` });

export const FAULTS = {
  length: (given: number, areas: number): Text => ({
    en: english`has ${given} entries, but there are ${areas} areas. Give one for each, with null where there is no value.`,
    id: indonesian`berisi ${given} butir, padahal ada ${areas} wilayah. Berikan satu untuk setiap wilayah, dengan null bila tidak ada nilai.`,
  }),
  repeated: (id: string): Text => ({
    en: `has the id ${quote(id)} more than once. Each id must be different.`,
    id: `memuat id ${quote(id)} lebih dari sekali. Setiap id harus berbeda.`,
  }),
  category: (value: number, categories: number): Text => ({
    en: english`holds ${value}, but must hold positions in "categories", from 0 to ${categories - 1}.`,
    id: indonesian`memuat ${value}, padahal harus berisi posisi dalam "categories", dari 0 sampai ${categories - 1}.`,
  }),
  negative: (value: number): Text => ({
    en: english`holds ${value}, but a count cannot be negative. Use null where there is no value.`,
    id: indonesian`memuat ${value}, padahal jumlah tidak boleh negatif. Gunakan null bila tidak ada nilai.`,
  }),
  member: (id: string): Text => ({
    en: `names ${quote(id)}, which is not the id of any area.`,
    id: `menyebut ${quote(id)}, yang bukan id wilayah mana pun.`,
  }),
  degrees: (x: number, y: number): Text => ({
    en: english`has the position (${x}; ${y}), which is not a longitude and a latitude. Put longitude first, or set "geographic" to false.`,
    id: indonesian`memuat posisi (${x}; ${y}), yang bukan bujur dan lintang. Tulis bujur lebih dahulu, atau atur "geographic" menjadi false.`,
  }),
  unplaced: {
    en: 'has no area with a "boundary" or a "point", so there is nothing to draw.',
    id: 'tidak memuat wilayah dengan "boundary" atau "point", sehingga tidak ada yang dapat digambar.',
  },
};
