import type { Moran } from '../../contract/diagnose.ts';
import { notice, type Notice, type Pointer } from '../../contract/notices.ts';
import type { Finding, StudyResult } from '../../contract/study.ts';
import type { Text } from '../../contract/text.ts';
import type { Slope } from '../effects.ts';
import type { Outcome, StudyOptions } from '../outcome.ts';

/** All that the findings may draw on. */
export interface Evidence extends Pick<
  StudyResult,
  'rates' | 'diagnostics' | 'chosen' | 'fit' | 'scan' | 'smoothing'
> {
  outcome: Outcome;
  options: StudyOptions;
  slopes: Slope[];
  /** Of the global model's residuals. */
  globalMoran: Moran | null;
}

/** A caveat, or whatever a condition leaves where it does not apply. */
export type MaybeCaveat = Notice | false | undefined;

export function finding(
  topic: Finding['topic'],
  code: string,
  text: Text,
  caveats: MaybeCaveat[],
  pointer?: Pointer,
): Finding {
  return { topic, ...notice(code, text, pointer), caveats: caveats.flatMap((caveat) => caveat || []) };
}

/** Whether neighbours are more alike than chance would make them. */
export function isClustered(moran: Moran | null, level: number): moran is Moran {
  return moran !== null && moran.z > 0 && (moran.permutationP ?? moran.p) <= level;
}
