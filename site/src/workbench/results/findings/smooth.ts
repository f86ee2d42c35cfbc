import type { SmoothResult } from '#engine/contract';
import { areaCount, english, indonesian, quote, type Text } from '#engine/notices';
import { state, type Statement } from './statement.ts';

const NO_EXPOSURE: Text = {
  en: 'With no exposure these are counts, so an area may be high only because it is large.',
  id: 'Tanpa eksposur, angka ini adalah jumlah kasus, sehingga suatu wilayah bisa tinggi hanya karena besar.',
};

export function smoothStatements(
  { names, overallRate, areas, settings }: SmoothResult,
  per: number,
): Statement[] {
  const { response, exposure, level, maxRrmse } = settings;
  const highestFirst = [...names.keys()].sort((first, second) => areas.rate[second] - areas.rate[first]);
  const high = highestFirst
    .filter((area) => areas.excessProbability[area] >= 1 - level)
    .map((area) => names[area]);
  const unreliable = areaCount(areas.reliable.filter((isReliable) => !isReliable).length);
  const unit = exposure
    ? { en: english`per ${per} of ${quote(exposure)}`, id: indonesian`per ${per} ${quote(exposure)}` }
    : { en: 'per area', id: 'per wilayah' };
  const [overall, sure, limit] = [overallRate * (exposure ? per : 1), 100 * (1 - level), 100 * maxRrmse];
  const standingOut =
    high.length > 0
      ? {
          en: english`With ${sure}% certainty, the true rate is above the overall one in ${areaCount(high.length).en}, highest first: ${high}.`,
          id: indonesian`Dengan keyakinan ${sure}%, angka sebenarnya melebihi angka keseluruhan di ${high.length} wilayah, dari yang tertinggi: ${high}.`,
        }
      : {
          en: english`No area is above the overall rate with ${sure}% certainty.`,
          id: indonesian`Tidak ada wilayah yang melebihi angka keseluruhan dengan keyakinan ${sure}%.`,
        };
  return [
    state('overview', {
      en: english`Across ${names.length} areas, ${quote(response)} comes to ${overall} ${unit.en}.`,
      id: indonesian`Di ${names.length} wilayah, ${quote(response)} mencapai ${overall} ${unit.id}.`,
    }),
    state('rates', standingOut, ...(exposure ? [] : [NO_EXPOSURE])),
    state('rates', {
      en: english`After smoothing, the relative error still exceeds ${limit}% in ${unreliable.en}.`,
      id: indonesian`Setelah dihaluskan, galat relatif masih melebihi ${limit}% di ${unreliable.id}.`,
    }),
  ];
}
