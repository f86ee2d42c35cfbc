import type { Term } from '../../contract/fit.ts';
import { english, indonesian, type Text } from '../../contract/text.ts';
import { textIn, type Label } from '../model.ts';

export const GROUPS = {
  clusters: { en: 'Clusters', id: 'Klaster' },
  rates: { en: 'Rates', id: 'Angka kejadian' },
  coefficients: { en: 'Local effects', id: 'Pengaruh lokal' },
  model: { en: 'Model', id: 'Model' },
  data: { en: 'Data', id: 'Data' },
} satisfies Record<string, Text>;

export const LABELS = {
  cases: { en: 'Cases', id: 'Kasus' },
  observed: { en: 'Observed', id: 'Teramati' },
  expected: { en: 'Expected', id: 'Harapan' },
  se: { en: 'Standard error', id: 'Galat baku' },
  rateRatio: { en: 'Rate ratio', id: 'Rasio laju' },
  oddsRatio: { en: 'Odds ratio', id: 'Rasio odds' },
  notSignificant: { en: 'Not significant', id: 'Tidak signifikan' },
  groups: { en: 'Significant predictors', id: 'Prediktor yang signifikan' },
  noPredictor: { en: 'None', id: 'Tidak ada' },
  residuals: { en: 'Residuals', id: 'Residu' },
  likeliest: { en: 'Likeliest category', id: 'Kategori paling mungkin' },
  observedCategory: { en: 'Observed category', id: 'Kategori teramati' },
  excessZero: { en: 'Probability of an excess zero', id: 'Peluang nol berlebih' },
  dispersion: { en: 'Local dispersion', id: 'Dispersi lokal' },
  highRisk: { en: 'Higher risk than expected', id: 'Risiko di atas harapan' },
  lowRisk: { en: 'Lower risk than expected', id: 'Risiko di bawah harapan' },
  couldBeChance: { en: 'Unusual, but not significant', id: 'Menonjol, tetapi tidak signifikan' },
  noCluster: { en: 'In no cluster', id: 'Di luar klaster' },
  relativeRisk: { en: 'Relative risk', id: 'Risiko relatif' },
  unsmoothed: { en: 'Before smoothing', id: 'Sebelum penghalusan' },
  relativeError: { en: 'Relative error (%)', id: 'Galat relatif (%)' },
  excessProbability: { en: 'Probability of a rate above the average', id: 'Peluang angka di atas rata-rata' },
  adjustedP: { en: 'Adjusted p', id: 'p terkoreksi' },
  observedOverExpected: { en: 'Observed ÷ expected cases', id: 'Kasus teramati ÷ harapan' },
} satisfies Record<string, Text>;

export const READINGS = {
  rate: {
    en: 'Where there are few cases, chance alone moves this figure widely.',
    id: 'Di wilayah dengan sedikit kasus, angka ini mudah berubah karena kebetulan semata.',
  },
  ratio: {
    en: 'Above 1, an area has more cases than expected.',
    id: 'Di atas 1 berarti kasus di wilayah itu melebihi harapan.',
  },
  residuals: {
    en: 'Pearson residuals. Above 0, the observed value is higher than the model expects.',
    id: 'Residu Pearson. Di atas 0 berarti nilai teramati lebih tinggi daripada dugaan model.',
  },
  groups: {
    en: 'Areas of one colour share the same significant predictors, after correcting for the many tests.',
    id: 'Wilayah yang sewarna memiliki prediktor signifikan yang sama, setelah koreksi untuk banyaknya uji.',
  },
  slope: {
    en: 'Above 0, more of the predictor goes with a higher outcome. This is association, not proof of cause.',
    id: 'Di atas 0 berarti prediktor yang lebih besar disertai respons yang lebih tinggi. Ini keterkaitan, bukan bukti sebab.',
  },
  ordinalSlope: {
    en: 'Above 0, more of the predictor goes with a lower category. This is association, not proof of cause.',
    id: 'Di atas 0 berarti prediktor yang lebih besar disertai kategori yang lebih rendah. Ini keterkaitan, bukan bukti sebab.',
  },
  smoothed: {
    en: 'Estimates for areas with few cases are drawn toward what similar areas suggest.',
    id: 'Dugaan untuk wilayah dengan sedikit kasus ditarik ke arah angka wilayah yang serupa.',
  },
  relativeError: {
    en: 'The likely error of the smoothed rate, as a share of that rate. Lower is more reliable.',
    id: 'Perkiraan galat angka yang dihaluskan, sebagai persentase angka itu. Makin rendah makin andal.',
  },
  globalWon: {
    en: 'The study rests on the global model, so differences between areas here may be chance.',
    id: 'Kajian ini bersandar pada model global, sehingga perbedaan antarwilayah di sini mungkin kebetulan.',
  },
  zeroSlope: {
    en: 'Above 0, more of the predictor makes an excess zero likelier.',
    id: 'Di atas 0 berarti prediktor yang lebih besar menaikkan peluang nol berlebih.',
  },
} satisfies Record<string, Text>;

const clustersAgainst = (en: string, id: string): Text => ({
  en: `Neighbouring areas whose cases, taken together, stand out from ${en}.`,
  id: `Wilayah bertetangga yang jumlah kasusnya menyimpang dari ${id}.`,
});

export const BASELINES = {
  exposure: clustersAgainst('what their size would lead one to expect', 'harapan menurut ukurannya'),
  column: clustersAgainst('the expected counts given', 'jumlah harapan yang diberikan'),
  global: clustersAgainst('what the global model expects', 'dugaan model global'),
  local: clustersAgainst('what the local model expects', 'dugaan model lokal'),
};

export const intervalAt = (level: number): Text => ({
  en: english`${100 * (1 - level)}% interval`,
  id: indonesian`Selang ${100 * (1 - level)}%`,
});

export const smoothed = (label: Label): Text => ({
  en: `${textIn(label, 'en')}, smoothed`,
  id: `${textIn(label, 'id')}, dihaluskan`,
});

export const rateOf = (cases: string, per: number, exposure: string): Text => ({
  en: english`${cases} per ${per} ${exposure}`,
  id: indonesian`${cases} per ${per} ${exposure}`,
});

export const totalRate = (per = 1): Text =>
  per === 1
    ? { en: 'All responses together', id: 'Gabungan semua respons' }
    : { en: english`All responses together per ${per}`, id: indonesian`Gabungan semua respons per ${per}` };

export const fittedOf = (response: string): Text => ({ en: `Fitted ${response}`, id: `Dugaan ${response}` });

export const probabilityOf = (category: string): Text => ({
  en: `Probability of ${category}`,
  id: `Peluang ${category}`,
});

export const clusterNumber = (order: number): Text => ({ en: `Cluster ${order}`, id: `Klaster ${order}` });

export const allOf = (terms: string[]): Text => ({ en: english`${terms}`, id: indonesian`${terms}` });

export function coefficientOf({ equation, response, term }: Term): Text {
  if (equation === 'threshold') return { en: `Threshold ${term}`, id: `Ambang ${term}` };
  const name =
    term === '(Intercept)'
      ? { en: 'Intercept', id: 'Intersep' }
      : { en: `Coefficient of ${term}`, id: `Koefisien ${term}` };
  const target =
    equation === 'zero'
      ? { en: 'excess zeros', id: 'nol berlebih' }
      : response && { en: response, id: response };
  return target ? { en: `${name.en}, for ${target.en}`, id: `${name.id}, untuk ${target.id}` } : name;
}
