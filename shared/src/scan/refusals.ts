import { refusal, type KantongError, type Pointer } from '../contract/notices.ts';
import { english, indonesian, quote } from '../contract/text.ts';

type NamedArea = Pointer & { name: string };

export function noBaseline(): KantongError {
  return refusal('missing-baseline', {
    en: 'A scan compares the cases with the number expected, and nothing says what to expect. Name a "population" column or an "expected" column.',
    id: 'Pemindaian membandingkan kasus dengan jumlah harapannya, tetapi jumlah harapan belum ditentukan. Sebutkan kolom "population" atau kolom "expected".',
  });
}

export function binomialNeedsPopulation(): KantongError {
  return refusal('missing-baseline', {
    en: 'The binomial model counts cases among people. Name a "population" column, or set "model" to "poisson" to scan against expected counts.',
    id: 'Model binomial menghitung kasus di antara penduduk. Sebutkan kolom "population", atau atur "model" ke "poisson" untuk memindai terhadap jumlah harapan.',
  });
}

export function unusableBaseline(total: number): KantongError {
  return refusal('unusable-baseline', {
    en: `The expected counts or populations add up to ${total}, but their sum must be a finite number above 0. Check that column.`,
    id: `Jumlah harapan atau jumlah penduduk berjumlah ${total}, padahal totalnya harus bilangan berhingga di atas 0. Periksa kolom itu.`,
  });
}

export function tooFewAreas(count: number): KantongError {
  return refusal('too-few-areas', {
    en: english`A scan compares areas with each other, so it needs at least 2; the data has ${count} that can be used. Add the other areas of the map.`,
    id: indonesian`Pemindaian membandingkan wilayah satu sama lain, sehingga perlu sedikitnya 2 wilayah; data hanya memiliki ${count} yang dapat dipakai. Tambahkan wilayah lain pada peta.`,
  });
}

export function tooManyCases(total: number, most: number): KantongError {
  return refusal('too-many-cases', {
    en: english`The cases add up to ${total}, and a scan takes at most ${most}. Check that "cases" names a column of case counts.`,
    id: indonesian`Jumlah kasus mencapai ${total}, sedangkan pemindaian menerima paling banyak ${most}. Pastikan "cases" menunjuk kolom jumlah kasus.`,
  });
}

export function populationNotPeople(population: number, { name, ...pointer }: NamedArea): KantongError {
  const text = {
    en: `The population of ${quote(name)} is ${population}, but the binomial model needs a whole number of people. Round it, or set "model" to "poisson", which also takes person-years.`,
    id: `Jumlah penduduk ${quote(name)} adalah ${population}, padahal model binomial memerlukan jumlah orang yang bulat. Bulatkan, atau atur "model" ke "poisson", yang juga menerima orang-tahun.`,
  };
  return refusal('population-not-whole', text, pointer);
}

export function casesAbovePopulation(
  cases: number,
  population: number,
  { name, ...pointer }: NamedArea,
): KantongError {
  const text = {
    en: english`${quote(name)} has ${cases} cases in a population of ${population}, but in the binomial model a person is a case at most once. Correct the row, or set "model" to "poisson".`,
    id: indonesian`${quote(name)} memiliki ${cases} kasus dari ${population} penduduk, padahal dalam model binomial satu orang paling banyak satu kali menjadi kasus. Perbaiki baris itu, atau atur "model" ke "poisson".`,
  };
  return refusal('cases-exceed-population', text, pointer);
}

export function windowTooLarge(maxAreas: number, original: number, restricted: number): KantongError {
  return refusal('window-too-large', {
    en: english`"maxAreas" is ${maxAreas}, but the flexible scan takes at most ${original} areas in a window, or ${restricted} with "statistic" set to "restricted". Lower it, or set "shape" to "circular".`,
    id: indonesian`"maxAreas" bernilai ${maxAreas}, padahal pemindaian fleksibel menerima paling banyak ${original} wilayah per jendela, atau ${restricted} jika "statistic" diatur ke "restricted". Turunkan nilainya, atau atur "shape" ke "circular".`,
  });
}

export function windowsTooMany(maxAreas: number, areaCount: number, most: number): KantongError {
  return refusal('window-too-large', {
    en: english`${areaCount} windows of ${maxAreas} areas would not fit in memory. On a map of this size, set "maxAreas" to ${most} or less.`,
    id: indonesian`${areaCount} jendela berisi ${maxAreas} wilayah tidak akan muat di memori. Pada peta sebesar ini, atur "maxAreas" ke ${most} atau kurang.`,
  });
}

export function searchTooLarge(maxAreas: number): KantongError {
  return refusal('search-too-large', {
    en: english`A window of ${maxAreas} areas holds too many nearly equal zones to be searched exactly. Lower "maxAreas", or limit the clusters by "maxRadius" and not by "maxPopulationShare".`,
    id: indonesian`Jendela berisi ${maxAreas} wilayah memuat terlalu banyak zona yang hampir setara untuk ditelusuri secara eksak. Turunkan "maxAreas", atau batasi klaster dengan "maxRadius", bukan dengan "maxPopulationShare".`,
  });
}

export function binomialWithStrata(): KantongError {
  return refusal('binomial-with-strata', {
    en: '"strata" gives standardised expected counts, which the binomial model cannot use. Set "model" to "poisson", or give one row per area and no "strata".',
    id: '"strata" menghasilkan jumlah harapan terstandar, yang tidak dapat dipakai oleh model binomial. Atur "model" ke "poisson", atau berikan satu baris per wilayah tanpa "strata".',
  });
}
