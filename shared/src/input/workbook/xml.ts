import { Parser } from 'saxen';

export type Attributes = Record<string, string | undefined>;

export interface XmlHandlers {
  open?(name: string, attributes: () => Attributes): void;
  /** `text` is what stood in the element since its last child. */
  close?(name: string, text: string): void;
}

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** Also undoes _x000D_, the format's own escape. saxen's decoder stops at U+FFFF. */
export function unescapeXml(text: string): string {
  return text.replace(
    /&(amp|lt|gt|quot|apos);|&#(x[\da-fA-F]+|\d+);|_(x[\da-fA-F]{4})_/g,
    (_, name?: string, code?: string, own?: string) =>
      name ? ENTITIES[name] : String.fromCodePoint(Number(`0${code ?? own}`)),
  );
}

/** Streams a part's elements, without their namespace prefixes. Throws if the XML is malformed. */
export function walkXml(bytes: Uint8Array, { open, close }: XmlHandlers): void {
  const local = (name: string): string => name.slice(name.indexOf(':') + 1);
  let text = '';
  const parser = new Parser();
  parser.on('openTag', (name, attributes) => {
    text = '';
    open?.(local(name), attributes);
  });
  parser.on('text', (piece) => (text += unescapeXml(piece)));
  parser.on('cdata', (piece) => (text += piece));
  parser.on('closeTag', (name) => {
    close?.(local(name), text);
    text = '';
  });
  parser.parse(new TextDecoder().decode(bytes));
}
