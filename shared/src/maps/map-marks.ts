import { traceShape, type Mark, type PathMark, type Pen } from './marks.ts';
import { nameOf, type Layer, type MapModel } from './model.ts';
import { nameMarks } from './name-marks.ts';
import { INK, isTexture, PAPER, type Fill } from './palettes.ts';
import { boxAround, onScreen, type Box, type Scene, type Shape, type View } from './projection.ts';

export interface Picture {
  model: MapModel;
  scene: Scene;
  layer: Layer;
  fills: Fill[];
}

const BORDER = '#333c46';
const BADGE_RADIUS = 9;

/** A canvas fills many short paths much faster than one long one. */
const SHAPES_PER_PATH = 64;

/** The side of the square that each area would have if all were equal, in pixels. */
function spacing({ box, shapes }: Scene, { k }: View): number {
  const [width, height] = [box[2] - box[0], box[3] - box[1]];
  const longer = Math.max(width, height);
  return k * Math.sqrt(Math.max(width * height, (longer * longer) / 4) / shapes.length) || 100;
}

export function dotRadius(scene: Scene, view: View): number {
  return Math.max(1.5, Math.min(11, 0.85 * Math.sqrt(spacing(scene, view)), spacing(scene, view) / 4));
}

function isInView({ box }: Shape, { k, x, y, width, height }: View): boolean {
  const margin = 16;
  return (
    x + k * box[2] > -margin &&
    x + k * box[0] < width + margin &&
    y + k * box[3] > -margin &&
    y + k * box[1] < height + margin
  );
}

/** The land, the areas, the outlines and the names, from the bottom up. */
export function mapMarks(picture: Picture, view: View): Mark[] {
  const { model, scene, layer } = picture;
  const land = scene.land.filter((shape) => isInView(shape, view));
  const marks: Mark[] =
    land.length > 0 ? [{ trace: tracer(land, view, 0), fill: '#f1f0ec', stroke: '#c3c6c4', width: 0.7 }] : [];
  const visible = [...scene.shapes.keys()].filter(
    (area) => scene.shapes[area] && isInView(scene.shapes[area], view),
  );
  marks.push(...areaMarks(picture, visible, view));

  const radius = dotRadius(scene, view);
  const positions = new Map(layer.outlines ? model.areas.map(({ id }, area) => [id, area]) : []);
  const badges: Mark[] = [];
  const taken: Box[] = [];
  // The first outline matters most, so it is drawn last.
  for (const [order, { ids, tentative }] of [...(layer.outlines ?? []).entries()].reverse()) {
    const members = ids.flatMap((id) => positions.get(id) ?? []);
    const shapes = members.flatMap((area) => scene.shapes[area] ?? []);
    if (shapes.length === 0) continue;
    marks.push(...outlineMarks(shapes, view, radius, tentative), ...areaMarks(picture, members, view));
    const [x, y] = badgePlace(shapes, view, radius);
    const [fill, ink] = tentative ? [PAPER, INK] : [INK, PAPER];
    taken.push([x - BADGE_RADIUS, y - BADGE_RADIUS, x + BADGE_RADIUS, y + BADGE_RADIUS]);
    badges.push(
      { trace: (pen) => pen.circle(x, y, BADGE_RADIUS), fill, stroke: ink, width: 1 },
      { text: String(order + 1), x, y: y + 4, size: 11, fill: ink, bold: true, centred: true },
    );
  }
  const named = visible.flatMap((area) => {
    const shape = scene.shapes[area];
    return shape && model.areas[area].name
      ? [{ shape, name: nameOf(model.areas[area]), rank: layer.values[area] }]
      : [];
  });
  return [...marks, ...nameMarks(named, view, radius, taken), ...badges];
}

function tracer(shapes: Shape[], view: View, radius: number): PathMark['trace'] {
  return (pen) => shapes.forEach((shape) => traceShape(pen, shape, view, radius));
}

