import { geoArea, geoEquirectangular, geoStream } from 'd3-geo';
import type { Position } from 'geojson';
import { feature } from 'topojson-client';
import type { GeometryCollection, Topology } from 'topojson-specification';
import type { MapModel } from './model.ts';
import { magnitudeOf, roundTo } from './numbers.ts';
import { geographicExtent } from './projection.ts';

/** Reads one of world-atlas's files, which hold Natural Earth's coastlines. */
type LandLoader = (file: 'land-10m.json' | 'land-50m.json') => Promise<unknown>;

/** In degrees. Under the first, even the finest coastline would put seaside towns in the sea. */
const NARROWEST = 0.5;
const WIDEST_FINE = 12;

/** Adds the land around a geographic map of dots. Any other map is returned as it is, with nothing loaded. */
export async function withLand<Model extends MapModel>(model: Model, load: LandLoader): Promise<Model> {
  if (!model.geographic || model.land || model.areas.some(({ boundary }) => boundary)) return model;
  const { centre, span } = geographicExtent(model.areas);
  const shrink = Math.max(0.2, Math.cos((centre[1] * Math.PI) / 180));
  const size = Math.max(span[0] * shrink, span[1]);
  if (size < NARROWEST) return model;
  const topology = (await load(size > WIDEST_FINE ? 'land-50m.json' : 'land-10m.json')) as Topology;

  // Far enough to fill a wide frame around a tall map, or a tall frame around a wide one.
  const reach = [Math.max(0.8 * size, 1.5 * span[1]) / shrink, 0.8 * size];
  const coordinates = clip(coastlines(topology), centre, reach, size / 1500);
  return { ...model, land: { type: 'MultiPolygon', coordinates } };
}

/** One at a time, since the whole world decoded would take much of a Worker's memory. */
function* coastlines(topology: Topology): Generator<Position[]> {
  for (const geometry of (topology.objects.land as GeometryCollection).geometries) {
    for (const [outer] of geometry.type === 'MultiPolygon' ? geometry.arcs : []) {
      yield feature(topology, { type: 'Polygon', arcs: [outer] }).geometry.coordinates[0];
    }
  }
}

function clip(
  rings: Iterable<Position[]>,
  centre: number[],
  reach: number[],
  detail: number,
): Position[][][] {
  const [south, north] = [centre[1] - reach[1], centre[1] + reach[1]];
  const east = Math.min(reach[0], 179.9);
  // With this scale the plane's units are degrees from the middle meridian, and latitude upside down.
  const window = geoEquirectangular()
    .rotate([-centre[0], 0])
    .scale(180 / Math.PI)
    .translate([0, 0])
    .precision(0)
    .clipExtent([
      [-east, -north],
      [east, -south],
    ]);
  const power = magnitudeOf(detail);
  const clipped: Position[][][] = [];
  let ring: Position[] = [];
  const collector = window.stream({
    polygonStart() {},
    polygonEnd() {},
    lineStart: () => (ring = []),
    point(x, y) {
      const next = [centre[0] + x, -y];
      const last = ring.at(-1);
      const distance = last ? Math.hypot(next[0] - last[0], next[1] - last[1]) : Infinity;
      if (distance < detail) return;
      // The window's straight edges are curves once projected, so they need vertices along them.
      const pieces = last ? Math.ceil(distance / (100 * detail)) : 1;
      for (let piece = pieces - 1; piece >= 0; piece--) {
        ring.push(
          next.map((end, axis) => roundTo(end - ((end - (last?.[axis] ?? end)) * piece) / pieces, power)),
        );
      }
    },
    lineEnd() {
      if (ring.length >= 3) clipped.push([[...ring, ring[0]]]);
    },
  });
  const offset = (longitude: number): number => Math.abs(((longitude - centre[0] + 540) % 360) - 180);
  for (const outer of rings) {
    if (outer.every(([longitude]) => offset(longitude) > east)) continue;
    if (outer.every(([, latitude]) => latitude < south) || outer.every(([, latitude]) => latitude > north))
      continue;
    geoStream({ type: 'Polygon', coordinates: [isOuterRing(outer) ? outer : outer.toReversed()] }, collector);
  }
  return clipped;
}

/** d3-geo takes a ring to enclose what lies on its right, and a few of the atlas's islets are wound wrongly. */
function isOuterRing(ring: Position[]): boolean {
  return geoArea({ type: 'Polygon', coordinates: [ring] }) < 2 * Math.PI;
}
