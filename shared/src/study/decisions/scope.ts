import type { LocalFit } from '../../contract/fit.ts';
import { messageIn, type Notice } from '../../contract/notices.ts';
import type { Decision } from '../../contract/study.ts';
import { english, indonesian, pValue, type Text } from '../../contract/text.ts';
import { inBoth } from '../wording.ts';
import { decided, requested, SKIPPED } from './decision.ts';

export const localTurnedOff = (): Decision =>
  requested('local', SKIPPED, { en: 'No local model was fitted', id: 'Model lokal tidak dihitung' });

export const localNeedsPlaces = (): Decision =>
  decided('local', SKIPPED, 'no-location', {
    en: 'No local model was fitted, because nothing says where the areas lie. Give coordinates or boundaries.',
    id: 'Model lokal tidak dihitung, karena letak wilayah tidak diketahui. Berikan koordinat atau batas wilayah.',
  });

export const localNeedsPredictors = (): Decision =>
  decided('local', SKIPPED, 'no-predictors', {
    en: 'No local model was fitted, because there is no predictor whose effect could vary by place.',
    id: 'Model lokal tidak dihitung, karena tidak ada prediktor yang pengaruhnya dapat berbeda antartempat.',
  });

/** `warning` is the fit's own account of why. */
export const localImpossible = (warning: Notice): Decision =>
  decided(
    'local',
    SKIPPED,
    warning.code,
    inBoth((language) => messageIn(warning, language)),
  );

export function localFitted(
  { kernel, adaptive, bandwidth, search }: LocalFit,
  geographic: boolean,
): Decision {
  const unit = geographic ? ' km' : '';
  const what = {
    en: english`A local model was fitted with the ${kernel} kernel and a bandwidth of ${bandwidth}${adaptive ? ' areas' : unit}`,
    id: indonesian`Model lokal dihitung dengan kernel ${kernel} dan bandwidth ${bandwidth}${adaptive ? ' wilayah' : unit}`,
  };
  if (!search) return requested('local', 'fitted', what);
  const criterion = search.criterion === 'cv' ? 'CV' : 'AICc';
  return decided('local', 'fitted', 'bandwidth-search', {
    en: `${what.en}, which has the lowest ${criterion} of those tried.`,
    id: `${what.id}, yang ${criterion}-nya terendah di antara yang dicoba.`,
  });
}

type Scope = 'global' | 'local';

const chosen = (scope: Scope): Text => ({
  en: `The ${scope} model is chosen`,
  id: `Model ${scope === 'local' ? 'lokal' : 'global'} dipilih`,
});

const choose = (scope: Scope, code: string, reason: Text): Decision =>
  decided('scope', scope, code, {
    en: `${chosen(scope).en}: ${reason.en}.`,
    id: `${chosen(scope).id}: ${reason.id}.`,
  });

export const scopeRequested = (scope: Scope): Decision => requested('scope', scope, chosen(scope));

export const onlyGlobal = (): Decision =>
  choose('global', 'no-local-model', {
    en: 'there is no complete local model to compare it with',
    id: 'tidak ada model lokal yang lengkap sebagai pembanding',
  });

export const localFitsWorse = (loss: number): Decision =>
  choose('global', 'global-fits-better', {
    en: english`the local model's AICc is higher by ${loss}`,
    id: indonesian`AICc model lokal lebih tinggi ${loss}`,
  });

export const edgeTooSlight = (gain: number, margin: number): Decision =>
  choose('global', 'slight-local-edge', {
    en: english`the local model's AICc is lower by only ${gain}. A search for the best bandwidth often gains up to ${margin} by chance`,
    id: indonesian`AICc model lokal hanya lebih rendah ${gain}. Pencarian bandwidth terbaik sering menghasilkan selisih hingga ${margin} secara kebetulan`,
  });

export const widestWins = (gain: number): Decision =>
  choose('global', 'widest-bandwidth', {
    en: english`the local model's AICc is lower by ${gain}, but it fits best when its windows cover the whole map, which is no evidence of local variation`,
    id: indonesian`AICc model lokal lebih rendah ${gain}, tetapi model itu paling cocok ketika jendelanya mencakup seluruh peta, yang bukan bukti keragaman lokal`,
  });

export const localFitsBetter = (gain: number): Decision =>
  choose('local', 'local-fits-better', {
    en: english`its AICc is lower than the global model's by ${gain}`,
    id: indonesian`AICc-nya lebih rendah ${gain} daripada model global`,
  });

export const byBootstrap = (scope: Scope, gain: number, p: number): Decision =>
  choose(scope, 'bootstrap-test', {
    en: english`the local model's AICc is lower by ${gain}, and the bootstrap test finds that gain ${scope === 'local' ? 'beyond' : 'within'} chance (${pValue(p).en})`,
    id: indonesian`AICc model lokal lebih rendah ${gain}, dan menurut uji bootstrap selisih itu ${scope === 'local' ? 'melampaui' : 'masih dalam batas'} kebetulan (${pValue(p).id})`,
  });
