// What the charts share. Loaded with Observable Plot, only when a chart is first shown.
import type { Text } from '#engine/notices';
import * as Plot from '@observablehq/plot';
import { figure } from '../../i18n/figures.ts';
import { t } from '../../i18n/language.ts';
import { CHARTS } from './words.ts';

export interface Chart {
  key: string;
  title: Text;
  notes: Text[];
  /** Whether it needs the page's whole width. */
  isWide?: boolean;
  draw(width: number, selected?: string | null): Element;
}

export interface Point {
  id: string;
  x: number;
  y: number;
  tip: string;
}

export const COLOURS = {
  ink: '#1c2530',
  soft: '#55606c',
  faint: '#aab2bb',
  data: '#2f6ea8',
  stress: '#b3321d',
};

/** More dots than this would slow the page without showing more. */
const MOST_DOTS = 2000;

export function sample<Item>(items: Item[]): { shown: Item[]; notes: Text[] } {
  if (items.length <= MOST_DOTS) return { shown: items, notes: [] };
  const step = (items.length - 1) / (MOST_DOTS - 1);
  const shown = Array.from({ length: MOST_DOTS }, (_, position) => items[Math.round(position * step)]);
  return { shown, notes: [CHARTS.sampled(MOST_DOTS)] };
}

export function axis(label: Text | string, options: Plot.ScaleOptions = {}): Plot.ScaleOptions {
  return {
    label: t(label),
    labelArrow: 'none',
    tickFormat: figure,
    tickSize: 0,
    ticks: 5,
    nice: true,
    ...options,
  };
}

export function plot(options: Plot.PlotOptions): Element {
  const drawn = Plot.plot({
    height: 260,
    marginTop: 28,
    marginRight: 16,
    marginBottom: 38,
    marginLeft: 44,
    style: { font: '12px var(--sans)', color: COLOURS.soft, overflow: 'visible' },
    ...options,
  });
  // The figure's caption describes the whole. Plot also labels each group, which ARIA does not allow.
  for (const group of drawn.querySelectorAll('[aria-label]')) group.removeAttribute('aria-label');
  return drawn;
}

/** A ring around the chosen area, and a tip for the one under the pointer. */
export function pointing(points: Point[], selected?: string | null): Plot.Markish[] {
  const position = { x: 'x', y: 'y' };
  return [
    Plot.dot(
      points.filter(({ id }) => id === selected),
      { ...position, r: 6, stroke: COLOURS.stress, strokeWidth: 2 },
    ),
    Plot.tip(points, Plot.pointer({ ...position, title: 'tip', fontSize: 12, stroke: COLOURS.faint })),
  ];
}
