import { interpolateOrRd, interpolateRdBu, interpolateYlGnBu } from 'd3-scale-chromatic';

export const INK = '#1c2530';
export const SOFT_INK = '#55606c';
export const PAPER = '#ffffff';
export const BACKGROUND_CATEGORY = '#e9ebed';

/** Textures, so that a gap in the data is never told by colour alone. Each is a path on a square tile. */
export const TEXTURE_TILE = 6;
export const TEXTURES = {
  missing: { ground: PAPER, line: '#9aa3ad', path: 'M-1 1l2-2M0 6l6-6M5 7l2-2' },
  suppressed: { ground: '#e4e7ea', line: '#8c959f', path: 'M0 6l6-6M0 0l6 6' },
};
export type Texture = keyof typeof TEXTURES;

/** A colour, or the name of a texture. */
export type Fill = string;

export function isTexture(fill: Fill): fill is Texture {
  return Object.hasOwn(TEXTURES, fill);
}

/** Okabe and Ito's colours for colour-blind readers, then two of Paul Tol's. */
export const CATEGORY_COLOURS = [
  '#d55e00',
  '#0072b2',
  '#e69f00',
  '#009e73',
  '#cc79a7',
  '#56b4e9',
  '#f0e442',
  '#332288',
];
export const OTHER_CATEGORIES = '#7d858e';

function steps(count: number, from: number, to: number): number[] {
  if (count === 1) return [(from + to) / 2];
  return Array.from({ length: count }, (_, index) => from + ((to - from) * index) / (count - 1));
}

/** ColorBrewer ramps (Cynthia Brewer), whose lightness alone tells the order. */
export function sequentialColours(count: number, palette: 'warm' | 'cool' = 'warm'): string[] {
  return steps(count, 0.12, 0.92).map((at) => (palette === 'warm' ? interpolateOrRd : interpolateYlGnBu)(at));
}

/** Blues below the neutral value and reds above it, equally strong at equal steps from it. */
export function divergingColours(below: number, above: number): string[] {
  const strengths = steps(Math.max(below, above), 0.14, 0.4);
  return [
    ...strengths
      .slice(0, below)
      .map((strength) => interpolateRdBu(0.5 + strength))
      .reverse(),
    ...strengths.slice(0, above).map((strength) => interpolateRdBu(0.5 - strength)),
  ];
}

/** A grey with a trace of the colour: paler and duller than any class. */
export function mute(colour: string): string {
  const channels = colour.startsWith('#')
    ? [1, 3, 5].map((start) => parseInt(colour.slice(start, start + 2), 16))
    : colour.slice(4, -1).split(',').map(Number);
  return `rgb(${channels.map((channel) => Math.round(0.13 * channel + 0.87 * 238)).join(', ')})`;
}
