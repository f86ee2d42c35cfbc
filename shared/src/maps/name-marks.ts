import { textWidth, type TextMark } from './marks.ts';
import { INK } from './palettes.ts';
import { contains, onScreen, type Box, type Shape, type View } from './projection.ts';

const SIZE = 11;

/** With more areas than this in view, names would be clutter. */
const MOST_NAMED = 60;

function overlap(first: Box, second: Box): boolean {
  return first[0] < second[2] && second[0] < first[2] && first[1] < second[3] && second[1] < first[3];
}

/** Names inside their boundaries or beside their dots, wherever there is room, highest value first. */
export function nameMarks(
  areas: { shape: Shape; name: string; rank: number | null }[],
  view: View,
  radius: number,
  obstacles: Box[],
): TextMark[] {
  if (areas.length > MOST_NAMED) return [];
  const taken = [...obstacles];
  for (const { shape } of areas) {
    const [x, y] = onScreen(view, shape.centre);
    if (shape.rings.length === 0) taken.push([x - radius, y - radius, x + radius, y + radius]);
  }
  const ranked = areas.toSorted(
    (first, second) => (second.rank ?? -Number.MAX_VALUE) - (first.rank ?? -Number.MAX_VALUE),
  );
  return ranked.flatMap(({ shape, name }) => {
    const [x, y] = onScreen(view, shape.centre);
    const half = textWidth(name, SIZE) / 2;
    const [beside, under] = [radius + 4 + half, radius + 10];
    const offsets =
      shape.rings.length > 0
        ? [[0, 0]]
        : [
            [0, under],
            [0, -under],
            [beside, 0],
            [-beside, 0],
          ];
    for (const [across, down] of offsets) {
      const box: Box = [x + across - half, y + down - 7, x + across + half, y + down + 7];
      if (box[0] < 0 || box[1] < 0 || box[2] > view.width || box[3] > view.height) continue;
      const isInside = (edge: number): boolean => contains(shape, (edge - view.x) / view.k, shape.centre[1]);
      if (shape.rings.length > 0 && ![box[0], x, box[2]].every(isInside)) continue;
      if (taken.some((other) => overlap(box, other))) continue;
      taken.push(box);
      return [
        { text: name, x: x + across, y: y + down + 4, size: SIZE, fill: INK, centred: true, halo: true },
      ];
    }
    return [];
  });
}
