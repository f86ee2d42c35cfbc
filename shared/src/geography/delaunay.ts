import { Delaunay } from 'd3-delaunay';
import { checkLimit } from '../contract/limits.ts';
import { Links } from './links.ts';
import { RADIANS_PER_DEGREE, type Places } from './places.ts';
import { centralMeridian, nearLongitude } from './shape.ts';

/** The areas at each distinct place, in an order that does not depend on the rows', so ties break alike. */
function distinctPlaces({ x, y }: Places): number[][] {
  const groups: number[][] = [];
  for (const area of [...x.keys()].sort((a, b) => x[a] - x[b] || y[a] - y[b])) {
    const last = groups.at(-1);
    if (last && x[last[0]] === x[area] && y[last[0]] === y[area]) last.push(area);
    else groups.push([area]);
  }
  return groups;
}

/** Points of equal scale both ways and of a fixed extent, as the triangulation's tolerances are absolute. */
function flatten({ geographic, x, y }: Places, areas: number[]): [number, number][] {
  const meanY = areas.reduce((sum, area) => sum + y[area], 0) / areas.length;
  const originX = geographic ? centralMeridian(areas.map((area) => x[area])) : x[areas[0]];
  const shrink = geographic ? Math.cos(meanY * RADIANS_PER_DEGREE) : 1;
  const points = areas.map((area) => [
    ((geographic ? nearLongitude(x[area], originX) : x[area]) - originX) * shrink,
    y[area] - meanY,
  ]);
  const extent = points.reduce(
    (most, [across, along]) => Math.max(most, Math.abs(across), Math.abs(along)),
    0,
  );
  return points.map(([across, along]) => [(1000 * across) / extent, (1000 * along) / extent]);
}

/** Neighbours along the edges of Delaunay triangles. Areas at one place share its neighbours. */
export function delaunayAdjacency(places: Places): number[][] {
  const groups = distinctPlaces(places);
  checkLimit(
    'links',
    groups.reduce((pairs, { length }) => pairs + (length * length) / 2, 0),
  );
  const links = new Links(places.x.length);
  const join = (first: number[], second: number[]): void => {
    for (const one of first) for (const other of second) links.add(one, other);
  };
  for (const group of groups) join(group, group);
  if (groups.length === 2) join(groups[0], groups[1]);
  if (groups.length > 2) {
    const delaunay = Delaunay.from(
      flatten(
        places,
        groups.map(([area]) => area),
      ),
    );
    groups.forEach((group, index) => {
      for (const other of delaunay.neighbors(index)) if (other >= 0) join(group, groups[other]);
    });
  }
  return links.toAdjacency();
}
