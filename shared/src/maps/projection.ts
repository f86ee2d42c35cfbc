import { geoAzimuthalEqualArea, geoEqualEarth } from 'd3-geo';
import type { Position } from 'geojson';
import { polygonsOf, positionsOf, type MapArea, type MapModel } from './model.ts';

/** Left, top, right, bottom. */
export type Box = [number, number, number, number];

/** An area on the plane, with y running down. One with no rings is a dot at its centre. */
export interface Shape {
  /** x and y in turn. Outer rings and holes are wound opposite ways, for the nonzero fill rule. */
  rings: Float64Array[];
  box: Box;
  centre: [number, number];
}

export interface Scene {
  /** null for an area with no location. */
  shapes: (Shape | null)[];
  land: Shape[];
  box: Box;
}

/** A point of the scene is drawn at (x + k·sceneX, y + k·sceneY), in a frame of this width and height. */
export interface View {
  k: number;
  x: number;
  y: number;
  width: number;
  height: number;
}

type Project = (position: Position) => [number, number];

/** The middle and the size, in degrees, of the smallest box around the areas, across 180° if need be. */
export function geographicExtent(areas: MapArea[]): { centre: [number, number]; span: [number, number] } {
  const [lowest, highest] = [new Float64Array(360).fill(Infinity), new Float64Array(360).fill(-Infinity)];
  let [south, north] = [90, -90];
  for (const area of areas) {
    for (const [longitude, latitude] of positionsOf(area)) {
      const east = ((longitude % 360) + 360) % 360;
      const degree = Math.floor(east);
      lowest[degree] = Math.min(lowest[degree], east);
      highest[degree] = Math.max(highest[degree], east);
      south = Math.min(south, latitude);
      north = Math.max(north, latitude);
    }
  }
  const degrees = [...lowest.keys()].filter((degree) => lowest[degree] < Infinity);
  if (degrees.length === 0) return { centre: [0, 0], span: [0, 0] };
  // The map is what remains of the circle of longitudes without its widest empty stretch.
  let [gap, west] = [-1, 0];
  degrees.forEach((degree, index) => {
    const empty = lowest[degree] - highest[degrees[(index || degrees.length) - 1]] + (index === 0 ? 360 : 0);
    if (empty > gap) [gap, west] = [empty, lowest[degree]];
  });
  const width = 360 - gap;
  // Maps of the whole world come already cut at 180°.
  const middle = width > 300 ? 0 : ((west + width / 2 + 180) % 360) - 180;
  return { centre: [middle, (south + north) / 2], span: [width, north - south] };
}

/**
 * An equal-area projection, so that no district looks larger than it is. Vertices are projected one by one:
 * d3-geo's path would read a ring wound as RFC 7946 asks as everything outside it.
 */
function projectionFor({ geographic, areas }: MapModel): Project {
  if (!geographic) return ([x, y]) => [x, -y];
  const { centre, span } = geographicExtent(areas);
  const projection =
    Math.max(...span) > 100
      ? geoEqualEarth().rotate([-centre[0], 0])
      : geoAzimuthalEqualArea().rotate([-centre[0], -centre[1]]);
  return ([longitude, latitude]) => projection([longitude, latitude]) ?? [0, 0];
}

/** The signed area and the centroid, by the shoelace formula about the first vertex. */
function measure(ring: [number, number][]): { area: number; centre: [number, number] } {
  const [originX, originY] = ring[0];
  let [twiceArea, momentX, momentY] = [0, 0, 0];
  for (let index = 2; index < ring.length; index++) {
    const [x0, y0] = [ring[index - 1][0] - originX, ring[index - 1][1] - originY];
    const [x1, y1] = [ring[index][0] - originX, ring[index][1] - originY];
    const cross = x0 * y1 - x1 * y0;
    twiceArea += cross;
    momentX += (x0 + x1) * cross;
    momentY += (y0 + y1) * cross;
  }
  const weight = 3 * twiceArea || Infinity;
  return { area: twiceArea / 2, centre: [originX + momentX / weight, originY + momentY / weight] };
}

