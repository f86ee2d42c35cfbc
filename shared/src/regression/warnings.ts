import { notice, type Notice } from '../contract/notices.ts';
import { areaCount, english, indonesian, quote, type Text } from '../contract/text.ts';

/** Some of the areas: their ids for programs, and their names for the sentence. */
export interface AreaList {
  ids: string[];
  names: string[];
}

function where(areas?: AreaList): Text {
  if (!areas) return { en: 'In the global model', id: 'Pada model global' };
  const count = areaCount(areas.ids.length);
  return {
    en: english`At ${count.en} (${areas.names})`,
    id: indonesian`Di ${count.id} (${areas.names})`,
  };
}

function about(code: string, areas: AreaList | undefined, text: Text, column?: string): Notice {
  const opening = where(areas);
  return notice(
    code,
    { en: `${opening.en}, ${text.en}`, id: `${opening.id}, ${text.id}` },
    { ...(areas && { ids: areas.ids }), ...(column !== undefined && { column }) },
  );
}

export const dispersionAtBoundary = (areas?: AreaList): Notice =>
  about('dispersion-boundary', areas, {
    en: 'the counts vary no more than Poisson counts do. The dispersion is 0, and the answer is that of the Poisson model.',
    id: 'keragaman cacahan tidak melebihi keragaman Poisson. Dispersinya 0, dan hasilnya sama dengan model Poisson.',
  });

export const zerosAtBoundary = (areas?: AreaList): Notice =>
  about('zero-boundary', areas, {
    en: 'there are no excess zeros. The answer is that of the model without them, and the zero equation has no coefficients.',
    id: 'tidak ada nol berlebih. Hasilnya sama dengan model tanpa nol berlebih, dan persamaan nol tidak memiliki koefisien.',
  });

export const penalised = (areas?: AreaList): Notice =>
  about('penalised', areas, {
    en: `the data do not determine every coefficient: the counts are all zero, a category is absent, or a predictor is constant or splits the outcomes perfectly. A weak penalty keeps the estimates finite, and those affected have no standard error or p-value. ${areas ? 'A wider bandwidth may help.' : 'Fewer predictors may help.'}`,
    id: `data tidak menentukan semua koefisien: cacahan semuanya nol, ada kategori yang tidak muncul, atau ada prediktor yang konstan atau memisahkan hasil secara sempurna. Penalti lemah menjaga taksiran tetap berhingga, dan yang terdampak tidak memiliki galat baku maupun nilai p. ${areas ? 'Bandwidth yang lebih lebar dapat membantu.' : 'Mengurangi prediktor dapat membantu.'}`,
  });

export const locallyConstant = (predictor: string, areas: AreaList): Notice =>
  about(
    'locally-constant-predictor',
    areas,
    {
      en: `${quote(predictor)} does not vary within the window, so its local effect is unknown. Hold it global with "local.globalTerms".`,
      id: `${quote(predictor)} tidak bervariasi di dalam jendela, sehingga pengaruh lokalnya tidak diketahui. Jadikan global dengan "local.globalTerms".`,
    },
    predictor,
  );

export const failed = (areas: AreaList): Notice =>
  about('failed', areas, {
    en: 'no local fit was found: the window is empty, or the optimiser did not converge. Their values, and any total that needs them, are missing. Try a wider or adaptive bandwidth, and the default optimiser.',
    id: 'model lokal tidak diperoleh: jendelanya kosong, atau pengoptimal tidak konvergen. Nilainya, beserta total yang memerlukannya, dikosongkan. Coba bandwidth yang lebih lebar atau adaptif, dan pengoptimal bawaan.',
  });

export const noStandardError = (areas: AreaList): Notice =>
  about('no-standard-error', areas, {
    en: 'the likelihood is too irregular to give every coefficient a standard error. A wider bandwidth may help.',
    id: 'likelihood terlalu tidak teratur untuk memberi galat baku bagi setiap koefisien. Bandwidth yang lebih lebar dapat membantu.',
  });

export const referenceLevel = (column: string, level: string): Notice =>
  notice(
    'reference-level',
    {
      en: `${quote(column)} is treated as categories, each compared with ${quote(level)}. "referenceLevels" chooses another.`,
      id: `${quote(column)} diperlakukan sebagai kategori, masing-masing dibandingkan dengan ${quote(level)}. Pilih acuan lain dengan "referenceLevels".`,
    },
    { column },
  );

