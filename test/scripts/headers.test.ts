import { expect, test } from 'vitest';
import { headerRules } from '../../scripts/build/headers.ts';

const ruleFor = (path, pages) =>
  headerRules(pages)
    .split('\n\n')
    .find((rule) => rule.startsWith(`${path}\n`));

test("a page's policy allows its own inline scripts alone", () => {
  const pages = {
    'index.html': '<script>abc</script><script src="/a.js"></script>',
    'docs/api.html': '<script type="application/json">abc</script>',
    'docs/index.html': '',
  };
  // SHA-256 of "abc", the example of FIPS 180.
  const hash = "'sha256-ungWv48Bz+pBQUDeXa4iI7ADYaOWF3qctBD/YfIAFa0='";
  expect(ruleFor('/*', pages)).toContain(`script-src 'self' 'wasm-unsafe-eval' ${hash};`);
  for (const path of ['/docs/api', '/docs/']) {
    expect(ruleFor(path, pages)).toContain("script-src 'self' 'wasm-unsafe-eval';");
  }
});

test('more pages than Cloudflare has rules for fail the build', () => {
  const pages = Object.fromEntries(Array.from({ length: 99 }, (_, page) => [`${page}.html`, '']));
  expect(() => headerRules(pages)).toThrow('101 header rules');
});
