import { layOutFigure, type FigureOptions } from './figure.ts';
import { FONT, type PathMark, type TextMark } from './marks.ts';
import { escapeMarkup, tag } from './markup.ts';
import type { MapModel } from './model.ts';
import { isTexture, PAPER, TEXTURE_TILE, TEXTURES } from './palettes.ts';

const tenths = (value: number): number => Math.round(value * 10) / 10;

/** One layer as an SVG document with no script, style sheet or outside reference. */
export function mapSvg(model: MapModel, options: FigureOptions = {}): string {
  const { width, height, title, description, marks } = layOutFigure(model, options);
  const patterns = Object.entries(TEXTURES).map(([name, { ground, line, path }]) => {
    const size = { width: TEXTURE_TILE, height: TEXTURE_TILE };
    const tile =
      tag('rect', { ...size, fill: ground }) + tag('path', { d: path, stroke: line, 'stroke-width': 0.8 });
    return tag('pattern', { id: `kantong-${name}`, ...size, patternUnits: 'userSpaceOnUse' }, tile);
  });
  return tag(
    'svg',
    {
      xmlns: 'http://www.w3.org/2000/svg',
      width,
      height,
      viewBox: `0 0 ${width} ${height}`,
      role: 'img',
      lang: options.language ?? 'en',
      'font-family': FONT,
      'stroke-linejoin': 'round',
      'stroke-linecap': 'round',
    },
    [
      tag('title', {}, escapeMarkup(title)),
      tag('desc', {}, escapeMarkup(description)),
      tag('defs', {}, patterns.join('')),
      ...marks.map((mark) => ('text' in mark ? textElement(mark) : pathElement(mark))),
    ].join('\n'),
  );
}

function pathElement({ trace, fill = 'none', stroke, width, dash }: PathMark): string {
  const steps: string[] = [];
  trace({
    moveTo: (x, y) => steps.push(`M${tenths(x)} ${tenths(y)}`),
    lineTo: (x, y) => steps.push(`L${tenths(x)} ${tenths(y)}`),
    circle(x, y, exactRadius) {
      const radius = tenths(exactRadius);
      const arc = `a${radius} ${radius} 0 1 1 `;
      steps.push(`M${tenths(x - radius)} ${tenths(y)}${arc}${2 * radius} 0${arc}${-2 * radius} 0`);
    },
  });
  if (steps.length === 0) return '';
  return tag('path', {
    d: steps.join(''),
    fill: isTexture(fill) ? `url(#kantong-${fill})` : fill,
    stroke,
    'stroke-width': width?.toPrecision(2),
    'stroke-dasharray': dash?.join(' '),
  });
}

function textElement({ text, x, y, size, fill, bold, centred, halo }: TextMark): string {
  const place = {
    x: tenths(x),
    y: tenths(y),
    'font-size': size,
    'font-weight': bold ? 700 : undefined,
    'text-anchor': centred ? 'middle' : undefined,
  };
  const content = escapeMarkup(text);
  const edge = halo
    ? tag('text', { ...place, fill: 'none', stroke: PAPER, 'stroke-width': 2.5, opacity: 0.85 }, content)
    : '';
  return edge + tag('text', { ...place, fill }, content);
}
