import Flatbush from 'flatbush';
import { checkLimit } from '../contract/limits.ts';
import { refusal } from '../contract/notices.ts';
import { bordersOf, previousEqual, type Borders } from './borders.ts';
import { Links } from './links.ts';
import type { Shape } from './shape.ts';

/** Borders touch if they come within this share of the smaller area's size. */
const TOLERANCE = 0.002;
/** A rook border runs alongside for this many tolerances; a shorter contact is a blurred corner. */
const SHORTEST_BORDER = 5;
/** Segments that part faster than this slope meet at a corner. */
const STEEPEST_PARTING = 0.25;
/** A map needs a few comparisons for each segment. Far more means a heap of shapes, and quadratic work. */
function checkCrowding(comparisons: number, segments: number): void {
  if (comparisons <= 2_000_000 + 100 * segments) return;
  throw refusal('overlapping-boundaries', {
    en: 'So many boundaries lie on top of each other that their neighbours cannot be found. Give boundaries that do not overlap, or "neighbours".',
    id: 'Terlalu banyak batas wilayah yang saling bertumpuk sehingga tetangganya tidak dapat ditentukan. Berikan batas yang tidak bertumpuk, atau "neighbours".',
  });
}

/** Links the areas that share a segment exactly, and marks those segments. */
function linkShared({ ends, owners }: Borders, links: Links): Uint8Array {
  const previous = previousEqual(ends);
  const shared = new Uint8Array(owners.length);
  let comparisons = 0;
  owners.forEach((owner, segment) => {
    // Skipping an area's own repeats keeps a chain as short as the number of areas on the segment.
    const last = previous[segment];
    if (last >= 0 && owners[last] === owner) previous[segment] = previous[last];
    for (let other = previous[segment]; other >= 0; other = previous[other]) {
      links.add(owner, owners[other]);
      shared[segment] = shared[other] = 1;
      checkCrowding(++comparisons, owners.length);
    }
  });
  return shared;
}

/** How far the second segment runs within `tolerance` of the first; −1 if it never comes that near. */
function contact(ends: Float64Array, first: number, second: number, tolerance: number): number {
  const [x, y] = [ends[4 * first], ends[4 * first + 1]];
  const [dx, dy] = [ends[4 * first + 2] - x, ends[4 * first + 3] - y];
  const length = Math.sqrt(dx * dx + dy * dy);
  const along = (at: number): number => ((ends[at] - x) * dx + (ends[at + 1] - y) * dy) / length;
  const aside = (at: number): number => ((ends[at + 1] - y) * dx - (ends[at] - x) * dy) / length;
  const [start, offset] = [along(4 * second), aside(4 * second)];
  const [run, rise] = [along(4 * second + 2) - start, aside(4 * second + 2) - offset];
  // Clips the second segment's parameter to the box round the first (Liang and Barsky, 1984).
  let [enter, leave] = [0, 1];
  const clip = (from: number, change: number, low: number, high: number): void => {
    if (change === 0) {
      if (from < low || from > high) leave = -1;
      return;
    }
    const [one, other] = [(low - from) / change, (high - from) / change];
    enter = Math.max(enter, Math.min(one, other));
    leave = Math.min(leave, Math.max(one, other));
  };
  clip(offset, rise, -tolerance, tolerance);
  clip(start, run, -tolerance, length + tolerance);
  if (!(enter <= leave)) return -1;
  if (Math.abs(rise) > STEEPEST_PARTING * Math.abs(run)) return 0;
  clip(start, run, 0, length);
  return Math.max(0, leave - enter) * Math.abs(run);
}

/** Links areas whose borders run together without sharing vertices: T-junctions, slivers and small gaps. */
function linkNear({ ends, owners, sizes }: Borders, loose: number[], queen: boolean, links: Links): void {
  const index = new Flatbush(loose.length);
  const box = (segment: number, margin: number): [number, number, number, number] => {
    const [fromY, toY] = [ends[4 * segment + 1], ends[4 * segment + 3]];
    return [
      ends[4 * segment] - margin,
      Math.min(fromY, toY) - margin,
      ends[4 * segment + 2] + margin,
      Math.max(fromY, toY) + margin,
    ];
  };
  for (const segment of loose) index.add(...box(segment, 0));
  index.finish();
  const lengths = new Map<number, number>();
  let comparisons = 0;
  for (const segment of loose) {
    const owner = owners[segment];
    const tolerance = TOLERANCE * sizes[owner];
    const found = index.search(...box(segment, tolerance));
    for (const near of found) {
      const other = owners[loose[near]];
      // Each pair is measured once, from its smaller area.
      const isLarger = sizes[other] > sizes[owner] || (sizes[other] === sizes[owner] && other > owner);
      if (!isLarger || links.has(owner, other)) continue;
      const length = contact(ends, segment, loose[near], tolerance);
      if (length < 0) continue;
      const pair = owner * sizes.length + other;
      const total = (lengths.get(pair) ?? 0) + length;
      lengths.set(pair, total);
      if (queen || total > SHORTEST_BORDER * tolerance) links.add(owner, other);
    }
    checkCrowding((comparisons += found.length), owners.length);
    checkLimit('links', lengths.size);
  }
}

/** Neighbours that share a stretch of border (rook), or at least a point (queen). */
export function contiguity(shapes: Shape[], rule: 'rook' | 'queen', geographic: boolean): number[][] {
  const borders = bordersOf(shapes, geographic);
  const links = new Links(shapes.length);
  const loose: number[] = [];
  // A shared segment can border no third area, but its end can touch one.
  linkShared(borders, links).forEach((isShared, segment) => {
    if (!isShared || rule === 'queen') loose.push(segment);
  });
  if (loose.length > 0) linkNear(borders, loose, rule === 'queen', links);
  return links.toAdjacency();
}
