// Caveats that several kinds of finding carry. Each is false where it does not apply.
import { notice } from '../../contract/notices.ts';
import { english, indonesian } from '../../contract/text.ts';
import type { Evidence, MaybeCaveat } from './evidence.ts';

export function noExposure({ outcome: { single } }: Evidence): MaybeCaveat {
  if (!single.isCount || single.exposure !== undefined) return false;
  return notice('no-exposure', {
    en: 'No population was given, so this is about numbers of cases, not risk: a populous area has more cases at the same risk. Name a population column in "exposure".',
    id: 'Jumlah penduduk tidak diberikan, sehingga ini menyangkut banyaknya kasus, bukan risiko: wilayah berpenduduk banyak memiliki lebih banyak kasus pada risiko yang sama. Sebutkan kolom penduduk di "exposure".',
  });
}

export function addedUp({ chosen }: Evidence): MaybeCaveat {
  if (chosen.family !== 'mnb') return false;
  return notice('responses-added', {
    en: 'This is about the responses added together. To look at one of them, study it alone.',
    id: 'Ini menyangkut jumlah seluruh respons. Untuk melihat salah satunya, jalankan studi atas respons itu saja.',
  });
}

/** The usual rule of thumb: ten areas for each parameter, and never under thirty. */
const AREAS = { perParameter: 10, least: 30 };

export function fewAreas({ fit, outcome }: Evidence): MaybeCaveat {
  const count = fit.ids.length;
  const parameters = fit.global.parameters / [outcome.specification.response].flat().length;
  if (count >= Math.max(AREAS.least, AREAS.perParameter * parameters)) return false;
  return notice('few-areas', {
    en: english`${count} areas are few for this model. Intervals and p-values are likely to be too confident, and one area can change the result.`,
    id: indonesian`${count} wilayah tergolong sedikit untuk model ini. Selang dan nilai p cenderung terlalu meyakinkan, dan satu wilayah saja dapat mengubah hasilnya.`,
  });
}