export const noLocalVariation = (): Notice =>
  notice('no-local-variation', {
    en: 'The widest bandwidth fits best: there is no evidence of local variation, and the global model is enough.',
    id: 'Bandwidth terlebar paling cocok: tidak ada bukti keragaman lokal, dan model global sudah memadai.',
  });

export const bandwidthAtLimit = (bandwidth: number): Notice =>
  notice('bandwidth-at-limit', {
    en: english`The best bandwidth, ${bandwidth}, is at the edge of the range searched, so one outside it may fit better. "local.range" sets the range.`,
    id: indonesian`Bandwidth terbaik, ${bandwidth}, berada di tepi rentang pencarian, sehingga nilai di luarnya mungkin lebih cocok. Atur rentangnya dengan "local.range".`,
  });

export const narrowerUnfit = (bandwidth: number): Notice =>
  notice('narrower-not-fitted', {
    en: english`Bandwidths below ${bandwidth} leave windows with too little data to fit, so variation over shorter distances cannot be seen. Fewer predictors may allow a narrower one.`,
    id: indonesian`Bandwidth di bawah ${bandwidth} menyisakan jendela dengan data yang terlalu sedikit, sehingga keragaman pada jarak yang lebih pendek tidak dapat dilihat. Mengurangi prediktor dapat memungkinkan bandwidth yang lebih sempit.`,
  });

const globalOnly = (reason: Text): Notice =>
  notice('global-only', {
    en: `Only the global model was fitted. ${reason.en}`,
    id: `Hanya model global yang dihitung. ${reason.id}`,
  });

export const tooFewForLocal = (rows: number, needed: number): Notice =>
  globalOnly({
    en: english`A local model with these terms needs at least ${needed} areas, and there are ${rows}.`,
    id: indonesian`Model lokal dengan suku-suku ini memerlukan paling sedikit ${needed} wilayah, sedangkan yang ada ${rows}.`,
  });

export const allAtOnePlace = (): Notice =>
  globalOnly({
    en: 'All rows lie at one place, so nothing can vary over space.',
    id: 'Semua baris berada di satu tempat, sehingga tidak ada yang dapat beragam menurut ruang.',
  });

export const noBandwidthFits = (): Notice =>
  globalOnly({
    en: 'No bandwidth gave a usable local model. Fewer predictors, or fewer terms held global, may help.',
    id: 'Tidak ada bandwidth yang menghasilkan model lokal yang layak. Mengurangi prediktor, atau suku yang dijadikan global, dapat membantu.',
  });

export const aiccUndefined = (parameters: number, rows: number): Notice =>
  notice('aicc-undefined', {
    en: english`With ${parameters} parameters for ${rows} areas the model all but repeats the data, and has no AICc. Use fewer terms, or a wider bandwidth.`,
    id: indonesian`Dengan ${parameters} parameter untuk ${rows} wilayah, model hampir sekadar menyalin data dan tidak memiliki AICc. Kurangi suku, atau perlebar bandwidth.`,
  });

export const ratioTooLarge = (terms: string[]): Notice =>
  notice('ratio-too-large', {
    en: english`Some ratios for ${terms.map(quote)} are too large to write down and are missing, because one unit is far more than these predictors vary. Rescale them to get the ratios.`,
    id: indonesian`Sebagian rasio untuk ${terms.map(quote)} terlalu besar untuk ditulis dan dikosongkan, karena satu satuan jauh melebihi keragaman prediktor itu. Ubah skalanya untuk memperoleh rasio.`,
  });

export const replicatesLost = (lost: number, asked: number): Notice =>
  notice('replicates-lost', {
    en: english`${lost} of ${asked} bootstrap replicates could not be fitted, and are left out of the test.`,
    id: indonesian`${lost} dari ${asked} replikasi bootstrap tidak dapat dihitung, dan tidak diikutkan dalam uji.`,
  });

/** Says that a notice is about the places to predict at, not about the fitted areas. */
export const inPredictionPlaces = ({ message, translations, ...rest }: Notice): Notice => ({
  ...rest,
  message: `In "predict": ${message}`,
  translations: { id: `Pada "predict": ${translations.id}` },
});
