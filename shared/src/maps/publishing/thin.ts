import type { Position } from 'geojson';
import { polygonsOf, positionsOf, type MapArea } from '../model.ts';
import { magnitudeOf } from '../numbers.ts';

type Snap = (position: Position) => Position;

/** About 4 MB of JSON. */
const MOST_VERTICES = 200_000;

/** Grid steps across the map: the finest is under a pixel at a deep zoom, the coarsest at none. */
const STEPS = [50_000, 20_000, 10_000, 5000, 2000];

/**
 * Keeps only each area's id, name and place, with its boundary snapped to a grid no finer than a reader
 * can see. Snapping moves a shared vertex the same way in both neighbours, so no gaps open between them.
 */
export function thinAreas(areas: MapArea[]): MapArea[] {
  const [lowest, highest] = [
    [Infinity, Infinity],
    [-Infinity, -Infinity],
  ];
  for (const area of areas) {
    for (const position of positionsOf(area)) {
      for (const axis of [0, 1]) {
        lowest[axis] = Math.min(lowest[axis], position[axis]);
        highest[axis] = Math.max(highest[axis], position[axis]);
      }
    }
  }
  // By the shorter side, which a map across 180° does not inflate.
  const sides = [highest[0] - lowest[0], highest[1] - lowest[1]].filter((side) => side > 0);
  const size = Math.max(Math.min(...sides, Number.MAX_VALUE), 1e-9);
  const snaps = STEPS.map((steps) => snapper(sides.length > 0 ? size / steps : 1e-6));
  // Counted one area at a time, so that a Worker never holds more than one thinned copy.
  const fits = (snap: Snap): boolean =>
    areas.reduce((sum, area) => sum + positionsOf(thinArea(area, snap)).length, 0) <= MOST_VERTICES;
  const snap = snaps.find(fits) ?? snaps[snaps.length - 1];
  return areas.map((area) => thinArea(area, snap));
}

/** Snaps to 1, 2 or 5 times a power of ten, which keeps the numbers short. */
function snapper(step: number): Snap {
  const power = magnitudeOf(step);
  const multiple = [5, 2].find((factor) => factor * 10 ** power <= step) ?? 1;
  // Dividing one whole number by another gives the double nearest to the short decimal.
  const [times, over] = [multiple * 10 ** Math.max(0, power), 10 ** Math.max(0, -power)];
  const round = (value: number): number => (Math.round((value * over) / times) * times || 0) / over;
  return ([x, y]) => [round(x), round(y)];
}

function thinArea(area: MapArea, snap: Snap): MapArea {
  const { id, name } = area;
  const thinRing = (ring: Position[]): Position[] =>
    ring
      .map(snap)
      .filter(([x, y], index, all) => index === 0 || x !== all[index - 1][0] || y !== all[index - 1][1]);
  const coordinates = polygonsOf(area)
    .map((polygon) => polygon.map(thinRing))
    .filter(([outer]) => outer?.length > 3)
    .map((polygon) => polygon.filter((ring) => ring.length > 3));
  if (coordinates.length > 0) return { id, name, boundary: { type: 'MultiPolygon', coordinates } };
  // A boundary smaller than the grid becomes a dot.
  const point = area.point ?? positionsOf(area).at(0);
  return { id, name, point: point && snap(point) };
}