function areaMarks({ scene, fills, layer }: Picture, areas: number[], view: View): PathMark[] {
  const radius = dotRadius(scene, view);
  const room = spacing(scene, view);
  const byFill = new Map<Fill, Shape[]>();
  const dots: number[] = [];
  for (const area of areas) {
    const shape = scene.shapes[area];
    if (shape?.rings.length === 0) dots.push(area);
    else if (shape && byFill.has(fills[area])) byFill.get(fills[area])?.push(shape);
    else if (shape) byFill.set(fills[area], [shape]);
  }
  const marks: PathMark[] = [];
  for (const [fill, shapes] of byFill) {
    // Borders would swamp tiny areas. A line of their own colour closes the seams between them instead.
    const border =
      room > 9
        ? { stroke: BORDER, width: Math.min(0.5, room / 100) }
        : isTexture(fill)
          ? {}
          : { stroke: fill, width: 0.5 };
    for (let start = 0; start < shapes.length; start += SHAPES_PER_PATH) {
      marks.push({ trace: tracer(shapes.slice(start, start + SHAPES_PER_PATH), view, 0), fill, ...border });
    }
  }
  // Where dots overlap, high values lie on top, and those with nothing to say at the bottom.
  const height = (area: number): number => {
    const value = layer.values[area];
    const isQuiet =
      value === null ||
      layer.muted?.areas[area] ||
      (layer.kind === 'categorical' && layer.categories[value].background);
    return isQuiet ? -Number.MAX_VALUE : value;
  };
  dots.sort((first, second) => height(first) - height(second));
  const dotsPerPath = radius > 2.5 ? 1 : SHAPES_PER_PATH;
  for (let start = 0, end = 1; start < dots.length; end++) {
    if (end < dots.length && end - start < dotsPerPath && fills[dots[end]] === fills[dots[start]]) continue;
    const shapes = dots.slice(start, end).flatMap((area) => scene.shapes[area] ?? []);
    const border = radius > 2.5 ? { stroke: BORDER, width: Math.min(0.8, radius / 8) } : {};
    marks.push({ trace: tracer(shapes, view, radius), fill: fills[dots[start]], ...border });
    start = end;
  }
  return marks;
}

/**
 * A wide line around every member. Once the members are painted again over it, only the outer edge of
 * their union is left, whether or not their borders share vertices.
 */
function outlineMarks(shapes: Shape[], view: View, radius: number, tentative = false): PathMark[] {
  const trace = tracer(shapes, view, radius + 2);

  const dots = shapes.filter(({ rings }) => rings.length === 0).map(({ centre }) => onScreen(view, centre));
  // Dashes around a dot would make a cog of it, so a thinner ring marks the doubt.
  const [firm, faint] = dots.length > 0 ? [2.2, 1] : [5, 3.5];
  const width = tentative ? faint : firm;
  return [
    { trace, stroke: PAPER, width: width + 2 },
    { trace: (pen) => traceLinks(pen, dots), stroke: INK, width: 1.5, dash: tentative ? [2, 4] : undefined },
    { trace, fill: PAPER, stroke: INK, width, dash: tentative && dots.length === 0 ? [2, 6] : undefined },
  ];
}

/** Joins dots by their shortest spanning tree (Prim), so that they read as one cluster. */
function traceLinks(pen: Pen, dots: [number, number][]): void {
  const waiting = dots.map((dot) => ({ dot, from: dot, distance: Infinity }));
  for (let joined = waiting.pop(); joined && waiting.length > 0;) {
    let nearest = 0;
    for (const [index, entry] of waiting.entries()) {
      const distance = Math.hypot(entry.dot[0] - joined.dot[0], entry.dot[1] - joined.dot[1]);
      if (distance < entry.distance) Object.assign(entry, { distance, from: joined.dot });
      if (entry.distance < waiting[nearest].distance) nearest = index;
    }
    [joined] = waiting.splice(nearest, 1);
    pen.moveTo(...joined.from);
    pen.lineTo(...joined.dot);
  }
}

/** On the member nearest the middle; beside it, where the badge would hide the cluster. */
function badgePlace(shapes: Shape[], view: View, radius: number): [number, number] {
  const [left, top, right, bottom] = boxAround(shapes.map(({ box }) => box));
  const offCentre = ({ centre }: Shape): number =>
    Math.hypot(centre[0] - (left + right) / 2, centre[1] - (top + bottom) / 2);
  const middle = shapes.reduce((best, shape) => (offCentre(shape) < offCentre(best) ? shape : best));
  const [x, y] = onScreen(view, middle.centre);
  const size = view.k * Math.min(right - left, bottom - top);
  if (middle.rings.length > 0 && size > 4 * BADGE_RADIUS) return [x, y];
  const offset = 0.8 * ((middle.rings.length > 0 ? size / 2 : radius) + BADGE_RADIUS);
  return [x - offset, y - offset];
}
