import type { Language } from '../contract/text.ts';
import { colourLayer, fitLegend, type Legend, type LegendKey } from './colouring.ts';
import { outlineFigures } from './columns.ts';
import { describeLayer, footnotesOf } from './describe.ts';
import { mapMarks } from './map-marks.ts';
import { rectangle, textWidth, type Mark, type TextMark } from './marks.ts';
import { layerOf, textIn, titleOf, type MapModel } from './model.ts';
import { INK, PAPER, SOFT_INK } from './palettes.ts';
import { fitView, projectMap } from './projection.ts';

export interface FigureOptions {
  /** A layer's id. Default: the first. */
  layer?: string;
  language?: Language;
  /** In pixels. Default: 800. */
  width?: number;
}

/** A map as a picture that stands alone: title, legend, map, description and notes. */
export interface Figure {
  width: number;
  height: number;
  title: string;
  description: string;
  /** In the order to draw them. */
  marks: Mark[];
}

const MARGIN = 20;
const MOST_OUTLINES_LISTED = 10;

export function layOutFigure(model: MapModel, options: FigureOptions = {}): Figure {
  const { language = 'en', width = 800 } = options;
  const layer = layerOf(model, options.layer);
  const { fills, legend } = colourLayer(layer, language);
  const inner = width - 2 * MARGIN;
  const text: Mark[] = [];
  let y = MARGIN;
  const write = (paragraph: string, style: Pick<TextMark, 'size' | 'fill' | 'bold'>): void => {
    for (const line of wrap(paragraph, inner / (style.bold ? 1.06 : 1), style.size)) {
      text.push({ text: line, x: MARGIN, y: y + style.size, ...style });
      y += Math.round(style.size * 1.35);
    }
    y += 5;
  };

  const label = textIn(layer.label, language);
  const title = titleOf(model, language, layer);
  write(title, { size: 21, fill: INK, bold: true });
  if (title !== label) write(label, { size: 15, fill: INK });
  if (layer.description) write(textIn(layer.description, language), { size: 13, fill: SOFT_INK });
  y = layOutLegend(legend, text, y + 8, inner) + 6;

  const scene = projectMap(model);
  const view = fitView(scene, inner, inner * 0.3, inner * 0.95);
  const top = y;
  y += view.height + 12;
  for (const outline of layer.outlines?.slice(0, MOST_OUTLINES_LISTED) ?? []) {
    const parts = [textIn(outline.label, language), outlineFigures(outline, language)];
    write(parts.filter(Boolean).join(': '), { size: 12, fill: INK });
  }
  const description = describeLayer(model, layer, language);
  for (const line of [description, ...footnotesOf(model, layer, language)])
    write(line, { size: 11.5, fill: SOFT_INK });

  const height = y + MARGIN - 8;
  const drawn = mapMarks({ model, scene, layer, fills }, view).map((mark) => moved(mark, MARGIN, top));
  // The land runs past the map's frame. Paper laid over it crops it in every renderer, mail readers' too.
  const mat = [
    rectangle(0, 0, width, top),
    rectangle(0, top + view.height, width, height - top - view.height),
    rectangle(0, 0, MARGIN, height),
    rectangle(width - MARGIN, 0, MARGIN, height),
  ].map((trace) => ({ trace, fill: PAPER }));
  const paper = { trace: rectangle(0, 0, width, height), fill: PAPER };
  return { width, height, title, description, marks: [paper, ...drawn, ...mat, ...text] };
}

function moved(mark: Mark, across: number, down: number): Mark {
  if ('text' in mark) return { ...mark, x: mark.x + across, y: mark.y + down };
  return {
    ...mark,
    trace: (pen) =>
      mark.trace({
        moveTo: (x, y) => pen.moveTo(x + across, y + down),
        lineTo: (x, y) => pen.lineTo(x + across, y + down),
        circle: (x, y, radius) => pen.circle(x + across, y + down, radius),
      }),
  };
}

function wrap(paragraph: string, width: number, size: number): string[] {
  // A word too long for any line, such as an address, is broken anywhere.
  const words = new RegExp(`[^ ]{1,${Math.max(1, Math.floor(width / size))}} *`, 'gu');
  return paragraph.split('\n').flatMap((part) => {
    const lines = [''];
    for (const word of part.match(words) ?? []) {
      if (textWidth((lines[lines.length - 1] + word).trimEnd(), size) > width) lines.push('');
      lines[lines.length - 1] += word;
    }
    return lines.map((line) => line.trimEnd());
  });
}

/** The marks of a legend key's swatch, 14 pixels square. */
export function swatchMark({ fill, line }: LegendKey, x: number, y: number): Mark {
  const trace = rectangle(x + 1, y + 1, 12, 12);
  if (line === 'tentative') return { trace, stroke: INK, width: 1.5, dash: [2, 4] };
  return line ? { trace, stroke: INK, width: 2 } : { trace, fill, stroke: SOFT_INK, width: 0.5 };
}

/** Adds the legend's marks, and returns the y below them. */
function layOutLegend(legend: Legend, marks: Mark[], top: number, width: number): number {
  const { ramp, keys, step } = fitLegend(legend, width);
  let [x, y, bottom] = [MARGIN, top, top];
  if (ramp) {
    const start = x + textWidth(ramp.ticks[0], 12) / 2;
    ramp.colours.forEach((fill, index) =>
      marks.push({ trace: rectangle(start + index * step, y + 1, step - 1, 12), fill }),
    );
    ramp.ticks.forEach((tick, index) =>
      marks.push({ text: tick, x: start + index * step, y: y + 28, size: 12, fill: INK, centred: true }),
    );
    x = start + step * ramp.colours.length + 32;
    bottom = y + 38;
  }
  for (const key of keys) {
    const lines = wrap(key.label, width - 20, 12);
    const length = 20 + Math.max(...lines.map((line) => textWidth(line, 12)));
    if (x > MARGIN && x + length > MARGIN + width) [x, y] = [MARGIN, bottom];
    marks.push(swatchMark(key, x, y));
    lines.forEach((text, index) =>
      marks.push({ text, x: x + 20, y: y + 11.5 + 16 * index, size: 12, fill: INK }),
    );
    x += length + 14;
    bottom = Math.max(bottom, y + 5 + 16 * lines.length);
  }
  return bottom;
}
