import { colourLayer, fitView, isTexture, mapMarks, PAPER, projectMap, tag } from '#engine/maps';
import type { Layer, MapModel, Mark } from '#engine/maps';

const [WIDTH, HEIGHT] = [420, 280];

function pathOf(mark: Mark): string {
  if ('text' in mark) return '';
  const steps: string[] = [];
  // Whole pixels are enough at this size, and drop most of the vertices.
  const step = (letter: string) => (x: number, y: number) => {
    const text = `${letter}${Math.round(x)} ${Math.round(y)}`;
    if (text !== steps.at(-1)) steps.push(text);
  };
  mark.trace({
    moveTo: step('M'),
    lineTo: step('L'),
    circle(x, y, radius) {
      const size = radius.toFixed(1);
      step('M')(x - radius, y);
      steps.push(`a${size} ${size} 0 1 1 0 .01z`);
    },
  });
  const { fill = 'none', stroke, width } = mark;
  return tag('path', {
    d: steps.join(''),
    fill: isTexture(fill) ? PAPER : fill,
    stroke,
    'stroke-width': width?.toFixed(2),
  });
}

/** A map's shapes and colours alone, with no words. */
export function thumbnailOf(model: MapModel, chosen: Layer): string {
  const layer = { ...chosen, outlines: undefined };
  const scene = projectMap(model);
  const picture = { model, scene, layer, fills: colourLayer(layer, 'en').fills };
  const marks = mapMarks(picture, fitView(scene, WIDTH, HEIGHT, HEIGHT));
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    viewBox: `0 0 ${WIDTH} ${HEIGHT}`,
    'stroke-linejoin': 'round',
  };
  return tag('svg', attributes, marks.map(pathOf).join(''));
}
