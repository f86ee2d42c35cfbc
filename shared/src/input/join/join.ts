import type { Feature, Geometry } from 'geojson';
import type { AreasRequest } from '../../contract/areas.ts';
import { checkLimit } from '../../contract/limits.ts';
import { nearestName } from '../../contract/nearest-name.ts';
import type { Notice } from '../../contract/notices.ts';
import { groupBy } from '../group-by.ts';
import { fold, toCell } from '../table/cells.ts';
import { matchIds, type Match } from './match.ts';
import * as messages from './messages.ts';
import { normalise, splitKind, TWIN_NAMES } from './names.ts';

type Features = Feature<Geometry | null>[];

/** A column by which areas can be joined: for each area's id, its text there. */
export interface JoinColumn {
  column: string;
  labels: Map<string, string>;
}

export interface Join {
  column: string;
  property: string;
  /** The positions of the features that bear each value of the property. */
  featuresByKey: Map<string, number[]>;
  /** By area id. */
  matches: Map<string, Match>;
  warnings: Notice[];
}

export type JoinOptions = Pick<AreasRequest, 'boundaryId' | 'matches'>;

const SERIAL_PROPERTY = /^(?:fid|featureid|objectid\d*|ogcfid|gid|oid|cartodbid|no|index)$/;
/** About how many of the table's areas a sample of the features should hold. */
const SAMPLE = 50;

export function propertyNames(features: Features): string[] {
  const names = new Set<string>();
  for (const { properties } of features) {
    for (const name of Object.keys(properties ?? {})) names.add(name);
    checkLimit('columns', names.size);
    checkLimit('cells', names.size * features.length);
  }
  if (features.some(({ id }) => id !== undefined)) names.add(names.has('id') ? 'feature.id' : 'id');
  return [...names];
}

function valuesOf(features: Features, name: string): string[] {
  const isProperty = features.some(({ properties }) => Object.hasOwn(properties ?? {}, name));
  return features.map(({ id, properties }) => {
    if (!isProperty) return String(toCell(id));
    return properties && Object.hasOwn(properties, name) ? String(toCell(properties[name])) : '';
  });
}

/** Features that share a value are one area's parts, unless another property tells them apart. */
function keysOf(features: Features, name: string): Map<string, number[]> {
  const values = valuesOf(features, name);
  const describe = (position: number): string[] =>
    Object.values(features[position].properties ?? {}).filter(
      (value): value is string => typeof value === 'string' && /\p{L}/u.test(value),
    );
  const keyed = new Map<string, number[]>();
  for (const [value, positions] of groupBy(values.keys(), (position) => values[position])) {
    if (value === '') continue;
    const isOneArea =
      positions.length === 1 ||
      (!TWIN_NAMES.has(normalise(value)) &&
        new Set(positions.map((at) => describe(at).join('\n'))).size === 1);
    if (isOneArea) keyed.set(value, positions);
    else {
      positions.forEach((position, index) => {
        const kind = describe(position).find((text) => /^(?:kabupaten|kab\.?|kota|kotamadya)$/i.test(text));
        const key = kind && !keyed.has(`${kind} ${value}`) ? `${kind} ${value}` : `${value} #${index + 1}`;
        keyed.set(key, [position]);
      });
    }
  }
  return keyed;
}

function tryJoin(
  { column, labels }: JoinColumn,
  property: string,
  featuresByKey: Map<string, number[]>,
  manual: Map<string, string | null>,
): Join {
  const matches = new Map<string, Match>();
  const freeKeys = new Set(featuresByKey.keys());
  for (const [id, key] of manual) {
    if (key !== null && labels.has(id) && freeKeys.delete(key)) matches.set(id, { key, method: 'manual' });
  }
  // A label that two areas share says nothing of which is meant.
  const owners = groupBy(
    [...labels.keys()].filter((id) => !manual.has(id)),
    (id) => labels.get(id) ?? '',
  );
  for (const [label, match] of matchIds([...owners.keys()], [...freeKeys])) {
    const ids = owners.get(label) ?? [];
    if (ids.length === 1) matches.set(ids[0], match);
  }
  return { column, property, featuresByKey, matches, warnings: [] };
}

function chooseProperties(names: string[], wanted?: string): string[] {
  if (wanted === undefined) return names;
  const found = names.find((name) => name === wanted) ?? names.find((name) => fold(name) === fold(wanted));
  if (found === undefined) throw messages.unknownProperty(wanted, nearestName(wanted, names));
  return [found];
}

