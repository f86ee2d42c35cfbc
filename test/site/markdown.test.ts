import { expect, test } from 'vitest';
import { renderArticle } from '../../site/src/docs/markdown.ts';

test("an article has GitHub's anchors, the site's links, and no link to what the site lacks", () => {
  const markdown =
    '# The `scan`\n\nIt finds [clusters](a.md#p). More in [the code](../x.ts).\n\n## Two p-values, `α`\n\n## Two p-values, `α`';
  const { title, summary, headings, html } = renderArticle(markdown, (href) =>
    href === 'a.md#p' ? '/docs/a#p' : undefined,
  );
  expect([title, summary]).toEqual(['The scan', 'It finds clusters.']);
  expect(headings.map(({ id }) => id)).toEqual(['two-p-values-α', 'two-p-values-α-1']);
  expect(html).toContain('<a href="/docs/a#p">clusters</a>. More in the code.');
});
