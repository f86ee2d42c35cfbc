import { Marked, type Tokens } from 'marked';

export interface Article {
  title: string;
  /** The first sentence, as plain text but for the backticks around code. */
  summary: string;
  headings: { id: string; text: string }[];
  /** Without the title. */
  html: string;
}

/** The site's address for a link as written in a document, or undefined if the site has no such page. */
type Relink = (href: string) => string | undefined;

const withCode = (markdown: string): string =>
  markdown.replace(/\[([^\]]*)\]\([^)]*\)/g, '$1').replaceAll('*', '');
const plain = (markdown: string): string => withCode(markdown).replaceAll('`', '');

/** The anchor that GitHub gives a heading, so that one link works in both places. */
const anchorOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');

/** Renders one of the project's own documents. It does not sanitise, so it is not for users' text. */
export function renderArticle(markdown: string, relink: Relink): Article {
  const headings: Article['headings'] = [];
  const anchors: string[] = [];
  let title = '';
  const marked = new Marked({
    renderer: {
      heading({ depth, text, tokens }) {
        if (depth === 1) {
          title = plain(text);
          return '';
        }
        const anchor = anchorOf(plain(text));
        const earlier = anchors.filter((other) => other === anchor).length;
        const id = earlier > 0 ? `${anchor}-${earlier}` : anchor;
        anchors.push(anchor);
        if (depth === 2) headings.push({ id, text: plain(text) });
        return `<h${depth} id="${id}">${this.parser.parseInline(tokens)}</h${depth}>`;
      },
      link({ href, tokens }) {
        const [address, text] = [relink(href), this.parser.parseInline(tokens)];
        return address ? `<a href="${address}">${text}</a>` : text;
      },
      image({ href, text }) {
        return `<img src="${relink(href)}" alt="${text.replaceAll('"', '&quot;')}" loading="lazy">`;
      },
    },
  });
  const html = marked
    .parse(markdown, { async: false })
    .replaceAll('<pre>', '<pre tabindex="0">')
    .replace(/<th( align="\w+")?><\/th>/g, '<td></td>')
    .replace(/<table>[^]*?<\/table>/g, '<div class="scroller" tabindex="0">$&</div>');
  const opening = marked
    .lexer(markdown)
    .find((token): token is Tokens.Paragraph => token.type === 'paragraph');
  const [summary] = withCode(opening?.text ?? '').split(/(?<=[.?])\s+(?=[A-Z`])/);
  return { title, summary: summary.replace(/:$/, '.'), headings, html };
}
