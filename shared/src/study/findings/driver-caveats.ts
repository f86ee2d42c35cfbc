import { notice } from '../../contract/notices.ts';
import { english, indonesian, pValue, quote } from '../../contract/text.ts';
import { HIGH_INFLATION } from '../../diagnostics/diagnose.ts';
import { chiSquareUpperTail } from '../../numerics/distributions.ts';
import { isZeroInflated } from '../../regression/specification.ts';
import type { Slope } from '../effects.ts';
import { fewData, noExposure } from './caveats.ts';
import { isClustered, type Evidence, type MaybeCaveat } from './evidence.ts';

const notCause = (): MaybeCaveat =>
  notice('association-not-cause', {
    en: 'This is an association between areas. It does not show a cause, and need not hold for individuals.',
    id: 'Ini adalah keterkaitan antarwilayah. Hal ini tidak membuktikan sebab-akibat, dan belum tentu berlaku pada perorangan.',
  });

export function collinear(slopes: Slope[], { diagnostics: { terms, vif } }: Evidence): MaybeCaveat {
  const inflated = terms.filter(
    (term, index) => vif[index] > HIGH_INFLATION && slopes.some(({ effect }) => effect.term === term),
  );
  if (inflated.length === 0) return false;
  return notice('collinear', {
    en: english`Other predictors move closely with ${inflated.map(quote)}, so the separate effects are poorly known.`,
    id: indonesian`Prediktor lain bergerak erat bersama ${inflated.map(quote)}, sehingga pengaruh masing-masing sulit dipastikan.`,
  });
}

/** Where Bonferroni's correction would undo every significant slope of the finding. */
function manyTests(slopes: Slope[], { slopes: all, options }: Evidence): MaybeCaveat {
  const least = Math.min(...slopes.map(({ effect }) => effect.p ?? 1));
  if (least > options.level || least * all.length <= options.level) return false;
  return notice('many-tests', {
    en: english`${all.length} associations were tested, and among so many, one this weak can arise by chance. Treat it as a lead.`,
    id: indonesian`Ada ${all.length} keterkaitan yang diuji, dan di antara sebanyak itu, hasil selemah ini dapat muncul secara kebetulan. Anggaplah sebagai petunjuk awal.`,
  });
}

function correlatedResiduals({ globalMoran, options }: Evidence): MaybeCaveat {
  if (!isClustered(globalMoran, options.level)) return false;
  return notice('correlated-residuals', {
    en: 'Neighbouring areas resemble each other more than the map-wide model assumes, so its intervals are probably too narrow.',
    id: 'Wilayah yang bertetangga lebih mirip daripada anggapan model seluruh peta, sehingga selangnya mungkin terlalu sempit.',
  });
}

/** Only a family that the request imposed can leave overdispersion out. */
function ignoredDispersion({ options, outcome, fit: { global }, chosen }: Evidence): MaybeCaveat {
  const lacksDispersion = ['poisson', 'zip', 'binomial'].includes(options.family) && outcome.single.isCount;
  const p = chiSquareUpperTail(global.pearsonChiSquare ?? 0, global.residualDf);
  if (!lacksDispersion || p > options.level) return false;
  const better = chosen.family === 'zip' ? 'zinb' : 'negbin';
  return notice('ignored-overdispersion', {
    en: `The counts vary more than this family allows (${pValue(p).en}), so intervals are too narrow and p-values too small. The family ${better} allows for that.`,
    id: `Cacahan lebih beragam daripada yang diizinkan famili ini (${pValue(p).id}), sehingga selang terlalu sempit dan nilai p terlalu kecil. Famili ${better} memperhitungkannya.`,
  });
}

function countPartOnly(slopes: Slope[], { chosen }: Evidence): MaybeCaveat {
  if (!isZeroInflated(chosen.family) || slopes[0].effect.equation === 'zero') return false;
  return notice('count-part', {
    en: 'This holds among the areas that are not excess zeros, that is, where cases do occur and are recorded.',
    id: 'Ini berlaku di antara wilayah yang bukan nol berlebih, yaitu tempat kasus memang terjadi dan tercatat.',
  });
}

export const patchySignificance = (): MaybeCaveat =>
  notice('local-evidence', {
    en: 'Each local figure draws on the areas around it, and is less certain than the average. Two places can differ in it by chance, and a link can be unclear only for lack of data.',
    id: 'Tiap angka lokal bersumber dari wilayah di sekitarnya, dan kurang pasti dibandingkan rata-ratanya. Dua tempat dapat berbeda karena kebetulan, dan kaitan dapat tidak jelas hanya karena datanya sedikit.',
  });

export const absenceOfEvidence = (): MaybeCaveat =>
  notice('absence-of-evidence', {
    en: 'This does not show that there is none: the data may be too few to reveal it.',
    id: 'Ini tidak membuktikan ketiadaannya: datanya mungkin terlalu sedikit untuk menampakkannya.',
  });

/** The caveats of a claim about these slopes. */
export function associationCaveats(slopes: Slope[], evidence: Evidence): MaybeCaveat[] {
  const hasInterval = slopes.some(({ effect }) => effect.significant);
  return [
    notCause(),
    noExposure(evidence),
    fewData(evidence),
    manyTests(slopes, evidence),
    collinear(slopes, evidence),
    hasInterval && correlatedResiduals(evidence),
    ignoredDispersion(evidence),
    countPartOnly(slopes, evidence),
  ];
}
