import type { LocalFit } from '../../contract/fit.ts';
import { notice } from '../../contract/notices.ts';
import type { Finding } from '../../contract/study.ts';
import { english, indonesian, pValue, quote, type Text } from '../../contract/text.ts';
import { termLabel } from '../../regression/coefficients.ts';
import { AICC_MARGIN } from '../choose-family.ts';
import { localGain, weighScopes } from '../choose-scope.ts';
import { rounded, sentences } from '../wording.ts';
import { fewData } from './caveats.ts';
import { absenceOfEvidence } from './driver-caveats.ts';
import { finding, isClustered, type Evidence, type MaybeCaveat } from './evidence.ts';

const modestEdge = (): MaybeCaveat =>
  notice('modest-local-edge', {
    en: 'A gain of this size sometimes arises by chance. Set "local.bootstrap" to 199 to test it.',
    id: 'Selisih sebesar ini kadang muncul secara kebetulan. Atur "local.bootstrap" ke 199 untuk mengujinya.',
  });

const sourceUntested = (): MaybeCaveat =>
  notice('variation-untested', {
    en: 'What differs may be the baseline level alone, not the effect of any predictor. "local.bootstrap" tests each one.',
    id: 'Yang berbeda mungkin hanya tingkat dasarnya, bukan pengaruh prediktor. "local.bootstrap" menguji masing-masing.',
  });

function overruled(scope: 'global' | 'local'): MaybeCaveat {
  return notice('scope-overridden', {
    en: `The other findings rest on the ${scope} model because the request asks for it, not because the data favour it.`,
    id: `Temuan lain bersandar pada model ${scope === 'local' ? 'lokal' : 'global'} karena diminta, bukan karena didukung data.`,
  });
}

function bootstrapVerdict(test: NonNullable<LocalFit['tests']['bootstrap']>, evidence: Evidence): Text {
  const varying = test.coefficients
    .filter(({ term, p }) => (p ?? 1) <= evidence.options.level && evidence.diagnostics.terms.includes(term))
    .map((term) => quote(termLabel(term)));
  const p = pValue(test.p);
  if (varying.length === 0) {
    return {
      en: `The bootstrap test confirms it (${p.en}), but singles out no predictor whose effect varies.`,
      id: `Uji bootstrap menguatkannya (${p.id}), tetapi tidak menunjuk satu pun prediktor yang pengaruhnya beragam.`,
    };
  }
  return {
    en: english`The bootstrap test confirms it (${p.en}), and finds varying effects for ${varying}.`,
    id: indonesian`Uji bootstrap menguatkannya (${p.id}), dan menemukan pengaruh yang beragam untuk ${varying}.`,
  };
}

function scopeFinding(evidence: Evidence): Finding | undefined {
  const { fit, options, chosen } = evidence;
  const gain = localGain(fit);
  if (gain === undefined) return undefined;
  const verdict = weighScopes(fit, options.level);
  const override = verdict.choice !== chosen.scope && overruled(chosen.scope);
  if (verdict.choice === 'global') {
    const text = sentences(
      {
        en: 'There is no clear evidence that the pattern differs from place to place.',
        id: 'Tidak ada bukti jelas bahwa polanya berbeda antartempat.',
      },
      gain > 0 && {
        en: english`A model fitted around each area fits better (AICc lower by ${rounded(gain)}), but not by enough to rely on.`,
        id: indonesian`Model yang dihitung di sekitar tiap wilayah memang lebih cocok (AICc lebih rendah ${rounded(gain)}), tetapi belum cukup untuk dijadikan pegangan.`,
      },
    );
    return finding('variation', 'no-clear-variation', text, [
      override,
      absenceOfEvidence(),
      fewData(evidence),
    ]);
  }
  const test = verdict.code === 'bootstrap-test' ? fit.local?.tests.bootstrap : undefined;
  const isModest = !test && gain < AICC_MARGIN.decisive;
  const text = sentences(
    {
      en: english`The pattern ${isModest ? 'seems to differ' : 'differs'} from place to place: a model fitted around each area does better than one for the whole map (AICc lower by ${rounded(gain)}).`,
      id: indonesian`Polanya ${isModest ? 'tampaknya ' : ''}berbeda antartempat: model yang dihitung di sekitar tiap wilayah lebih cocok daripada satu model untuk seluruh peta (AICc lebih rendah ${rounded(gain)}).`,
    },
    test && bootstrapVerdict(test, evidence),
  );
  const caveats = [override, isModest && modestEdge(), !test && sourceUntested(), fewData(evidence)];
  return finding('variation', 'varies-by-place', text, caveats);
}

function leftoverPattern({ chosen: { residualMoran: moran }, options }: Evidence): Finding | undefined {
  if (!isClustered(moran, options.level)) return undefined;
  const [size, p] = [rounded(moran.statistic), pValue(moran.permutationP ?? moran.p)];
  const text = {
    en: english`Neighbouring areas tend to depart from the model in the same direction (Moran's I ${size}, ${p.en}), which points to something that they share and that the model leaves out.`,
    id: indonesian`Wilayah yang bertetangga cenderung menyimpang dari model ke arah yang sama (indeks Moran ${size}, ${p.id}), pertanda ada faktor bersama yang belum masuk ke dalam model.`,
  };
  return finding('variation', 'unexplained-spatial-pattern', text, []);
}

export function variationFindings(evidence: Evidence): Finding[] {
  return [scopeFinding(evidence), leftoverPattern(evidence)].filter((item) => item !== undefined);
}
