import type { CountDiagnostics } from '../../contract/diagnose.ts';
import type { FamilyName } from '../../contract/fit.ts';
import type { Decision } from '../../contract/study.ts';
import { english, indonesian, pValue, quote, type Text } from '../../contract/text.ts';
import { FAMILY_NAMES, sentences } from '../wording.ts';
import { decided, requested } from './decision.ts';

const used = (family: FamilyName): Text => ({
  en: `The ${FAMILY_NAMES[family].en} model is used`,
  id: `Model ${FAMILY_NAMES[family].id} dipakai`,
});

const because = (family: FamilyName, reason: Text): Text => ({
  en: `${used(family).en}, because ${reason.en}.`,
  id: `${used(family).id}, karena ${reason.id}.`,
});

export const familyRequested = (family: FamilyName): Decision => requested('family', family, used(family));

export function familyByKind(family: FamilyName): Decision {
  const by = (code: string, reason: Text): Decision =>
    decided('family', family, code, because(family, reason));
  if (family === 'mnb') {
    return by('several-responses', {
      en: 'there are several counts for each area',
      id: 'ada beberapa cacahan untuk tiap wilayah',
    });
  }
  if (family === 'ordinal') {
    return by('ordered-categories', {
      en: 'the response is in ordered categories',
      id: 'responsnya berupa kategori berurutan',
    });
  }
  return by('two-outcomes', {
    en: 'the response has only two outcomes',
    id: 'responsnya hanya memiliki dua kemungkinan',
  });
}

/** `gain` is how far the best zero-inflated model's AICc is below the chosen one's, if any was fitted. */
function aboutZeros({ zeros, poisson }: CountDiagnostics, gain: number | undefined): Text {
  if (zeros <= (poisson.expectedZeros ?? 0)) {
    return {
      en: 'There are no more zeros than Poisson expects, so zero-inflated models were not tried.',
      id: 'Banyaknya nol tidak melebihi harapan Poisson, sehingga model nol berlebih tidak dicoba.',
    };
  }
  if (gain === undefined) {
    return {
      en: 'No zero-inflated model could be fitted to these data.',
      id: 'Model nol berlebih tidak dapat dihitung dari data ini.',
    };
  }
  if (gain <= 0) {
    return { en: 'Zero-inflated models fit no better.', id: 'Model nol berlebih tidak lebih cocok.' };
  }
  return {
    en: english`A zero-inflated model has an AICc lower by ${gain}, which is too little to show excess zeros.`,
    id: indonesian`Model nol berlebih memiliki AICc lebih rendah ${gain}, terlalu kecil untuk menunjukkan adanya nol berlebih.`,
  };
}

export function poissonSuffices(counts: CountDiagnostics, zeroGain: number | undefined): Decision {
  const p = pValue(counts.overdispersion.p);
  const reason = because('poisson', {
    en: `allowing for overdispersion does not lower the AICc (${p.en})`,
    id: `memperhitungkan overdispersi tidak menurunkan AICc (${p.id})`,
  });
  return decided('family', 'poisson', 'no-overdispersion', sentences(reason, aboutZeros(counts, zeroGain)));
}

export function overdispersed(
  counts: CountDiagnostics,
  gain: number,
  zeroGain: number | undefined,
): Decision {
  const [p, { dispersion }] = [pValue(counts.overdispersion.p), counts.negbin];
  const reason = because('negbin', {
    en: english`it allows for counts that vary more than Poisson counts do, and its AICc is lower by ${gain} (dispersion ${dispersion}, ${p.en})`,
    id: indonesian`model ini memperhitungkan cacahan yang lebih beragam daripada Poisson, dan AICc-nya lebih rendah ${gain} (dispersi ${dispersion}, ${p.id})`,
  });
  return decided('family', 'negbin', 'overdispersion', sentences(reason, aboutZeros(counts, zeroGain)));
}

export function excessZeros(family: FamilyName, counts: CountDiagnostics, gain: number): Decision {
  const [ofPoisson, ofNegbin] = [counts.poisson, counts.negbin].map((fit) =>
    Math.round(fit.expectedZeros ?? 0),
  );
  const reason = because(family, {
    en: english`its AICc is lower by ${gain} than that of any model without excess zeros (areas with no case: ${counts.zeros}; Poisson expects ${ofPoisson} and the negative binomial ${ofNegbin})`,
    id: indonesian`AICc-nya lebih rendah ${gain} daripada semua model tanpa nol berlebih (wilayah tanpa kasus: ${counts.zeros}; harapan Poisson ${ofPoisson} dan binomial negatif ${ofNegbin})`,
  });
  return decided('family', family, 'excess-zeros', reason);
}

export function zeroEquation(predictors: string[], wasRequested: boolean): Decision {
  const choice = predictors.length > 0 ? 'predictors' : 'constant';
  const what =
    predictors.length > 0
      ? {
          en: english`The chance of an excess zero depends on ${predictors.map(quote)}`,
          id: indonesian`Peluang nol berlebih bergantung pada ${predictors.map(quote)}`,
        }
      : {
          en: 'The chance of an excess zero depends on no predictor',
          id: 'Peluang nol berlebih tidak bergantung pada prediktor',
        };
  if (wasRequested) return requested('zeroPredictors', choice, what);
  return decided('zeroPredictors', choice, 'zero-equation', {
    en: `${what.en}, since that form is the better supported by AICc.`,
    id: `${what.id}, karena bentuk itu lebih didukung oleh AICc.`,
  });
}
