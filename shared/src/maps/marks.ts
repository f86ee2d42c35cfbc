import type { Fill } from './palettes.ts';
import type { Shape, View } from './projection.ts';

/** What both a canvas and an SVG path can follow. */
export interface Pen {
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
  circle(x: number, y: number, radius: number): void;
}

export interface PathMark {
  trace(pen: Pen): void;
  fill?: Fill;
  stroke?: string;
  width?: number;
  dash?: number[];
}

export interface TextMark {
  text: string;
  x: number;
  /** The baseline. */
  y: number;
  size: number;
  fill: string;
  bold?: boolean;
  centred?: boolean;
  /** A pale edge, for text that lies over the map. */
  halo?: boolean;
}

/** A drawing is a list of marks, so that the screen, the SVG and the PNG cannot differ. */
export type Mark = PathMark | TextMark;

export const FONT = 'Inter, system-ui, -apple-system, Segoe UI, Roboto, Helvetica, Arial, sans-serif';

/** A little wider than common sans-serif faces, since no font is at hand to measure. */
export function textWidth(text: string, size: number): number {
  let width = 0;
  for (const letter of text) {
    if (/[ .,:;'()iljtfr1I]/.test(letter)) width += 0.36;
    else width += /[mwMW\u2e80-\uffff]/.test(letter) ? 0.95 : /[A-Z]/.test(letter) ? 0.7 : 0.61;
  }
  return width * size;
}

/** Vertices nearer than this to the last one drawn, in pixels, add nothing that shows. */
const FINEST_DETAIL = 0.6;

export function traceShape(pen: Pen, { rings, centre }: Shape, { k, x, y }: View, radius: number): void {
  if (rings.length === 0) pen.circle(x + k * centre[0], y + k * centre[1], radius);
  for (const ring of rings) {
    const [startX, startY] = [x + k * ring[0], y + k * ring[1]];
    let [lastX, lastY] = [startX, startY];
    pen.moveTo(startX, startY);
    for (let index = 2; index < ring.length; index += 2) {
      const nextX = x + k * ring[index];
      const nextY = y + k * ring[index + 1];
      if (Math.abs(nextX - lastX) + Math.abs(nextY - lastY) < FINEST_DETAIL) continue;
      pen.lineTo(nextX, nextY);
      lastX = nextX;
      lastY = nextY;
    }
    // A line back to the start, as closePath takes Chromium time in proportion to the whole path.
    if (lastX !== startX || lastY !== startY) pen.lineTo(startX, startY);
  }
}

export function rectangle(x: number, y: number, width: number, height: number): PathMark['trace'] {
  return (pen) => {
    pen.moveTo(x, y);
    pen.lineTo(x + width, y);
    pen.lineTo(x + width, y + height);
    pen.lineTo(x, y + height);
    pen.lineTo(x, y);
  };
}
