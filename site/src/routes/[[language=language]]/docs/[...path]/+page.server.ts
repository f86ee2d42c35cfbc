import { error } from '@sveltejs/kit';
import { articleAt } from '../../../../docs/articles.ts';
import type { PageServerLoad } from './$types';

export const load: PageServerLoad = ({ params: { path, language } }) => ({
  article: articleAt(path, language ? `/${language}/docs` : '/docs') ?? error(404),
});
