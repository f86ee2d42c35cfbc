import type { FitResult, GlobalFit, LocalFit } from '#engine/contract';
import { english, indonesian, pValue, quote, type Text } from '#engine/notices';
import { FAMILIES } from '../../analysis/fields/model.ts';
import { state, type Statement } from './statement.ts';

const MOST_DESCRIBED = 6;

const ASSOCIATION: Text = {
  en: 'These are associations between areas. They do not show a cause, or hold for each person.',
  id: 'Ini hubungan antarwilayah, bukan bukti sebab akibat, dan belum tentu berlaku bagi tiap orang.',
};
const POISSON: Text = {
  en: 'A Poisson model overstates significance if the counts are overdispersed. Compare the negative binomial.',
  id: 'Model Poisson melebih-lebihkan signifikansi bila terjadi overdispersi. Bandingkan dengan binomial negatif.',
};
const UNTESTED: Text = {
  en: 'A local model can gain a little by chance. The bootstrap, under more options, tests it.',
  id: 'Model lokal dapat sedikit unggul secara kebetulan. Bootstrap, pada opsi lainnya, dapat mengujinya.',
};

type Coefficient = GlobalFit['coefficients'][number];

function subjectOf(
  { equation, response }: Coefficient,
  { family, exposure, response: own }: FitResult['settings'],
): Text {
  const name = quote(response ?? String(own));
  if (equation === 'zero') return { en: 'odds of an excess zero', id: 'odds nol berlebih' };
  if (family === 'ordinal') return { en: `level of ${name}`, id: `tingkat ${name}` };
  if (family === 'binomial') return { en: `chance of ${name}`, id: `peluang ${name}` };
  return exposure ? { en: `rate of ${name}`, id: `angka ${name}` } : { en: name, id: name };
}

function describe(coefficient: Coefficient, { settings }: FitResult): Text {
  const { term, estimate, p } = coefficient;
  // An ordinal model's slope raises the odds of a lower level.
  const rises = (estimate ?? 0) > 0 !== (settings.family === 'ordinal');
  const [subject, test] = [subjectOf(coefficient, settings), pValue(p ?? 1)];
  const where = settings.predictors.includes(term)
    ? { en: `Where ${quote(term)} is higher`, id: `Makin tinggi ${quote(term)}` }
    : {
        en: `Where ${quote(term)}, against the reference level`,
        id: `Pada ${quote(term)}, dibanding kategori acuan`,
      };
  return {
    en: `${where.en}, the model gives ${rises ? 'a rise' : 'a fall'} in ${subject.en.startsWith('"') ? '' : 'the '}${subject.en} (${test.en}).`,
    id: `${where.id}, menurut model ${subject.id} ${rises ? 'naik' : 'turun'} (${test.id}).`,
  };
}

function drivers(fit: FitResult): Statement[] {
  const { family, level } = fit.settings;
  const slopes = fit.global.coefficients.filter(
    ({ equation, term }) => equation !== 'threshold' && term !== '(Intercept)',
  );
  const clear = slopes.filter(({ p }) => p !== null && p <= level).sort((a, b) => (a.p ?? 1) - (b.p ?? 1));
  const caveats = family === 'poisson' ? [ASSOCIATION, POISSON] : [ASSOCIATION];
  if (slopes.length === 0) return [];
  return [
    state('drivers', {
      en: english`Over the whole map, ${clear.length} of the ${slopes.length} slopes ${clear.length === 1 ? 'is' : 'are'} significant at the ${100 * level}% level.`,
      id: indonesian`Untuk seluruh peta, ${clear.length} dari ${slopes.length} koefisien signifikan pada taraf ${100 * level}%.`,
    }),
    ...clear.slice(0, MOST_DESCRIBED).map((coefficient) => ({
      ...state('drivers', describe(coefficient, fit), ...caveats),
      term: coefficient,
    })),
  ];
}

function variation(global: GlobalFit, { aicc, tests: { bootstrap } }: LocalFit): Statement[] {
  if (aicc === null || global.aicc === null) return [];
  const [gap, isBetter] = [Math.abs(global.aicc - aicc), aicc < global.aicc];
  const comparison = {
    en: english`Fitting a model at each area does ${isBetter ? 'better' : 'no better'} than one model for the whole map: its AICc is ${gap} ${isBetter ? 'lower' : 'higher'}.`,
    id: indonesian`Model per wilayah ${isBetter ? 'lebih baik' : 'tidak lebih baik'} daripada satu model untuk seluruh peta: AICc-nya ${gap} lebih ${isBetter ? 'rendah' : 'tinggi'}.`,
  };
  if (!bootstrap) return [state('variation', comparison, ...(isBetter ? [UNTESTED] : []))];
  const test = {
    en: `The bootstrap test of local variation gives ${pValue(bootstrap.p).en}.`,
    id: `Uji bootstrap untuk keragaman lokal menghasilkan ${pValue(bootstrap.p).id}.`,
  };
  return [state('variation', comparison), state('variation', test)];
}

export function fitStatements(fit: FitResult): Statement[] {
  const { ids, global, local, settings } = fit;
  const [family, responses] = [FAMILIES[settings.family], [settings.response].flat().map(quote)];
  return [
    state('overview', {
      en: english`${family.en} regression of ${responses}, on ${ids.length} areas.`,
      id: indonesian`Regresi untuk ${responses}, dengan model ${family.id}, pada ${ids.length} wilayah.`,
    }),
    ...drivers(fit),
    ...(local ? variation(global, local) : []),
  ];
}
