import { fitLegend, swatchMark, type Legend } from '#engine/maps';
import { paint, prepareCanvas } from './canvas.ts';
import { element } from './dom.ts';

export function swatch(key: Legend['keys'][number]): HTMLElement {
  const canvas = element('canvas', { class: 'swatch', 'aria-hidden': 'true' });
  paint(prepareCanvas(canvas, 14, 14), [swatchMark(key, 0, 0)]);
  return canvas;
}

export function legendParts(legend: Legend, width: number): HTMLElement[] {
  const { ramp, keys, step } = fitLegend(legend, width);
  const parts = keys.map((key) => element('li', {}, swatch(key), key.label));
  if (!ramp) return parts;
  const ticks = ramp.ticks.map((text, index) => {
    const tick = element('span', {}, element('span', {}, `${text} `));
    if (index < ramp.colours.length) {
      tick.style.width = `${step - 1}px`;
      tick.style.borderColor = ramp.colours[index];
    }
    return tick;
  });
  const bar = element('li', { class: 'ramp' }, ...ticks);
  // The end ticks are centred on the ends of the bar, so half of each hangs over.
  const overhang = (tick = ''): string => `${tick.length / 2}ch`;
  bar.style.paddingInline = `${overhang(ramp.ticks[0])} ${overhang(ramp.ticks.at(-1))}`;
  return [bar, ...parts];
}
