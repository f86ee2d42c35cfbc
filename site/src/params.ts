import { defineParams } from '@sveltejs/kit/params';

// English pages have no prefix, and Indonesian ones lie under /id.
export const params = defineParams({ language: (segment) => (segment === 'id' ? segment : undefined) });
