import { notice } from '../../contract/notices.ts';
import type { Decision } from '../../contract/study.ts';
import type { Text } from '../../contract/text.ts';

export const SKIPPED = 'skipped';

/** A choice that the study made. */
export function decided(option: Decision['option'], choice: string, code: string, reason: Text): Decision {
  return { option, choice, overridden: false, ...notice(code, reason) };
}

/** A choice that the request made. */
export function requested(option: Decision['option'], choice: string, what: Text): Decision {
  const reason = { en: `${what.en}, as the request asks.`, id: `${what.id}, sesuai permintaan.` };
  return { ...decided(option, choice, 'as-requested', reason), overridden: true };
}
