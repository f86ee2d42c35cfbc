import { checkLimit } from '../contract/limits.ts';

/** Collects mutual links between areas, which are known by their positions. */
export class Links {
  readonly #neighbours: Set<number>[];
  #count = 0;

  constructor(areas: number) {
    this.#neighbours = Array.from({ length: areas }, () => new Set());
  }

  has(first: number, second: number): boolean {
    return this.#neighbours[first].has(second);
  }

  add(first: number, second: number): void {
    if (first === second || this.has(first, second)) return;
    checkLimit('links', ++this.#count);
    this.#neighbours[first].add(second);
    this.#neighbours[second].add(first);
  }

  toAdjacency(): number[][] {
    return this.#neighbours.map((neighbours) => [...neighbours].sort((a, b) => a - b));
  }
}
