import { messageIn, type Notice } from '../../contract/notices.ts';
import type { ScanMethod } from '../../contract/scan.ts';
import type { Decision } from '../../contract/study.ts';
import { english, indonesian, quote, type Text } from '../../contract/text.ts';
import type { SmoothOptions } from '../../smoothing/smooth.ts';
import { exactPercent, FAMILY_NAMES, inBoth } from '../wording.ts';
import { decided, requested, SKIPPED } from './decision.ts';

type Step = 'scan' | 'smoothing';

const NOT_DONE: Record<Step, Text> = {
  scan: { en: 'The map was not scanned for pockets', id: 'Peta tidak dipindai untuk mencari kantong' },
  smoothing: { en: 'Rates were not smoothed', id: 'Angka tidak dihaluskan' },
};

const skipped = (step: Step, code: string, reason: Text): Decision =>
  decided(
    step,
    SKIPPED,
    code,
    inBoth((language) => `${NOT_DONE[step][language]}. ${reason[language]}`),
  );

export const turnedOff = (step: Step): Decision => requested(step, SKIPPED, NOT_DONE[step]);

export const needsCounts = (step: Step): Decision =>
  skipped(step, 'not-counts', {
    en: 'That needs counts of cases, and the response is not one.',
    id: 'Langkah itu memerlukan cacahan kasus, sedangkan responsnya bukan cacahan.',
  });

export const stoppedBy = (step: Step, obstacle: Notice): Decision =>
  skipped(
    step,
    obstacle.code,
    inBoth((language) => messageIn(obstacle, language)),
  );

export const scanNeedsPlaces = (): Decision =>
  skipped('scan', 'no-location', {
    en: 'Nothing says where the areas lie. Give coordinates or boundaries.',
    id: 'Letak wilayah tidak diketahui. Berikan koordinat atau batas wilayah.',
  });

export const smoothingNeedsRareCases = (): Decision =>
  skipped('smoothing', 'binomial-response', {
    en: 'The smoothing treats counts as Poisson, which could give a binomial response more cases than trials.',
    id: 'Penghalusan memperlakukan cacahan sebagai Poisson, yang pada respons binomial dapat menghasilkan kasus melebihi banyaknya percobaan.',
  });

export function scanned({ shape, maxAreas, replicates, overdispersion }: ScanMethod): Decision {
  const what = {
    en: english`The map was scanned for ${shape} pockets of up to ${maxAreas} areas, with ${replicates} replicates`,
    id: indonesian`Peta dipindai untuk mencari kantong ${shape === 'flexible' ? 'berbentuk bebas' : 'melingkar'} yang memuat hingga ${maxAreas} wilayah, dengan ${replicates} replikasi`,
  };
  if (overdispersion === 'ignore') {
    const plain = { en: `${what.en} and plain p-values`, id: `${what.id} dan nilai p biasa` };
    return requested('scan', shape, plain);
  }
  return decided('scan', shape, 'adjusted-p', {
    en: `${what.en}. Pockets are judged by the p-value adjusted for overdispersion, since the plain one raises false alarms when counts are overdispersed.`,
    id: `${what.id}. Kantong dinilai dengan nilai p yang disesuaikan terhadap overdispersi, karena nilai p biasa sering keliru memberi tanda bila ada overdispersi.`,
  });
}

export type Baseline = 'local' | 'global' | 'exposure' | 'column';

/** Completes "expected from …". `column` is the exposure, or the column of expected counts. */
export function baselineName(baseline: Baseline, column: string | undefined, hasPredictors: boolean): Text {
  if (baseline === 'local') return { en: 'the local model', id: 'model lokal' };
  if (column === undefined) {
    return hasPredictors
      ? { en: 'the predictors', id: 'prediktor' }
      : { en: 'an equal count in every area', id: 'cacahan yang sama di tiap wilayah' };
  }
  return baseline === 'global'
    ? { en: `${quote(column)} and the predictors`, id: `${quote(column)} dan prediktor` }
    : { en: `${quote(column)} alone`, id: `${quote(column)} saja` };
}

export function expectedFrom(baseline: Baseline, name: Text, wasRequested: boolean): Decision {
  const what = {
    en: `The scan's expected counts come from ${name.en}`,
    id: `Jumlah harapan untuk pemindaian berasal dari ${name.id}`,
  };
  if (wasRequested) return requested('expected', baseline, what);
  return decided('expected', baseline, 'expected-counts', {
    en: `${what.en}, so a pocket is an excess that this leaves unexplained.`,
    id: `${what.id}, sehingga kantong berarti kelebihan kasus yang tidak dijelaskan olehnya.`,
  });
}

export function smoothedWith(family: SmoothOptions['family'], wasRequested: boolean): Decision {
  const what = {
    en: `Each area's count was smoothed towards the global ${FAMILY_NAMES[family].en} model`,
    id: `Cacahan tiap wilayah dihaluskan ke arah model global ${FAMILY_NAMES[family].id}`,
  };
  if (wasRequested) return requested('smoothing', family, what);
  return decided('smoothing', family, 'prior-follows-model', {
    en: `${what.en}, since the chosen model has ${family === 'zinb' ? '' : 'no '}excess zeros.`,
    id: `${what.id}, karena model terpilih ${family === 'zinb' ? '' : 'tidak '}memuat nol berlebih.`,
  });
}

export function levelUsed(level: number, isUsual: boolean): Decision {
  const what = {
    en: `Tests are at the ${exactPercent(level).en} level`,
    id: `Uji dilakukan pada taraf ${exactPercent(level).id}`,
  };
  if (!isUsual) return requested('level', String(level), what);
  return decided('level', String(level), 'usual-level', {
    en: `${what.en}, the usual one.`,
    id: `${what.id}, taraf yang lazim.`,
  });
}
