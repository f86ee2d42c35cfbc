import type { PublishResult } from '#engine/contract';
import { fitView, projectMap, tag, titleOf, type PageOptions, type PublishedMap } from '#engine/maps';

export const SCRIPT_PATH = '/embed.js';

export function urlsOf(
  origin: string,
  id: string,
  { language, layer }: PageOptions = {},
): PublishResult['urls'] {
  const choices = Object.entries({ lang: language, layer }).filter(
    (entry): entry is [string, string] => !!entry[1],
  );
  const query = choices.length > 0 ? `?${new URLSearchParams(choices)}` : '';
  const data = `${origin}/api/v1/maps/${id}`;
  const page = `${origin}/embed/${id}${query}`;
  return {
    page,
    data,
    svg: `${data}/map.svg${query}`,
    html: `${data}/map.html${query}`,
    csv: `${data}/map.csv${query}`,
    oembed: `${origin}/api/v1/oembed?${new URLSearchParams({ url: page })}`,
  };
}

/** A guess, for pages that do not listen for the true height: the map, and room for the words around it. */
export function likelyHeight(map: PublishedMap, width: number): number {
  return fitView(projectMap(map), width).height + (width < 560 ? 440 : 320);
}

export function iframeFor(page: string, title: string, width: number | '100%', height: number): string {
  // The attribute, unlike a style, passes any content security policy.
  return tag('iframe', { src: page, title, width, height, frameborder: 0, loading: 'lazy' });
}

export function linksOf(
  origin: string,
  id: string,
  map: PublishedMap,
): Pick<PublishResult, 'urls' | 'embed'> {
  const urls = urlsOf(origin, id);
  const script = tag('script', { src: origin + SCRIPT_PATH, defer: '' });
  return {
    urls,
    embed: {
      iframe: iframeFor(urls.page, titleOf(map, map.language), '100%', likelyHeight(map, 800)),
      element: `${script}\n${tag('kantong-map', { src: urls.data })}`,
    },
  };
}
