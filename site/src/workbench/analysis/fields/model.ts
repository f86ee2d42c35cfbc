import type { FamilyName } from '#engine/contract';
import type { Text } from '#engine/notices';
import {
  choicesFrom,
  isOneOf,
  responseType,
  under,
  type Choice,
  type Field,
  type Situation,
} from '../field.ts';

export const FAMILIES: Record<FamilyName, Text> = {
  poisson: { en: 'Poisson', id: 'Poisson' },
  negbin: { en: 'Negative binomial', id: 'Binomial negatif' },
  zip: { en: 'Zero-inflated Poisson', id: 'Poisson inflasi nol' },
  zinb: { en: 'Zero-inflated negative binomial', id: 'Binomial negatif inflasi nol' },
  mnb: { en: 'Multivariate negative binomial', id: 'Binomial negatif multivariat' },
  ordinal: { en: 'Ordinal logistic', id: 'Logistik ordinal' },
  binomial: { en: 'Binomial', id: 'Binomial' },
  gaussian: { en: 'Gaussian', id: 'Gaussian' },
};

function likelyFamily(situation: Situation): FamilyName {
  if (situation.columns.responses.length > 1) return 'mnb';
  const type = responseType(situation);
  return type === 'text' ? 'ordinal' : type === 'number' ? 'gaussian' : 'negbin';
}

const predictorChoices = ({ columns }: Situation): Choice[] =>
  columns.predictors.map((name) => ({ value: name, label: name }));

export const FAMILY: Field = {
  path: 'family',
  kind: 'choice',
  initial: likelyFamily,
  choices: choicesFrom(FAMILIES),
  label: { en: 'Family', id: 'Keluarga sebaran' },
};

export const CUTS: Field = {
  path: 'cuts',
  kind: 'numbers',
  when: (situation) => situation.valueOf('family') === 'ordinal' && responseType(situation) !== 'text',
  label: { en: 'Cut into levels at', id: 'Titik potong antartingkat' },
  hint: {
    en: 'Of the response over its exposure. Separate them with spaces.',
    id: 'Dari respons dibagi eksposurnya. Pisahkan dengan spasi.',
  },
};

export const ZERO_PREDICTORS: Field = {
  path: 'zeroPredictors',
  kind: 'choices',
  initial: ({ columns }) => columns.predictors,
  choices: predictorChoices,
  when: (situation) => isOneOf('family', 'zip', 'zinb')(situation) && situation.columns.predictors.length > 0,
  label: { en: 'Predictors of the excess zeros', id: 'Prediktor untuk nol berlebih' },
};

export const ESTIMATION: Field[] = [
  {
    path: 'selection',
    kind: 'choice',
    initial: 'none',
    choices: choicesFrom({
      none: { en: 'Keep them all', id: 'Pakai semuanya' },
      forward: { en: 'Select forward by AIC', id: 'Seleksi maju menurut AIC' },
    }),
    label: { en: 'Predictors', id: 'Prediktor' },
  },
  {
    path: 'dispersion',
    kind: 'choice',

    advanced: true,
    choices: [
      { value: undefined, label: { en: 'By maximum likelihood', id: 'Kemungkinan maksimum' } },
      { value: 'deviance', label: { en: 'So that deviance/df = 1', id: 'Agar devians/db = 1' } },
    ],
    orNumber: { en: 'A given α', id: 'α yang ditentukan' },
    when: isOneOf('family', 'negbin', 'zinb', 'mnb'),
    label: { en: 'Dispersion', id: 'Dispersi' },
  },
  {
    path: 'optimizer',
    kind: 'choice',
    initial: 'newton',
    advanced: true,
    choices: choicesFrom({ newton: 'Newton', em: 'EM', bfgs: 'BFGS', 'nelder-mead': 'Nelder–Mead' }),
    label: { en: 'Optimiser', id: 'Metode optimasi' },
    hint: { en: 'EM is for zero-inflated families.', id: 'EM khusus untuk keluarga inflasi nol.' },
  },
];

const GLOBAL_TERMS: Field = {
  path: 'local.globalTerms',
  kind: 'choices',
  initial: [],
  advanced: true,
  choices: (situation) => [
    situation.valueOf('family') === 'ordinal' || responseType(situation) === 'text'
      ? { value: '(Thresholds)', label: { en: 'Thresholds', id: 'Ambang' } }
      : { value: '(Intercept)', label: { en: 'Intercept', id: 'Intersep' } },
    ...predictorChoices(situation),
    ...(isOneOf('family', 'auto', 'negbin', 'zinb', 'mnb')(situation)
      ? [{ value: 'dispersion', label: { en: 'Dispersion', id: 'Dispersi' } }]
      : []),
  ],
  when: isOneOf('local', true),
  label: { en: 'Hold the same everywhere', id: 'Tetapkan sama di semua wilayah' },
};

export const LOCAL: Field[] = [
  {
    path: 'local',
    kind: 'step',
    initial: true,
    label: { en: 'Let the effects vary from place to place', id: 'Izinkan pengaruh berbeda antarwilayah' },
  },
  ...under('local', [
    {
      path: 'kernel',
      kind: 'choice',
      initial: 'bisquare',
      choices: choicesFrom({
        bisquare: 'Bisquare',
        gaussian: 'Gaussian',
        'gaussian-narrow': { en: 'Gaussian, narrow', id: 'Gaussian sempit' },
        exponential: { en: 'Exponential', id: 'Eksponensial' },
        tricube: 'Tricube',
        boxcar: 'Boxcar',
      }),
      label: { en: 'Kernel', id: 'Kernel' },
      hint: { en: 'How weight falls with distance.', id: 'Cara bobot menurun menurut jarak.' },
    },
    {
      path: 'adaptive',
      kind: 'choice',
      initial: true,
      choices: [
        { value: true, label: { en: 'A number of areas', id: 'Banyaknya wilayah' } },
        { value: false, label: { en: 'A fixed distance', id: 'Jarak tetap' } },
      ],
      label: { en: 'The bandwidth is', id: 'Bandwidth berupa' },
      hint: {
        en: 'Distances are in km, or in the unit of x and y.',
        id: 'Jarak dalam km, atau dalam satuan x dan y.',
      },
    },
    {
      path: 'bandwidth',
      kind: 'choice',
      initial: 'aicc',
      choices: choicesFrom({
        aicc: { en: 'Search by AICc', id: 'Cari menurut AICc' },
        cv: { en: 'Search by cross-validation', id: 'Cari menurut validasi silang' },
      }),
      orNumber: { en: 'A given bandwidth', id: 'Bandwidth yang ditentukan' },
      label: { en: 'Bandwidth', id: 'Bandwidth' },
    },
    {
      path: 'range',
      kind: 'numbers',
      advanced: true,
      when: isOneOf('bandwidth', 'aicc', 'cv'),
      label: { en: 'Search between', id: 'Rentang pencarian' },
      hint: { en: 'Two numbers, with a space between.', id: 'Dua bilangan, dipisahkan spasi.' },
    },
    {
      path: 'bootstrap',
      kind: 'number',
      initial: 0,
      advanced: true,
      label: { en: 'Bootstrap replicates', id: 'Replikasi bootstrap' },
      hint: {
        en: 'Tests whether the local variation is real. Try 199.',
        id: 'Menguji apakah keragaman lokal itu nyata. Cobalah 199.',
      },
    },
  ]),
  GLOBAL_TERMS,
];
