import AxeBuilder from '@axe-core/playwright';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { carolinaMap, MARKUP, markupMap } from '../support/maps.ts';
import { usePortal } from './portal.ts';

const portal = usePortal();
const { open, pageWith, publish, saved } = portal;
const eventually = (read) => expect.poll(() => read(), { timeout: 30_000 });

test('the element needs one small script, no engine, no cookie and no inline style', async () => {
  const { embed, urls } = await publish(carolinaMap());
  const page = await open(pageWith(embed.element, 'id-ID'));
  await page.getByRole('heading', { name: 'Kematian bayi mendadak' }).waitFor();
  expect(await page.getByRole('list', { name: 'Legenda' }).innerText()).toMatch(/\d,\d[^]*Disembunyikan/);
  await page.getByRole('button', { name: 'English' }).click();
  await page.getByText('Description and table').click();
  expect(await page.getByText('Map of 100 areas').innerText()).toContain('Anson (9.55)');
  const row = page.getByRole('row').nth(1);
  expect(await row.innerText()).toMatch(/Anson\s+9\.55\s+15/);
  expect(await row.evaluate((node) => getComputedStyle(node).fontStyle)).toBe('normal');

  const { origin } = portal.server;
  expect(portal.requests.filter((url) => url.startsWith(origin))).toEqual([`${origin}/embed.js`, urls.data]);
  const script = await (await fetch(`${origin}/embed.js`)).text();
  expect(gzipSync(script).length).toBeLessThanOrEqual(60_000);
  expect(script).not.toMatch(/WebAssembly|ZodError|\beval\(|new Function/);
  expect(await page.context().cookies()).toEqual([]);
  expect(await page.evaluate(() => localStorage.length + sessionStorage.length)).toBe(0);
});

test('the iframe reports its height as it grows and shrinks', async () => {
  const { embed } = await publish(carolinaMap());
  const page = await open(
    pageWith(`${embed.iframe}<script src="${portal.server.origin}/embed.js"></script>`),
  );
  const frame = page.frameLocator('iframe');
  const height = async (locator = page.locator('iframe')) => Math.ceil((await locator.boundingBox()).height);
  await frame.getByRole('application').waitFor();
  await eventually(async () => (await height()) - (await height(frame.locator('html')))).toBe(0);
  const closed = await height();
  await frame.getByText('Description and table').click();
  await eventually(height).toBeGreaterThan(closed + 400);
  await frame.getByText('Description and table').click();
  await eventually(height).toBe(closed);
  expect(await page.context().cookies()).toEqual([]);
});

test('attributes change the map, and a withdrawn map says so both ways', async () => {
  const { embed, urls, token } = await publish(carolinaMap());
  const page = await open(pageWith(embed.element + embed.iframe));
  await page.getByRole('application').waitFor();
  await page.locator('kantong-map').evaluate((map) => {
    map.setAttribute('layer', 'births');
    map.lang = 'id';
  });
  expect(await page.getByRole('combobox', { name: 'Lapisan' }).inputValue()).toBe('births');
  await fetch(urls.data, { method: 'DELETE', headers: { 'Map-Token': token } });
  await page.reload();
  await page.getByText('This map is no longer published.').waitFor();
  await page.frameLocator('iframe').getByText('Its publisher may have withdrawn it.').waitFor();
  portal.errors = portal.errors.filter((message) => !message.includes('404'));
});

async function expectMarkupAsText(scope) {
  expect(await scope.locator('h2').innerText()).toBe(MARKUP);
  await scope.getByText('Description and table').click();
  expect(await scope.getByRole('rowheader').first().innerText()).toBe(MARKUP);
  await scope.getByRole('application').press('ArrowLeft');
  expect(await scope.locator('.tooltip strong').innerText()).toBe(MARKUP);
  await scope.getByRole('combobox', { name: 'Find an area' }).fill('img');
  expect(await scope.locator('#match-0').innerText()).toContain(MARKUP);
  expect(await scope.locator('img').count()).toBe(0);
}

test('markup stays text in the element, the iframe, oEmbed, the file and the SVG', async () => {
  const { embed, urls } = await publish(markupMap());
  const oembed = await (await fetch(urls.oembed)).json();
  const page = await open(pageWith(embed.element));
  const namesOf = (selector) =>
    page.evaluate(
      (all) => [...new Set([...document.querySelectorAll(all)].map((node) => node.localName))],
      selector,
    );
  await expectMarkupAsText(page);
  for (const html of [embed.iframe, oembed.html]) {
    await page.goto(pageWith(html));
    expect([oembed.title, await page.locator('iframe').getAttribute('title')]).toEqual([MARKUP, MARKUP]);
    expect(await namesOf('main *')).toEqual(['h1', 'iframe']);
    await expectMarkupAsText(page.frameLocator('iframe'));
  }
  const file = await saved(urls.html);
  portal.requests = [];
  await page.goto(file);
  await expectMarkupAsText(page);
  expect([await page.title(), portal.requests]).toEqual([MARKUP, [file]]);
  await page.goto(urls.svg);
  expect(await namesOf('*')).toEqual(['svg', 'title', 'desc', 'defs', 'pattern', 'rect', 'path', 'text']);
  expect(await page.title()).toBe(MARKUP);
  // Beside a bare picture Chromium asks for an icon, which the picture's policy refuses.
  portal.errors = portal.errors.filter((message) => !message.includes('favicon'));
});

test('without scripts, the file and the page still show the picture and the table', async () => {
  const { urls } = await publish(markupMap());
  const page = await open(await saved(urls.html), { javaScriptEnabled: false });
  expect(await page.locator('svg').isVisible()).toBe(true);
  expect(await page.locator('th[scope=row]').allTextContents()).toEqual([MARKUP, MARKUP, MARKUP, MARKUP]);
  await page.goto(urls.page);
  expect((await page.locator('img').boundingBox()).width).toBe(800);
});

test.each([
  [900, 'en'],
  [375, 'id'],
])('meets WCAG 2.2 AA at %i px in %s', async (width, language) => {
  const { urls } = await publish(carolinaMap());
  const page = await open(`${urls.page}?lang=${language}`, { viewport: { width, height: 800 } });
  await page.locator('summary').click();
  await page.locator('.search input').fill('an');
  const { violations } = await new AxeBuilder({ page })
    .withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'])
    .analyze();
  expect(violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)])).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
});

test('opens the stored map of format 1, and declines a later format', async () => {
  const { origin, bucket } = portal.server;
  const maps = await bucket('MAPS');
  const [first, later] = ['1', '2'].map((digit) => digit.repeat(32));
  await maps.put(
    `maps/${first}.json`,
    readFileSync(new URL('../fixtures/maps/format-1.json', import.meta.url), 'utf8'),
  );
  await maps.put(`maps/${later}.json`, '{"format":99}');
  const page = await open(`${origin}/embed/${first}`);
  await page.getByRole('heading', { name: 'Penyakit rekaan', level: 2 }).waitFor();
  expect(await page.locator('.outlines').innerText()).toMatch(/Cases\s44[^]*disembunyikan/i);
  await page.goto(
    pageWith(
      `<script src="${origin}/embed.js"></script><kantong-map src="${origin}/api/v1/maps/${later}"></kantong-map>`,
    ),
  );
  await page.getByText('needs a newer version').waitFor();
});
