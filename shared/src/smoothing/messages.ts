import { notice, refusal, type KantongError, type Notice } from '../contract/notices.ts';
import { english, indonesian, quote } from '../contract/text.ts';
import type { AreaList } from '../regression/warnings.ts';

export const strataNeedCounts = (): KantongError =>
  refusal('strata-need-counts', {
    en: '"strata" needs one count as the response and its population as "exposure". It does not go with the binomial model, or with a column of expected counts. Change those, or add up the rows of each area and remove "strata".',
    id: '"strata" memerlukan satu cacahan sebagai respons dan jumlah penduduknya sebagai "exposure". Opsi ini tidak dapat dipakai bersama model binomial atau kolom jumlah harapan. Ubah pilihan itu, atau jumlahkan baris tiap wilayah lalu hapus "strata".',
  });

export const predictorVariesInArea = (column: string, area: string, row: number): KantongError =>
  refusal(
    'predictor-varies-in-area',
    {
      en: english`Row ${row} has a value of ${quote(column)} that differs from another row of ${quote(area)}. With "strata", a predictor describes the whole area: give it the same value in all of an area's rows.`,
      id: indonesian`Baris ${row} memuat nilai ${quote(column)} yang berbeda dari baris lain milik ${quote(area)}. Dengan "strata", prediktor menggambarkan seluruh wilayah: berikan nilai yang sama pada semua baris wilayah itu.`,
    },
    { column, row },
  );

export const jackknifeFailed = (failed: number, groups: number): KantongError =>
  refusal('jackknife-failed', {
    en: english`${failed} of the jackknife's ${groups} refits gave no answer, so the errors of the estimates are unknown. Use fewer predictors, the negbin prior, or a longer period with more cases.`,
    id: indonesian`${failed} dari ${groups} pengepasan ulang jackknife tidak memberi hasil, sehingga galat taksiran tidak diketahui. Kurangi prediktor, gunakan prior negbin, atau pakai periode lebih panjang dengan kasus lebih banyak.`,
  });

export const tooFewWithCases = (found: number, needed: number): KantongError =>
  refusal('too-few-areas-with-cases', {
    en: english`Only ${found} area${found === 1 ? ' has' : 's have'} any case. This prior needs at least ${needed}, so that it can still be fitted when one is left out. Add up a longer period, or use fewer predictors.`,
    id: indonesian`Hanya ${found} wilayah yang memiliki kasus. Prior ini memerlukan sedikitnya ${needed}, agar tetap dapat dihitung ketika satu wilayah dikeluarkan. Jumlahkan periode yang lebih panjang, atau kurangi prediktor.`,
  });

export const wildEstimate = (name: string, id: string, ratio: number): KantongError =>
  refusal(
    'unstable-prior',
    {
      en: english`The estimate for ${name} would be over ${ratio} times the highest rate observed anywhere: too few areas have cases to determine the prior. Use the posterior "mixture", the negbin prior, or fewer predictors.`,
      id: indonesian`Taksiran untuk ${name} akan melebihi ${ratio} kali angka tertinggi yang teramati: wilayah yang memiliki kasus terlalu sedikit untuk menentukan prior. Gunakan posterior "mixture", prior negbin, atau kurangi prediktor.`,
    },
    { ids: [id] },
  );

export const boundedError = ({ ids, names }: AreaList): Notice =>
  notice(
    'mse-bounded',
    {
      en: english`For ${names}, the jackknife broke down, because the prior hinges on single areas. The error given is the one that the area's own count implies without any prior. Fewer predictors may help.`,
      id: indonesian`Untuk ${names}, jackknife tidak dapat dipakai, karena prior bergantung pada satu-dua wilayah saja. Galat yang diberikan adalah galat menurut cacahan wilayah itu sendiri tanpa prior. Mengurangi prediktor dapat membantu.`,
    },
    { ids },
  );

export const refitsLost = (failed: number, groups: number): Notice =>
  notice('refits-lost', {
    en: english`${failed} of the jackknife's ${groups} refits gave no answer. The errors rest on the others, and may be too small.`,
    id: indonesian`${failed} dari ${groups} pengepasan ulang jackknife tidak memberi hasil. Galat dihitung dari sisanya, dan mungkin terlalu kecil.`,
  });

export const completeShrinkage = (): Notice =>
  notice('complete-shrinkage', {
    en: "The counts vary no more than chance would make them, so the smoothed values follow the model and give no weight to an area's own count. The intervals allow for differences too small for these data to show; mse and rrmse do not.",
    id: 'Keragaman cacahan tidak melebihi keragaman akibat kebetulan, sehingga nilai yang dihaluskan mengikuti model dan tidak memberi bobot pada cacahan wilayah itu sendiri. Selangnya memperhitungkan perbedaan yang terlalu kecil untuk tampak pada data ini; mse dan rrmse tidak.',
  });

export const dampedCorrection = ({ ids, names }: AreaList): Notice =>
  notice(
    'mse-adjusted',
    {
      en: english`For ${names}, the jackknife's bias correction would have made the posterior variance negative, so a damped correction was used. These mean squared errors are rough.`,
      id: indonesian`Untuk ${names}, koreksi bias jackknife akan membuat ragam posterior negatif, sehingga dipakai koreksi yang diredam. Kuadrat tengah galat ini hanya perkiraan kasar.`,
    },
    { ids },
  );
