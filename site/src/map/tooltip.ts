import { absenceOf, nameOf, outlineFigures, textIn, type Column, type Picture } from '#engine/maps';
import type { Language } from '#engine/notices';
import { element } from './dom.ts';
import { swatch } from './legend.ts';

/** What the map knows of one area. The spaces between parts keep words apart for screen readers. */
export function areaCard(
  { model, layer, fills }: Picture,
  columns: Column[],
  area: number,
  language: Language,
): HTMLElement[] {
  const [main, ...others] = columns;
  const value = main.text(area) ?? absenceOf(layer, area, language);
  const parts: HTMLElement[] = [
    element('strong', {}, `${nameOf(model.areas[area])} `),
    element('div', { class: 'value' }, swatch({ label: '', fill: fills[area] }), `${value} `),
    element('div', { class: 'soft' }, `${main.label} `),
  ];
  const rows = others.flatMap(({ label, text, numeric }) => {
    const figure = numeric ? text(area) : null;
    return figure === null
      ? []
      : element('div', { class: 'row' }, `${label} `, element('b', {}, `${figure} `));
  });
  if (layer.muted?.areas[area] && layer.values[area] !== null) {
    rows.push(element('div', { class: 'row' }, element('i', {}, `${textIn(layer.muted.label, language)} `)));
  }
  const outline = layer.outlines?.find(({ ids }) => ids.includes(model.areas[area].id));
  if (outline) {
    const label = textIn(outline.label, language);
    rows.push(
      element('div', {}, label !== value && element('b', {}, `${label} `), outlineFigures(outline, language)),
    );
  }
  return rows.length > 0 ? [...parts, element('div', { class: 'rows' }, ...rows)] : parts;
}

/** Puts the tooltip beside a point, on whichever side keeps it inside the frame and off the point. */
export function placeTooltip(
  tooltip: HTMLElement,
  [x, y]: [number, number],
  width: number,
  height: number,
): void {
  const gap = 16;
  const { offsetWidth, offsetHeight } = tooltip;
  let left = x + gap + offsetWidth <= width ? x + gap : x - gap - offsetWidth;
  let top = Math.max(0, Math.min(y - offsetHeight / 2, height - offsetHeight));
  if (left < 0) {
    left = Math.max(0, Math.min(x - offsetWidth / 2, width - offsetWidth));
    // It may cover the legend and the menus, where below the map an iframe could cut it off.
    const headroom = 110;
    top = y - gap - offsetHeight >= -headroom ? y - gap - offsetHeight : y + gap;
  }
  tooltip.style.translate = `${Math.round(left)}px ${Math.round(top)}px`;
}
