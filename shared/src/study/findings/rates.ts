import { notice } from '../../contract/notices.ts';
import type { SmoothResult } from '../../contract/smooth.ts';
import type { Finding } from '../../contract/study.ts';
import { areaCount, english, formatNumber, indonesian, type Text } from '../../contract/text.ts';
import { areaName, exactPercent, inBoth, listOf, rateWithUnit, sentences } from '../wording.ts';
import { addedUp } from './caveats.ts';
import { finding, type Evidence, type MaybeCaveat } from './evidence.ts';

const NAMED_AREAS = 5;

function borrowed({ areas: { weight }, settings, warnings }: SmoothResult, shown: number[]): MaybeCaveat {
  const complete = warnings.find(({ code }) => code === 'complete-shrinkage');
  if (complete || settings.predictors.length === 0 || shown.every((area) => weight[area] > 0.5))
    return complete;
  return notice('borrowed-strength', {
    en: "Where cases are few, a smoothed rate rests more on the area's predictors than on its own count.",
    id: 'Bila kasusnya sedikit, angka yang dihaluskan lebih bersandar pada prediktor wilayah itu daripada cacahannya sendiri.',
  });
}

function uncertainSize({ ids, areas }: SmoothResult, shown: number[]): MaybeCaveat {
  const rough = shown.filter((area) => !areas.reliable[area]);
  if (rough.length === 0) return false;
  const text = {
    en: english`In ${rough.length} of these areas the rate is probably high, but how high is poorly known. Do not rely on their order.`,
    id: indonesian`Di ${rough.length} dari wilayah ini angkanya kemungkinan besar tinggi, tetapi seberapa tinggi belum dapat dipastikan. Jangan berpegang pada urutannya.`,
  };
  return notice('uncertain-size', text, { ids: rough.map((area) => ids[area]) });
}

function highRates(smoothing: SmoothResult, overall: Text, per: number, evidence: Evidence): Finding {
  const { ids, names, areas } = smoothing;
  const { level } = evidence.options;
  const certainty = exactPercent(1 - level);
  const high = [...ids.keys()]
    .filter((area) => areas.excessProbability[area] >= 1 - level)
    .sort((first, second) => areas.rate[second] - areas.rate[first]);
  if (high.length === 0) {
    const text = {
      en: `After smoothing, no area is ${certainty.en} likely to have a true rate above the overall ${overall.en}.`,
      id: `Setelah dihaluskan, tidak ada wilayah yang berpeluang ${certainty.id} memiliki angka sebenarnya di atas angka keseluruhan, ${overall.id}.`,
    };
    return finding('rates', 'no-high-rates', text, [addedUp(evidence)]);
  }
  const highest = listOf(
    high
      .slice(0, NAMED_AREAS)
      .map((area) =>
        inBoth((language) => `${areaName(names[area])} (${formatNumber(areas.rate[area] * per, language)})`),
      ),
  );
  const [count, isOne] = [areaCount(high.length), high.length === 1];
  const text = {
    en: `After smoothing, ${count.en} ${isOne ? 'is' : 'are'} at least ${certainty.en} likely to have a true rate above the overall ${overall.en}${high.length > NAMED_AREAS ? '. The highest are' : ':'} ${highest.en}.`,
    id: `Setelah dihaluskan, ${count.id} berpeluang sedikitnya ${certainty.id} memiliki angka sebenarnya di atas angka keseluruhan, ${overall.id}${high.length > NAMED_AREAS ? '. Yang tertinggi adalah' : ':'} ${highest.id}.`,
  };
  const caveats = [uncertainSize(smoothing, high), borrowed(smoothing, high), addedUp(evidence)];
  return finding('rates', 'high-rates', text, caveats, { ids: high.map((area) => ids[area]) });
}

function reliability({ ids, names, areas, settings: { maxRrmse } }: SmoothResult): Finding {
  // A count of y has a relative standard error of 1/√y.
  const leastCases = Math.ceil(1 / maxRrmse ** 2 - 1e-9);
  const sparse = areas.direct.filter((count) => count < leastCases).length;
  const unreliable = [...ids.keys()]
    .filter((area) => !areas.reliable[area])
    .sort((first, second) => areas.rate[second] - areas.rate[first]);
  const [limit, few, count] = [exactPercent(maxRrmse), areaCount(sparse), areaCount(unreliable.length)];
  const ofRaw = sparse > 0 && {
    en: english`Raw rates are unreliable in the ${few.en} with fewer than ${leastCases} cases, where the smoothed rates are the better guide.`,
    id: indonesian`Angka kasar tidak andal di ${few.id} dengan kasus kurang dari ${leastCases}, dan di sana angka yang dihaluskan lebih dapat dipegang.`,
  };
  if (unreliable.length === 0) {
    const text = sentences(ofRaw, {
      en: `Every smoothed rate has a relative error of at most ${limit.en}.`,
      id: `Semua angka yang dihaluskan memiliki galat relatif paling besar ${limit.id}.`,
    });
    return finding('rates', 'reliable-rates', text, []);
  }
  const named = unreliable.map((area) => areaName(names[area]));
  const text = sentences(ofRaw, {
    en: english`Even after smoothing, the relative error is above ${limit.en} in ${count.en}, too much to rank or fund by: ${named}.`,
    id: indonesian`Setelah dihaluskan pun, galat relatif melebihi ${limit.id} di ${count.id}, terlalu besar untuk dasar peringkat atau anggaran: ${named}.`,
  });
  return finding('rates', 'unreliable-rates', text, [], { ids: unreliable.map((area) => ids[area]) });
}

/** Without an exposure there are no rates, and high counts would only point to large areas. */
export function rateFindings(evidence: Evidence): Finding[] {
  const { smoothing, rates } = evidence;
  const { exposure } = evidence.outcome.single;
  if (!smoothing || !rates || exposure === undefined) return [];
  const overall = rateWithUnit(rates.overall, rates.per, exposure);
  return [highRates(smoothing, overall, rates.per, evidence), reliability(smoothing)];
}
