import adapter from '@sveltejs/adapter-static';
import { sveltekit } from '@sveltejs/kit/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [
    sveltekit({
      adapter: adapter({ fallback: '404.html' }),
      paths: { relative: false },
      prerender: {
        entries: ['*', '/id'],
        handleHttpError({ path, message }) {
          // The Worker answers these, so they do not exist while the site is built.
          if (!path.startsWith('/api/')) throw new Error(message);
        },
        handleMissingId: 'warn',
      },
      version: { pollInterval: 0 },
    }),
  ],
  // The content security policy refuses fonts and fetches from data: URLs.
  build: { assetsInlineLimit: 0 },
  worker: { format: 'es' },
  server: {
    fs: { allow: ['..'] },
    proxy: { '/api/': `http://127.0.0.1:${process.env.PORT ?? 8787}` },
  },
});
