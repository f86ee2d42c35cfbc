import { notice } from '../../contract/notices.ts';
import type { Finding } from '../../contract/study.ts';
import { areaCount, english, indonesian, quote, type Text } from '../../contract/text.ts';
import { sum } from '../../numerics/vectors.ts';
import { listOf, rateWithUnit, sentences } from '../wording.ts';
import { addedUp, noExposure } from './caveats.ts';
import { finding, type Evidence, type MaybeCaveat } from './evidence.ts';

/** The warnings that take rows out of the analysis. */
const OMISSIONS = ['missing-values', 'zero-exposure', 'missing-location'];

function leftOut({ outcome }: Evidence): MaybeCaveat {
  const omissions = outcome.areas.warnings.filter(({ code }) => OMISSIONS.includes(code));
  const ids = [...new Set(omissions.flatMap((warning) => warning.ids ?? []))];
  if (ids.length === 0) return false;
  const { en, id } = areaCount(ids.length);
  const text = {
    en: `The findings say nothing about ${en} left out for lack of data. If small counts were suppressed, the areas that remain overstate the rate.`,
    id: `Temuan tidak mencakup ${id} yang dikeluarkan karena datanya tidak lengkap. Jika cacahan kecil disembunyikan, wilayah yang tersisa membuat angkanya terlalu tinggi.`,
  };
  return notice('areas-left-out', text, { ids });
}

function ofCounts({ outcome: { single }, diagnostics: { observed, summaries }, rates }: Evidence): Text {
  const [subject, total, areas] = [quote(single.response), sum(observed), observed.length];
  if (rates && single.exposure !== undefined) {
    const rate = rateWithUnit(rates.overall, rates.per, single.exposure);
    return {
      en: english`Over ${areas} areas, ${subject} adds up to ${total}, which is ${rate.en}.`,
      id: indonesian`Di ${areas} wilayah, ${subject} berjumlah ${total}, atau ${rate.id}.`,
    };
  }
  const [{ minimum, maximum }] = summaries;
  return {
    en: english`Over ${areas} areas, ${subject} adds up to ${total}, with ${minimum} to ${maximum} in an area.`,
    id: indonesian`Di ${areas} wilayah, ${subject} berjumlah ${total}, dengan ${minimum} sampai ${maximum} per wilayah.`,
  };
}

function ofLevels({ outcome, fit: { observed } }: Evidence, levels: string[]): Text {
  const tallies = listOf(
    levels.map((level, index) => {
      const count = observed.filter((value) => value === index).length;
      return { en: english`${quote(level)} in ${count}`, id: indonesian`${quote(level)} di ${count}` };
    }),
  );
  const { response, exposure } = outcome.single;
  const subject = exposure === undefined ? quote(response) : `${quote(response)}/${quote(exposure)}`;
  return {
    en: english`Of ${observed.length} areas, ${subject} is ${tallies.en}.`,
    id: indonesian`Dari ${observed.length} wilayah, ${subject} bernilai ${tallies.id} wilayah.`,
  };
}

function ofMeasure({ diagnostics: { summaries, ids } }: Evidence): Text {
  const [{ column, mean, minimum, maximum }] = summaries;
  return {
    en: english`Over ${ids.length} areas, ${quote(column)} runs from ${minimum} to ${maximum}, with a mean of ${mean}.`,
    id: indonesian`Di ${ids.length} wilayah, ${quote(column)} berkisar dari ${minimum} sampai ${maximum}, dengan rata-rata ${mean}.`,
  };
}

function ofStrata({ options: { strata = [] } }: Evidence): Text | false {
  return (
    strata.length > 0 && {
      en: english`Every rate and expected count that follows is standardised for ${strata.map(quote)}.`,
      id: indonesian`Semua angka dan jumlah harapan berikut telah dibakukan menurut ${strata.map(quote)}.`,
    }
  );
}

export function overviewFinding(evidence: Evidence): Finding {
  const { isCount } = evidence.outcome.single;
  const { family, levels = family === 'binomial' && !isCount ? ['0', '1'] : undefined } =
    evidence.fit.settings;
  const text = sentences(
    isCount && ofCounts(evidence),
    ofStrata(evidence),
    levels && ofLevels(evidence, levels),
    family === 'gaussian' && ofMeasure(evidence),
  );
  return finding('overview', 'overview', text, [leftOut(evidence), noExposure(evidence), addedUp(evidence)]);
}
