import type { Finding, Term } from '#engine/contract';
import { english, indonesian, type Text } from '#engine/notices';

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

export function pValue(p: number): Text {
  const [sign, shown] = p < 0.001 ? ['<', 0.001] : ['=', Number(p.toPrecision(2))];
  return { en: english`p ${sign} ${shown}`, id: indonesian`p ${sign} ${shown}` };
}

export const areaCount = (count: number): Text => ({
  en: english`${count} area${count === 1 ? '' : 's'}`,
  id: indonesian`${count} wilayah`,
});
