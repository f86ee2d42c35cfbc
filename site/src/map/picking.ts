import { contains, dotRadius, onScreen, type Scene, type View } from '#engine/maps';

/** How far from a dot, in pixels, a pointer still picks it. */
const REACH = 10;

/** The area under a point of the frame. A dot wins over the boundary that it lies on. */
export function areaAt(scene: Scene, view: View, [x, y]: [number, number]): number | null {
  const [sceneX, sceneY] = [(x - view.x) / view.k, (y - view.y) / view.k];
  let nearest = (dotRadius(scene, view) + REACH) / view.k;
  let dot: number | null = null;
  let boundary: number | null = null;
  scene.shapes.forEach((shape, area) => {
    if (shape?.rings.length === 0) {
      const distance = Math.hypot(shape.centre[0] - sceneX, shape.centre[1] - sceneY);
      if (distance <= nearest) [nearest, dot] = [distance, area];
    } else if (shape && contains(shape, sceneX, sceneY)) boundary = area;
  });
  return dot ?? boundary;
}

/** The nearest area in a direction, favouring those straight ahead; from no area, the one in the middle. */
export function areaToward(
  scene: Scene,
  view: View,
  from: number | null,
  [across, down]: number[],
): number | null {
  const start = from === null ? null : scene.shapes[from];
  const [startX, startY] = start ? onScreen(view, start.centre) : [view.width / 2, view.height / 2];
  let [best, lowest] = [from, Infinity];
  scene.shapes.forEach((shape, area) => {
    if (!shape) return;
    const [x, y] = onScreen(view, shape.centre);
    const ahead = (x - startX) * across + (y - startY) * down;
    const aside = Math.abs((x - startX) * down + (y - startY) * across);
    const cost = start ? ahead + 2 * aside : Math.hypot(ahead, aside);
    if ((ahead > 0 || !start) && cost < lowest) [best, lowest] = [area, cost];
  });
  return best;
}
