import type { AreasRequest } from '../contract/areas.ts';
import { KantongError, type Notice } from '../contract/notices.ts';
import type { Places } from '../geography/places.ts';
import { nearLongitude } from '../geography/shape.ts';
import * as messages from './geography-messages.ts';
import { fold } from './table/cells.ts';
import type { Spot } from './table/messages.ts';
import type { Table } from './table/table.ts';

export type Location = NonNullable<AreasRequest['location']>;

const LONGITUDE =
  /^(?:lon|long|lng|longitude|bujur|garisbujur|bujurtimur|koordinatbujur|intptlon)(?:dd|deg|v|e)?$/;
const LATITUDE = /^(?:lat|latitude|lintang|garislintang|koordinatlintang|intptlat)(?:dd|deg|u|n)?$/;
const EASTING = /^(?:(?:coord|koordinat|utm|point|centroid)?x(?:coord|coordinate|centroid|utm)?|easting)$/;
const NORTHING = /^(?:(?:coord|koordinat|utm|point|centroid)?y(?:coord|coordinate|centroid|utm)?|northing)$/;

/** Finds coordinate columns by name, passing over the `measured` ones: "y" is also a name for a response. */
export function recogniseLocation(table: Table, measured: number[] = []): Location | undefined {
  const find = (pattern: RegExp): string | undefined =>
    table.columns.find((name, column) => pattern.test(fold(name)) && !measured.includes(column));
  const [lon, lat, x, y] = [LONGITUDE, LATITUDE, EASTING, NORTHING].map(find);
  if (lon && lat) return { lon, lat };
  return x && y ? { x, y } : undefined;
}

export function coordinateColumns(table: Table, location: Location): number[] {
  return ('lon' in location ? [location.lon, location.lat] : [location.x, location.y]).map((name) =>
    table.find(name),
  );
}

/** Beyond this, distances would overflow. */
const LARGEST_COORDINATE = 1e15;
/** No district lies south of this latitude, or north of the other. */
const INHABITED = { south: -60, north: 79 };
/** Degrees from every other area beyond which (0, 0) is a blank that was filled in. */
const FAR_FROM_ORIGIN = 20;

function checkDegrees(
  { x, y }: Places,
  names: string[],
  fault: (axis: number, position: number) => KantongError,
): void {
  const known = [...x.keys()].filter((position) => !Number.isNaN(x[position] + y[position]));
  const outside = known.filter((position) => Math.abs(x[position]) > 360 || Math.abs(y[position]) > 90);
  const fitsSwapped = (position: number): boolean =>
    Math.abs(x[position]) <= 90 && Math.abs(y[position]) <= 180;
  const isMisnamed = LATITUDE.test(fold(names[0])) && LONGITUDE.test(fold(names[1]));
  if (
    known.every(fitsSwapped) &&
    (outside.length > known.length / 2 || (isMisnamed && outside.length === 0))
  ) {
    throw new KantongError(messages.swappedCoordinates(names));
  }
  if (outside.length > 0) throw fault(Math.abs(x[outside[0]]) > 360 ? 0 : 1, outside[0]);
  const others = known.filter((position) => x[position] !== 0 || y[position] !== 0);
  if (
    others.length > 2 &&
    others.every((position) => Math.hypot(x[position], y[position]) > FAR_FROM_ORIGIN)
  ) {
    for (const position of known) if (x[position] === 0 && y[position] === 0) x[position] = y[position] = NaN;
  }
}

/** Distances from the median, in units of the distance within which four fifths of the areas lie. */
const STRAY = { near: 2, far: 5, remote: 30, leastDegrees: 5, leastAreas: 6 };

/** Rows far from the rest: those that a change of sign would bring home, and the very remote. */
function strays(degrees: Float64Array): number[] {
  const known = degrees.filter((value) => !Number.isNaN(value)).sort();
  if (known.length < STRAY.leastAreas) return [];
  const median = known[known.length >> 1];
  const offset = (value: number): number => Math.abs(nearLongitude(value, median) - median);
  const spread = known.map(offset).sort()[Math.floor(0.8 * (known.length - 1))];
  const isStray = (value: number): boolean =>
    (offset(value) > STRAY.far * spread && offset(-value) <= STRAY.near * spread) ||
    offset(value) > Math.max(STRAY.remote * spread, STRAY.leastDegrees);
  return spread > 0 ? [...degrees.keys()].filter((position) => isStray(degrees[position])) : [];
}

/** Every row's place from its coordinate columns, NaN where it has none. */
export function readCoordinates(table: Table, location: Location): { places: Places; warnings: Notice[] } {
  const columns = coordinateColumns(table, location);
  const names = columns.map((column) => table.columns[column]);
  const read = columns.map((column) => ('lon' in location ? table.degrees(column) : table.numbers(column)));
  for (const { faults } of read) for (const fault of faults.values()) throw new KantongError(fault());
  const places = { geographic: 'lon' in location, x: read[0].values.slice(), y: read[1].values.slice() };
  const spotOf = (axis: number, position: number): Spot => table.spot(columns[axis], position);
  const fault = (axis: number, position: number): KantongError => {
    const spot = spotOf(axis, position);
    return new KantongError(places.geographic ? messages.notDegrees(spot) : messages.hugeCoordinate(spot));
  };
  const warnings = read.flatMap((column) => column.warnings);
  if (places.geographic) {
    checkDegrees(places, names, fault);
    const isPolar = (latitude: number): boolean => latitude < INHABITED.south || latitude > INHABITED.north;
    if (places.y.filter(isPolar).length > table.size / 2) warnings.push(messages.polarCoordinates(names));
    [places.x, places.y].map(strays).forEach((positions, axis) => {
      if (positions.length === 0) return;
      const rows = positions.map((position) => String(table.rowOf(position)));
      warnings.push(messages.strayCoordinate(spotOf(axis, positions[0]), rows));
    });
  } else {
    [places.x, places.y].forEach((values, axis) => {
      const huge = values.findIndex((value) => Math.abs(value) > LARGEST_COORDINATE);
      if (huge >= 0) throw fault(axis, huge);
    });
  }
  return { places, warnings };
}

/** Whether most places would lie far nearer to their boundaries with the coordinates exchanged. */
export function looksSwapped(places: Places, centroids: Places): boolean {
  const gap = (x: number, y: number, position: number): number =>
    Math.hypot(nearLongitude(x, centroids.x[position]) - centroids.x[position], y - centroids.y[position]);
  let balance = 0;
  places.x.forEach((x, position) => {
    const y = places.y[position];
    const [asGiven, exchanged] = [gap(x, y, position), gap(y, x, position)];
    if (asGiven >= 0) balance += asGiven > 10 * exchanged ? 1 : -1;
  });
  return balance > 0;
}
