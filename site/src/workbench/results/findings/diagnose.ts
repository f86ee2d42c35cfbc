import type { DiagnoseResult, Moran } from '#engine/contract';
import { english, indonesian, pValue, quote, type Text } from '#engine/notices';
import { state, type Statement } from './statement.ts';

/** Diagnostics take no level of their own, so their sentences use the customary ones. */
const LEVEL = 0.05;
const HIGH_INFLATION = 10;

function dispersion({ overdispersion: { p } }: NonNullable<DiagnoseResult['counts']>): Text {
  return p <= LEVEL
    ? {
        en: `The counts vary more than a Poisson model allows (${pValue(p).en}), so prefer the negative binomial.`,
        id: `Jumlah kasus lebih beragam daripada yang diizinkan model Poisson (${pValue(p).id}), jadi pilihlah binomial negatif.`,
      }
    : {
        en: `There is no clear sign that the counts vary more than a Poisson model allows (${pValue(p).en}).`,
        id: `Tidak ada tanda jelas bahwa jumlah kasus lebih beragam daripada model Poisson (${pValue(p).id}).`,
      };
}

function collinearity({ terms, vif }: DiagnoseResult): Text {
  const inflated = terms.filter((_, term) => vif[term] > HIGH_INFLATION).map(quote);
  return inflated.length > 0
    ? {
        en: english`Some predictors overlap so much that their effects cannot be told apart (VIF above 10): ${inflated}.`,
        id: indonesian`Beberapa prediktor begitu tumpang tindih sehingga pengaruhnya sulit dipisahkan (VIF di atas 10): ${inflated}.`,
      }
    : {
        en: english`The predictors overlap little enough to be used together: the largest VIF is ${Math.max(...vif)}.`,
        id: indonesian`Prediktor tidak terlalu tumpang tindih untuk dipakai bersama: VIF terbesar ${Math.max(...vif)}.`,
      };
}

function likeness({ statistic, z, p, permutationP = p }: Moran): Text {
  const test = pValue(permutationP);
  const [en, id] =
    permutationP > LEVEL
      ? ['not clearly more alike than any others', 'tidak jelas lebih mirip daripada wilayah lain']
      : z > 0
        ? ['more alike than chance would make them', 'lebih mirip daripada akibat kebetulan']
        : ['less alike than chance would make them', 'lebih berbeda daripada akibat kebetulan'];
  return {
    en: english`Neighbouring areas are ${en} (Moran’s I ${statistic}, ${test.en}).`,
    id: indonesian`Wilayah yang bertetangga ${id} (indeks Moran ${statistic}, ${test.id}).`,
  };
}

export function diagnoseStatements(result: DiagnoseResult): Statement[] {
  const { ids, summaries, counts, terms } = result;
  const [{ column, mean, minimum, maximum }] = summaries;
  const moran = result.rateMoran ?? result.moran;
  const statements = [
    state('overview', {
      en: english`In ${ids.length} areas, ${quote(column)} averages ${mean}, from ${minimum} to ${maximum}.`,
      id: indonesian`Di ${ids.length} wilayah, ${quote(column)} rata-rata ${mean}, dari ${minimum} sampai ${maximum}.`,
    }),
    counts && state('overview', dispersion(counts)),
    terms.length > 1 && state('drivers', collinearity(result)),
    moran && state('variation', likeness(moran)),
  ];
  return statements.flatMap((statement) => statement || []);
}
