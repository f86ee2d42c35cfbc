import type { Notice } from '../../contract/notices.ts';
import type { Language } from '../../contract/text.ts';
import { absenceOf, columnsOf } from '../columns.ts';
import { escapeMarkup, tag } from '../markup.ts';
import { WORDS } from '../messages.ts';
import { layerOf, nameOf, titleOf, type Layer } from '../model.ts';
import { mapSvg } from '../svg.ts';
import type { PublishedMap } from './prepare.ts';

export interface PageOptions {
  language?: Language;
  /** The id of the layer to open with. */
  layer?: string;
}

const STYLE =
  'body{max-width:1100px;margin:0 auto;padding:16px;background:#fff;color:#1c2530;font:14px system-ui,sans-serif}' +
  'h1{position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)}' +
  'svg,img{max-width:100%;height:auto}th,td{padding:2px 16px 2px 0;text-align:left}';

const HEAD = [
  '<meta charset="utf-8">',
  '<meta name="viewport" content="width=device-width, initial-scale=1">',
  '<link rel="icon" href="data:,">',
  tag('style', {}, STYLE),
];

async function hashSource(text: string): Promise<string> {
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(text));
  return `'sha256-${btoa(String.fromCharCode(...new Uint8Array(digest)))}'`;
}

async function policyFor(scripts: string, images = 'data:'): Promise<string> {
  return `default-src 'none'; script-src ${scripts}; img-src ${images}; style-src ${await hashSource(STYLE)}; base-uri 'none'; form-action 'none'`;
}

/** One file that holds the map, its data and the embed's script, and asks nothing of any server. */
export async function mapHtml(map: PublishedMap, options: PageOptions & { script: string }): Promise<string> {
  const { language = map.language, layer, script } = options;
  const policy = escapeMarkup(await policyFor(await hashSource(script)));
  return page(map, options, {
    head: `<meta http-equiv="Content-Security-Policy" content="${policy}">`,
    picture: mapSvg(map, { language, layer }),
    script: tag('script', {}, script),
  });
}

/** The page that an iframe shows, and the policy to serve it with. */
export async function framedPage(
  map: PublishedMap,
  options: PageOptions,
  urls: { script: string; svg: string; oembed: string },
): Promise<{ html: string; policy: string }> {
  const title = escapeMarkup(titleOf(map, options.language ?? map.language));
  const html = page(map, options, {
    head: `<link rel="alternate" type="application/json+oembed" href="${escapeMarkup(urls.oembed)}" title="${title}">`,
    picture: `<img src="${escapeMarkup(urls.svg)}" alt="${title}">`,
    script: tag('script', { src: urls.script }),
  });
  return { html, policy: `${await policyFor("'self'", "'self' data:")}; frame-ancestors *` };
}

/** What a frame shows in place of a map, in both languages. */
export async function gonePage({ message, translations }: Notice): Promise<{ html: string; policy: string }> {
  const lines = [
    tag('p', {}, escapeMarkup(message)),
    tag('p', { lang: 'id' }, escapeMarkup(translations.id)),
  ];
  const html = [
    '<!doctype html><html lang="en">',
    ...HEAD,
    '<title>Kantong</title>',
    tag('main', {}, lines.join('')),
  ];
  return { html: html.join('\n'), policy: `${await policyFor("'none'")}; frame-ancestors *` };
}

function page(
  map: PublishedMap,
  options: PageOptions,
  parts: { head: string; picture: string; script: string },
): string {
  const { language = map.language } = options;
  const layer = layerOf(map, options.layer);
  const title = escapeMarkup(titleOf(map, language));
  // Inside a script element, only "<" can begin something that the HTML parser acts on.
  const data = tag('script', { type: 'application/json' }, JSON.stringify(map).replaceAll('<', '\\u003c'));
  return [
    '<!doctype html>',
    `<html lang="${language}" data-kantong-page>`,
    ...HEAD,
    tag('title', {}, title),
    parts.head,

    '<main>',
    tag('h1', {}, title),
    tag('kantong-map', { layer: layer.id }, data),
    tag('noscript', {}, parts.picture + plainTable(map, layer, language)),
    '</main>',
    parts.script,
    '</html>\n',
  ].join('\n');
}

function plainTable({ areas }: PublishedMap, layer: Layer, language: Language): string {
  const columns = columnsOf(layer, language);
  const headings = [WORDS.area[language], ...columns.map(({ label }) => label)];
  const rows = areas.map((area, row) => [
    tag('th', { scope: 'row' }, escapeMarkup(nameOf(area))),
    ...columns.map(({ text }, order) =>
      tag('td', {}, escapeMarkup(text(row) ?? (order === 0 ? absenceOf(layer, row, language) : '–'))),
    ),
  ]);
  const head = headings.map((heading) => tag('th', { scope: 'col' }, escapeMarkup(heading)));
  return tag('table', {}, [head, ...rows].map((cells) => tag('tr', {}, cells.join(''))).join(''));
}
