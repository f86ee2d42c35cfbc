import type { AreasSettings } from '../contract/areas.ts';
import { KantongError, type Notice } from '../contract/notices.ts';
import { contiguity } from '../geography/contiguity.ts';
import { delaunayAdjacency } from '../geography/delaunay.ts';
import { bridges, connectedGroups } from '../geography/islands.ts';
import type { Places } from '../geography/places.ts';
import * as messages from './geography-messages.ts';
import type { Inputs } from './inputs.ts';
import { coordinateColumns, looksSwapped, readCoordinates, type Location } from './location.ts';
import { listedAdjacency } from './neighbour-list.ts';
import type { Outlines } from './outlines.ts';

/**
 * Says where a table's rows lie and which are neighbours, working out no more than it is asked.
 * It adds what it finds to the warnings and settings of the selection that owns it.
 */
export class Atlas {
  readonly warnings: Notice[];
  readonly settings: AreasSettings;
  readonly #inputs: Inputs;
  readonly #location?: Location;
  #places?: Places;

  constructor(inputs: Inputs, settings: AreasSettings, warnings: Notice[]) {
    this.#inputs = inputs;
    this.#location = settings.location;
    this.settings = settings;
    this.warnings = warnings;
  }

  #warn(notices: Notice[]): void {
    for (const notice of notices) if (!this.warnings.includes(notice)) this.warnings.push(notice);
  }

  #outlines(): Outlines | undefined {
    const outlines = this.#inputs.outlines?.();
    if (!outlines) return undefined;
    this.#warn(outlines.warnings);
    this.settings.boundaryId = outlines.join.property;
    return outlines;
  }

  /** Every row's place, NaN where it has none; nothing where the request gives no way to find them. */
  #allPlaces(): Places | undefined {
    if (!this.#location) return this.#outlines()?.centroids;
    if (this.#places) return this.#places;
    const { table } = this.#inputs;
    const { places, warnings } = readCoordinates(table, this.#location);
    this.#warn(warnings);
    const centroids = places.geographic ? this.#outlines()?.centroids : undefined;
    if (centroids?.geographic && looksSwapped(places, centroids)) {
      const names = coordinateColumns(table, this.#location).map((column) => table.columns[column]);
      throw new KantongError(messages.swappedCoordinates(names));
    }
    return (this.#places = places);
  }

  /** Those of the rows that lack a place although others have one. */
  unlocated(positions: number[]): number[] {
    const places = this.#allPlaces();
    return places
      ? positions.filter((position) => Number.isNaN(places.x[position] + places.y[position]))
      : [];
  }

  hasPlaces(positions: number[]): boolean {
    return this.#allPlaces() !== undefined && this.unlocated(positions).length === 0;
  }

  places(positions: number[]): Places {
    const places = this.#allPlaces();
    if (!places || !this.hasPlaces(positions)) throw messages.noLocation();
    const pick = (values: Float64Array): Float64Array =>
      Float64Array.from(positions, (position) => values[position]);
    return { geographic: places.geographic, x: pick(places.x), y: pick(places.y) };
  }

  hasAdjacency(positions: number[]): boolean {
    return this.#inputs.request.neighbours !== undefined || this.#hasPolygons() || this.hasPlaces(positions);
  }

  #hasPolygons(): boolean {
    return this.#outlines()?.shapes.some(({ polygons }) => polygons.length > 0) ?? false;
  }

  #givenAdjacency(positions: number[]): number[][] {
    const { request, identity } = this.#inputs;
    if (request.neighbours) {
      const used = positions.map((position) => identity.ids[position]);
      const { adjacency, warnings } = listedAdjacency(request.neighbours, this.#inputs, used);
      this.#warn(warnings);
      return adjacency;
    }
    const outlines = this.#outlines();
    if (!outlines || !this.#hasPolygons()) return delaunayAdjacency(this.places(positions));
    const shapes = positions.map((position) => outlines.shapes[position]);
    return contiguity(shapes, (this.settings.contiguity ??= 'rook'), outlines.centroids.geographic);
  }

  adjacency(positions: number[]): number[][] {
    const adjacency = this.#givenAdjacency(positions);
    const policy = (this.settings.islands ??= 'keep');
    const groups = connectedGroups(adjacency);
    if (groups.length < 2) return adjacency;
    const { identity } = this.#inputs;
    const ids = (areas: number[]): string[] => areas.map((area) => identity.ids[positions[area]]);
    const names = (areas: number[]): string[] => areas.map((area) => identity.names[positions[area]]);
    if (policy === 'link') {
      const pairs = bridges(adjacency, this.places(positions));
      for (const [one, other] of pairs) {
        adjacency[one].push(other);
        adjacency[other].push(one);
      }
      this.#warn([
        messages.linkedIslands(
          ids([...new Set(pairs.flat())]),
          pairs.map((pair) => names(pair).join('–')),
        ),
      ]);
      return adjacency.map((neighbours) => neighbours.sort((a, b) => a - b));
    }
    const alone = groups.filter(({ length }) => length === 1).flat();
    const apart = groups.filter(({ length }) => length > 1).slice(1);
    if (alone.length > 0) this.#warn([messages.islands(ids(alone), names(alone))]);
    if (apart.length > 0)
      this.#warn([messages.separateGroups(apart.length + 1, ids(apart.flat()), names(apart.flat()))]);
    return adjacency;
  }
}
