// Runs while the site is built: every file under docs/ becomes a page.
import { renderArticle, type Article } from './markdown.ts';

const FOLDER = '../../../docs/';

const underDocs = <Item>(files: Record<string, Item>): Map<string, Item> =>
  new Map(
    Object.entries(files).map(([file, item]) => [file.slice(FOLDER.length).replace(/\.md$/, ''), item]),
  );

const sources = underDocs(
  import.meta.glob<string>('../../../docs/**/*.md', { query: '?raw', import: 'default', eager: true }),
);
const images = underDocs(
  import.meta.glob<string>('../../../docs/images/*', { query: '?url', import: 'default', eager: true }),
);

/** Such as "methods/scan". */
export const articlePaths = [...sources.keys()];

/** `base` is the address of the documents in the reader's language. */
export function articleAt(path: string, base: string): Article | undefined {
  const source = sources.get(path);
  if (source === undefined) return undefined;
  return renderArticle(source, (href) => {
    if (/^(\w+:|#|\/)/.test(href)) return href;
    const { pathname, hash } = new URL(href, `file:///docs/${path}`);
    const target = pathname.replace(/^\/docs\/|\.md$/g, '');
    return sources.has(target) ? `${base}/${target}${hash}` : images.get(target);
  });
}
