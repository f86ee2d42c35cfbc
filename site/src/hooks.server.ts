import type { Handle } from '@sveltejs/kit/hooks';

export const handle: Handle = ({ event, resolve }) =>
  resolve(event, {
    transformPageChunk: ({ html }) => html.replace('%language%', event.params.language ?? 'en'),
    preload: ({ type, path }) => (type === 'font' ? /-latin-(wght|opsz)-/.test(path) : type !== 'asset'),
  });
