// The headings and labels that several tables share.
import type { FamilyName, FitStatus, Term } from '../contract/fit.ts';
import { english, indonesian, type Text } from '../contract/text.ts';
import { both } from './table.ts';

export const HEADINGS = {
  areas: both('Areas', 'Wilayah'),
  deviance: both('Deviance', 'Devians'),
  df: both('df', 'db'),
  logLik: both('Log-lik.'),
  maximum: both('Max', 'Maks'),
  median: both('Median'),
  minimum: both('Min'),
  model: both('Model'),
  p: both('p'),
  parameters: both('Parameters', 'Parameter'),
  statistic: both('Statistic', 'Statistik'),
  term: both('Term', 'Suku'),
  test: both('Test', 'Uji'),
  variable: both('Variable', 'Variabel'),
} satisfies Record<string, Text>;

const FAMILIES: Record<FamilyName, Text> = {
  poisson: both('Poisson'),
  negbin: both('Negative binomial', 'Binomial negatif'),
  zip: both('Zero-inflated Poisson', 'Poisson inflasi nol'),
  zinb: both('Zero-inflated NB', 'Binomial negatif inflasi nol'),
  mnb: both('Multivariate NB', 'Binomial negatif multivariat'),
  ordinal: both('Ordinal logistic', 'Logistik ordinal'),
  binomial: both('Binomial'),
  gaussian: both('Gaussian'),
};

export const STATUSES: Record<FitStatus, Text> = {
  ok: both('ok'),
  boundary: both('boundary', 'di batas'),
  penalised: both('penalised', 'dengan penalti'),
  failed: both('failed', 'gagal'),
};

export const yesOrNo = (value: boolean): Text => (value ? both('yes', 'ya') : both('no', 'tidak'));

export function modelLabel(family: FamilyName, local: boolean): Text {
  const { en, id } = FAMILIES[family];
  return local ? both(`${en}, local`, `${id}, lokal`) : both(`${en}, global`, `${id}, global`);
}

export const dispersionLabel = (family: FamilyName): Text =>
  family === 'gaussian' ? both('Variance', 'Ragam') : both('Dispersion α', 'Dispersi α');

export function termLabel({ equation, response, term }: Term): Text {
  const name = term === '(Intercept)' ? both(term, '(Intersep)') : both(term);
  const prefix = {
    mean: both(response === undefined ? '' : `${response}: `),
    zero: both('zeros: ', 'nol: '),
    threshold: both('threshold: ', 'ambang: '),
  }[equation];
  return both(prefix.en + name.en, prefix.id + name.id);
}

/** The first few of a list of names, and how many more there are. */
export const listed = (names: readonly string[]): Text => both(english`${names}`, indonesian`${names}`);
