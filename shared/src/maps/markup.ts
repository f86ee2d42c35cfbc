/** Makes text safe between tags and in quoted attributes, in HTML and in XML. */
export function escapeMarkup(text: string): string {
  return (
    text
      // XML has no way at all to write most control characters, or half a surrogate pair.
      .replace(/(?![\t\n\r])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd')
      .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)
  );
}

/** An element around content that is already markup. Attributes that are undefined are left out. */
export function tag(
  name: string,
  attributes: Record<string, string | number | undefined>,
  content = '',
): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${escapeMarkup(String(value))}"`,
  );
  return `<${name}${written.join('')}>${content}</${name}>`;
}
