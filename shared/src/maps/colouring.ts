import type { Language } from '../contract/text.ts';
import { classEdges } from './legend-breaks.ts';
import { WORDS } from './messages.ts';
import { textIn, type CategoricalLayer, type Layer, type NumericLayer } from './model.ts';
import { columnFormat, exactFormat, known } from './numbers.ts';
import {
  BACKGROUND_CATEGORY,
  CATEGORY_COLOURS,
  divergingColours,
  mute,
  OTHER_CATEGORIES,
  sequentialColours,
  type Fill,
} from './palettes.ts';

/** A swatch of the legend: a fill, or the line of an outline. */
export interface LegendKey {
  label: string;
  fill?: Fill;
  line?: 'firm' | 'tentative';
}

export interface Legend {
  /** A numeric layer's classes, with a tick at each edge. */
  ramp?: { colours: string[]; ticks: string[] };
  keys: LegendKey[];
}

export interface Colouring {
  /** One for each area. */
  fills: Fill[];
  legend: Legend;
}

interface Scale extends Legend {
  colourOf(value: number): string;
}

export function colourLayer(layer: Layer, language: Language): Colouring {
  const { colourOf, ramp, keys } =
    layer.kind === 'numeric' ? numericScale(layer, language) : categoricalScale(layer, language);
  const fills = layer.values.map((value, area): Fill => {
    if (layer.suppressed?.[area]) return 'suppressed';
    if (value === null) return 'missing';
    return layer.muted?.areas[area] ? mute(colourOf(value)) : colourOf(value);
  });
  if (layer.muted?.areas.some((muted, area) => muted && layer.values[area] !== null)) {
    keys.push({ label: textIn(layer.muted.label, language), fill: mute('#c8c8c8') });
  }
  for (const texture of ['suppressed', 'missing'] as const) {
    if (fills.includes(texture)) keys.push({ label: WORDS[texture][language], fill: texture });
  }
  if (layer.outlines?.some(({ tentative }) => !tentative)) {
    keys.push({ label: WORDS.outline[language], line: 'firm' });
  }
  if (layer.outlines?.some(({ tentative }) => tentative)) {
    keys.push({ label: WORDS.tentativeOutline[language], line: 'tentative' });
  }
  return { fills, legend: { ramp, keys } };
}

function numericScale(layer: NumericLayer, language: Language): Scale {
  const edges = classEdges(layer);
  const starts = edges.slice(0, -1);
  const { neutral } = layer;
  const below = neutral === undefined ? 0 : starts.filter((start) => start < neutral).length;
  const colours =
    neutral === undefined
      ? sequentialColours(starts.length, layer.palette)
      : divergingColours(below, starts.length - below);
  const format = exactFormat(language);
  const ticks = edges.map(format);
  const colourOf = (value: number): string =>
    colours[
      Math.max(
        0,
        starts.findLastIndex((start) => start <= value),
      )
    ];
  if (edges.length === 0) return { colourOf, keys: [] };
  if (edges[0] === edges[edges.length - 1])
    return { colourOf, keys: [{ label: columnFormat(edges, language)(edges[0]), fill: colours[0] }] };
  const isSmallCount = (start: number, index: number): boolean => edges[index + 1] - start < 3;
  if (!starts.some(isSmallCount) || ![...edges, ...known(layer.values)].every(Number.isInteger)) {
    return { colourOf, ramp: { colours, ticks }, keys: [] };
  }
  // With few whole numbers to a class, it matters on which side of a tick each lies, so they are spelt out.
  const keys = starts.map((start, index) => {
    const end = edges[index + 1] - (index === starts.length - 1 ? 0 : 1);
    return { fill: colours[index], label: end > start ? `${ticks[index]} – ${format(end)}` : ticks[index] };
  });
  return { colourOf, keys };
}

function categoricalScale({ categories, ordered, values }: CategoricalLayer, language: Language): Scale {
  const coloured = categories.filter(({ background }) => !background).length;
  const palette = ordered ? sequentialColours(coloured) : CATEGORY_COLOURS;
  let next = 0;
  const colours = categories.map(({ background }) =>
    background ? BACKGROUND_CATEGORY : (palette[next++] ?? OTHER_CATEGORIES),
  );
  const used = new Set(values);
  const keys = categories
    .map(({ label }, index) => ({ label: textIn(label, language), fill: colours[index] }))
    .filter(({ fill }, index) => fill !== OTHER_CATEGORIES && (ordered || used.has(index)));
  if (coloured > palette.length)
    keys.push({ label: WORDS.otherCategories[language], fill: OTHER_CATEGORIES });
  return { colourOf: (value) => colours[value], keys };
}

/** The legend for a given width: a ramp whose ticks would collide becomes a list of ranges. */
export function fitLegend({ ramp, keys }: Legend, width: number): Legend & { step: number } {
  if (!ramp) return { keys, step: 0 };
  const { colours, ticks } = ramp;
  const needed = Math.max(...ticks.map((tick) => tick.length)) * 6.8 + 6;
  const step = Math.min(Math.max(needed, 56), width / ticks.length);
  if (step >= needed) return { ramp, keys, step };
  const ranges = colours.map((fill, index) => ({ fill, label: `${ticks[index]} – ${ticks[index + 1]}` }));
  return { keys: [...ranges, ...keys], step: 0 };
}
