// Caveats that several kinds of finding carry. Each is false where it does not apply.
import { notice } from '../../contract/notices.ts';
import { english, indonesian } from '../../contract/text.ts';
import { sum } from '../../numerics/vectors.ts';
import { responsesOf } from '../../regression/specification.ts';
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

/** The usual rule of thumb: ten areas, and ten cases, for each parameter, and never under thirty. */
const ENOUGH = { perParameter: 10, least: 30 };

/** For two outcomes, the rarer one limits what can be learnt. */
function casesOf({ fit: { observed }, chosen, outcome }: Evidence): number {
  if (outcome.single.isCount) return sum(outcome.single.areas.numbers(outcome.single.response));
  return chosen.family === 'binomial' ? Math.min(sum(observed), observed.length - sum(observed)) : Infinity;
}

export function fewData(evidence: Evidence): MaybeCaveat {
  const { fit, outcome } = evidence;
  const parameters = fit.global.parameters / responsesOf(outcome.specification).length;
  const enough = Math.max(ENOUGH.least, ENOUGH.perParameter * parameters);
  const [areas, cases] = [fit.ids.length, casesOf(evidence)];
  if (areas < enough) {
    return notice('few-areas', {
      en: english`${areas} areas are few for this model. Intervals and p-values are likely to be too confident, and one area can change the result.`,
      id: indonesian`${areas} wilayah tergolong sedikit untuk model ini. Selang dan nilai p cenderung terlalu meyakinkan, dan satu wilayah saja dapat mengubah hasilnya.`,
    });
  }
  if (cases >= enough) return false;
  return notice('few-cases', {
    en: english`This model has few cases to learn from (${cases}). Intervals and p-values are rough.`,
    id: indonesian`Dengan hanya ${cases} kasus, datanya tergolong sedikit untuk model ini. Selang dan nilai p hanya perkiraan kasar.`,
  });
}