export function boxAround(boxes: Box[]): Box {
  const around: Box = [Infinity, Infinity, -Infinity, -Infinity];
  for (const box of boxes) include(around, ...box);
  return around;
}

function include(box: Box, left: number, top: number, right = left, bottom = top): void {
  box[0] = Math.min(box[0], left);
  box[1] = Math.min(box[1], top);
  box[2] = Math.max(box[2], right);
  box[3] = Math.max(box[3], bottom);
}

function shapeOf(polygons: Position[][][], project: Project): Shape | null {
  const shape: Shape = { rings: [], box: boxAround([]), centre: [0, 0] };
  let largest = -1;
  for (const polygon of polygons) {
    for (const [order, positions] of polygon.entries()) {
      if (positions.length < 3) continue;
      const ring = positions.map(project);
      const { area, centre } = measure(ring);
      if (area > 0 !== (order === 0)) ring.reverse();
      if (Math.abs(area) > largest) [largest, shape.centre] = [Math.abs(area), centre];
      const flat = new Float64Array(2 * ring.length);
      ring.forEach(([x, y], index) => {
        flat[2 * index] = x;
        flat[2 * index + 1] = y;
        include(shape.box, x, y);
      });
      shape.rings.push(flat);
    }
  }
  return shape.rings.length > 0 ? shape : null;
}

export function projectMap(model: MapModel): Scene {
  const project = projectionFor(model);
  const dot = (centre: [number, number]): Shape => ({ rings: [], box: [...centre, ...centre], centre });
  const shapes = model.areas.map(
    (area) => shapeOf(polygonsOf(area), project) ?? (area.point ? dot(project(area.point)) : null),
  );
  const land = (model.land?.coordinates ?? []).flatMap((polygon) => shapeOf([polygon], project) ?? []);
  const boxes = shapes.flatMap((shape) => (shape ? [shape.box] : []));
  return { shapes, land, box: boxes.length > 0 ? boxAround(boxes) : [0, 0, 1, 1] };
}

/** The whole scene in a frame of the given width, as tall as its shape asks within the bounds given. */
export function fitView(
  scene: Scene,
  width: number,
  shortest = 180,
  tallest = Math.min(580, 1.25 * width),
): View {
  const [left, top, right, bottom] = scene.box;
  const hasDots = scene.shapes.some((shape) => shape?.rings.length === 0);
  const margin = hasDots ? Math.max(20, width * (scene.land.length > 0 ? 0.09 : 0.04)) : 8;
  const across = (width - 2 * margin) / (right - left);
  const wanted = bottom > top ? (bottom - top) * across + 2 * margin : 0;
  const height = Math.round(Math.max(shortest, Math.min(tallest, wanted)));
  const fitted = Math.min(across, (height - 2 * Math.min(margin, height / 8)) / (bottom - top));
  const k = Number.isFinite(fitted) ? fitted : 1;
  return { k, x: (width - k * (left + right)) / 2, y: (height - k * (top + bottom)) / 2, width, height };
}

export function onScreen({ k, x, y }: View, [sceneX, sceneY]: [number, number]): [number, number] {
  return [x + k * sceneX, y + k * sceneY];
}

/** Whether a point of the scene lies in the shape, by the parity of the edges that a ray from it crosses. */
export function contains({ rings, box }: Shape, x: number, y: number): boolean {
  if (x < box[0] || x > box[2] || y < box[1] || y > box[3]) return false;
  let inside = false;
  for (const ring of rings) {
    for (let to = 0, from = ring.length - 2; to < ring.length; from = to, to += 2) {
      if (ring[to + 1] > y === ring[from + 1] > y) continue;
      const share = (y - ring[to + 1]) / (ring[from + 1] - ring[to + 1]);
      if (x < ring[to] + share * (ring[from] - ring[to])) inside = !inside;
    }
  }
  return inside;
}