/** The properties worth a full try: those that share a value with the column in a sample of the features. */
function promising(properties: string[], { labels }: JoinColumn, features: Features): string[] {
  const bases = new Set([...labels.values()].map((label) => splitKind(label).base));
  const step = Math.ceil(Math.min(features.length, bases.size + 1) / SAMPLE);
  const sample = features.filter((_, position) => position % step === 0);
  return properties.filter((name) =>
    valuesOf(sample, name).some((value) => bases.has(splitKind(value).base)),
  );
}

const sharesName = ({ column, property }: Join): boolean => fold(column) === fold(property);

/** Any run of numbers matches a counter of the features. */
const isByCounter = (join: Join): boolean => SERIAL_PROPERTY.test(fold(join.property)) && !sharesName(join);

/** The number of matches; a shared name breaks ties, and a counter wins only where little else matches. */
function score(join: Join): number {
  const { size } = join.matches;
  return size * (isByCounter(join) ? 0.4 : 1) + (size > 0 && sharesName(join) ? 0.5 : 0);
}

function isContested(best: Join, second?: Join): boolean {
  const featureOf = ({ featuresByKey, matches }: Join, id: string): number | undefined =>
    featuresByKey.get(matches.get(id)?.key ?? '')?.[0];
  if (!second || score(second) < score(best)) return false;
  return [...best.matches.keys()].some((id) => featureOf(best, id) !== featureOf(second, id));
}

/** Joins on the column and property that match most areas. Earlier columns win ties. */
export function joinBoundaries(
  columns: JoinColumn[],
  features: Features,
  { boundaryId, matches }: JoinOptions,
): Join {
  const manual = new Map(Object.entries(matches ?? {}));
  const properties = chooseProperties(propertyNames(features), boundaryId);
  const attempt = (column: JoinColumn, name: string): Join =>
    tryJoin(column, name, keysOf(features, name), manual);
  const joins: Join[] = [];
  for (const column of columns) {
    const names =
      properties.length === 1 || manual.size > 0 ? properties : promising(properties, column, features);
    for (const name of names) joins.push(attempt(column, name));
    if (joins.some((join) => score(join) >= column.labels.size)) break;
  }
  if (!joins.some((join) => join.matches.size > 0)) {
    // With nothing to go by, names are what a person can best match by hand.
    const name =
      properties.find((property) => /\p{L}/u.test(valuesOf(features, property)[0])) ?? properties.at(0);
    joins.unshift(attempt(columns.at(0) ?? { column: '', labels: new Map() }, name ?? ''));
  }
  const [best, second] = joins.sort((a, b) => score(b) - score(a));

  for (const [id, key] of manual) {
    if (key !== null && best.matches.get(id)?.method !== 'manual')
      throw messages.badMatch(id, key, best.property);
  }
  if (boundaryId === undefined && (isByCounter(best) || isContested(best, second))) {
    best.warnings.push(messages.doubtfulJoin(best.column, best.property));
  }
  const loose = [...best.matches].filter(([, { method }]) => method === 'prefix');
  if (loose.length > 0) best.warnings.push(messages.looseMatches(loose));
  return best;
}

/**
 * Two lists of codes can match in full and mean different areas, as those of Statistics Indonesia and of the
 * Ministry of Home Affairs do. This warns of the areas whose names belong to other boundaries than their codes.
 */
export function checkByNames(join: Join, names: Map<string, string>, features: Features): Notice[] {
  const byName = joinBoundaries([{ column: '', labels: names }], features, {});
  if (byName.matches.size < join.matches.size / 2) return [];
  const ids = [...byName.matches].flatMap(([id, { key }]) => {
    const match = join.matches.get(id);
    if (!match || match.method === 'manual') return [];
    const named = new Set(byName.featuresByKey.get(key));
    return join.featuresByKey.get(match.key)?.some((position) => named.has(position)) ? [] : [id];
  });
  const labels = ids.map((id) => names.get(id) ?? id);
  return ids.length > 0 ? [messages.namesDisagree(join, byName.property, ids, labels)] : [];
}

/** The property's values that no area took. */
export function unmatchedKeys({ featuresByKey, matches }: Join): string[] {
  const taken = new Set([...matches.values()].map(({ key }) => key));
  return [...featuresByKey.keys()].filter((key) => !taken.has(key));
}
