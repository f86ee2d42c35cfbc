import { notice, type Notice } from '../contract/notices.ts';
import { english, indonesian, quote } from '../contract/text.ts';

export const highInflation = (terms: string[], limit: number): Notice =>
  notice('high-vif', {
    en: english`The variance inflation is above ${limit} for ${terms.map(quote)}. Predictors that move together so closely have effects that are hard to tell apart. Consider leaving one out.`,
    id: indonesian`Inflasi ragam (VIF) melebihi ${limit} untuk ${terms.map(quote)}. Pengaruh prediktor yang bergerak seerat itu sulit dibedakan. Pertimbangkan untuk membuang salah satunya.`,
  });

export const notCounts = (column: string): Notice =>
  notice(
    'not-counts',
    {
      en: `${quote(column)} is not a count of cases, so dispersion and zeros were not examined.`,
      id: `${quote(column)} bukan cacahan kasus, sehingga dispersi dan nilai nol tidak diperiksa.`,
    },
    { column },
  );

export const constantColumn = (column: string): Notice =>
  notice(
    'constant-response',
    {
      en: `${quote(column)} is the same in every area, so it has no correlation with anything.`,
      id: `${quote(column)} bernilai sama di semua wilayah, sehingga tidak berkorelasi dengan apa pun.`,
    },
    { column },
  );

export const zeroMean = (columns: string[]): Notice =>
  notice('zero-mean', {
    en: english`There is no coefficient of variation for ${columns.map(quote)}, since the mean is 0.`,
    id: indonesian`Koefisien variasi tidak ada untuk ${columns.map(quote)}, karena rata-ratanya 0.`,
  });

export const noHeterogeneityTests = (): Notice =>
  notice('no-heterogeneity-test', {
    en: 'A test of unequal variance is missing. These tests need a predictor, and residuals and fitted values that differ in size.',
    id: 'Ada uji ketaksamaan ragam yang tidak dihitung. Uji ini memerlukan prediktor, serta sisaan dan nilai dugaan yang besarnya berbeda-beda.',
  });

export const noNeighbours = (): Notice =>
  notice('no-neighbours', {
    en: 'Moran\'s I was not computed, because nothing says which areas are neighbours. Give coordinates, boundaries or "neighbours".',
    id: 'Indeks Moran tidak dihitung, karena tidak ada keterangan wilayah mana yang bertetangga. Berikan koordinat, batas wilayah, atau "neighbours".',
  });

export const noMoran = (leastAreas: number): Notice =>
  notice('no-moran', {
    en: english`A Moran's I is missing. It needs values that vary, and at least ${leastAreas} areas with neighbours that do not all touch each other.`,
    id: indonesian`Ada indeks Moran yang tidak dihitung. Indeks ini memerlukan nilai yang bervariasi, dan sedikitnya ${leastAreas} wilayah bertetangga yang tidak semuanya saling bersentuhan.`,
  });
