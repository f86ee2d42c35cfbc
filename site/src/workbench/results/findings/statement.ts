import type { Finding, Term } from '#engine/contract';
import type { Text } from '#engine/notices';

export interface Statement extends Pick<Finding, 'topic' | 'column' | 'ids'> {
  code?: string;
  /** The coefficient that it is about. */
  term?: Term;
  text: Text;
  caveats: Text[];
}

export function state(topic: Statement['topic'], text: Text, ...caveats: Text[]): Statement {
  return { topic, text, caveats };
}
