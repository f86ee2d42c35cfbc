import { articleAt, articlePaths } from '../../../docs/articles.ts';
import type { PageServerLoad } from './$types';

export const load: PageServerLoad = () => ({
  articles: articlePaths.flatMap((path) => {
    const article = articleAt(path, '');
    return article ? { path, title: article.title, summary: article.summary } : [];
  }),
});
