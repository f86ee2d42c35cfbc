// Writes the headers that Cloudflare sends with the site's files. Each page's policy allows its own
// inline scripts (SvelteKit's bootstrap) by hash, and no others.
import { createHash } from 'node:crypto';
import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';

const FOLDER = 'site/build';
const MOST_RULES = 100;

function policyFor(html: string): string {
  const hashes = [...html.matchAll(/<script\b[^>]*>([^]*?)<\/script>/g)]
    .filter(([tag, code]) => code !== '' && !/^<script[^>]*type="application\//.test(tag))
    .map(([, code]) => `'sha256-${createHash('sha256').update(code).digest('base64')}'`);
  const directives = [
    "default-src 'self'",
    ["script-src 'self' 'wasm-unsafe-eval'", ...hashes].join(' '),
    // Svelte and Observable Plot write style attributes and elements.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ];
  return `Content-Security-Policy: ${directives.join('; ')}`;
}

const rule = (path: string, ...headers: string[]): string => [path, ...headers].join('\n  ');

/** The text of a _headers file, given each page's HTML by its file's path. */
export function headerRules(pages: Record<string, string>): string {
  // workerd applies a rule for "/" before that for "/*", so the front page's policy must be the default.
  const { 'index.html': frontPage = '', ...others } = pages;
  const rules = [
    rule(
      '/*',
      policyFor(frontPage),
      'Access-Control-Allow-Origin: *',
      'Referrer-Policy: no-referrer',
      'X-Content-Type-Options: nosniff',
    ),
    rule('/_app/immutable/*', 'Cache-Control: public, max-age=31536000, immutable'),
    ...Object.entries(others).map(([file, html]) =>
      rule(
        `/${file}`.replace(/(?<=\/)index\.html$|\.html$/, ''),
        '! Content-Security-Policy',
        policyFor(html),
      ),
    ),
  ];
  if (rules.length > MOST_RULES) {
    throw new Error(`The site needs ${rules.length} header rules, but Cloudflare reads only ${MOST_RULES}.`);
  }
  return `${rules.join('\n\n')}\n`;
}

export async function build(): Promise<void> {
  await mkdir(FOLDER, { recursive: true });
  const pages: Record<string, string> = {};
  for (const file of await readdir(FOLDER, { recursive: true })) {
    if (file.endsWith('.html'))
      pages[file.replaceAll('\\', '/')] = await readFile(`${FOLDER}/${file}`, 'utf8');
  }
  await writeFile(`${FOLDER}/_headers`, headerRules(pages));
}
