import { messageIn, type Notice, type Text } from '#engine/notices';
import { language, t } from '../i18n/language.ts';
import { typeset } from '../i18n/typeset.ts';
import { inFormTerms } from './analysis/form-terms.ts';

/** A message of the engine, as the page shows it. */
export function worded(message: Notice | Text): string {
  return typeset(inFormTerms('code' in message ? messageIn(message, language()) : t(message), language()));
}
