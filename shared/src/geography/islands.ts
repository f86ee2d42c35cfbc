import { delaunayAdjacency } from './delaunay.ts';
import { distanceBetween, type Places } from './places.ts';

/** Disjoint sets of areas, starting from those that an adjacency connects. */
class Groups {
  readonly #parent: Int32Array;

  constructor(adjacency: number[][]) {
    this.#parent = Int32Array.from(adjacency.keys());
    adjacency.forEach((neighbours, area) => neighbours.forEach((other) => this.merge(area, other)));
  }

  rootOf(area: number): number {
    const parent = this.#parent;
    while (parent[area] !== area) area = parent[area] = parent[parent[area]];
    return area;
  }

  /** Says whether the two were apart. */
  merge(first: number, second: number): boolean {
    const [one, other] = [this.rootOf(first), this.rootOf(second)];
    this.#parent[other] = one;
    return one !== other;
  }
}

/** The groups of areas that can reach each other, largest first. */
export function connectedGroups(adjacency: number[][]): number[][] {
  const groups = new Groups(adjacency);
  const members = adjacency.map((): number[] => []);
  for (const area of adjacency.keys()) members[groups.rootOf(area)].push(area);
  return members.filter(({ length }) => length > 0).sort((a, b) => b.length - a.length);
}

/** The shortest links that connect every group: Kruskal's algorithm, on the Delaunay edges that hold them. */
export function bridges(adjacency: number[][], places: Places): [number, number][] {
  const groups = new Groups(adjacency);
  return delaunayAdjacency(places)
    .flatMap((others, area) =>
      others
        .filter((other) => other > area && groups.rootOf(other) !== groups.rootOf(area))
        .map((other) => ({ area, other, distance: distanceBetween(places, area, other) })),
    )
    .sort((a, b) => a.distance - b.distance)
    .filter(({ area, other }) => groups.merge(area, other))
    .map(({ area, other }) => [area, other]);
}
