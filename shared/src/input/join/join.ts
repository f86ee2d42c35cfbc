import type { Feature, Geometry } from 'geojson';
import type { AreasRequest } from '../../contract/areas.ts';
import { checkLimit } from '../../contract/limits.ts';
import { nearestName } from '../../contract/nearest-name.ts';
import type { Notice } from '../../contract/notices.ts';
import { fold, toCell } from '../table/cells.ts';
import { groupBy, matchIds, type Match } from './match.ts';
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

const SERIAL_PROPERTY = /^(?:fid|objectid\d*|ogcfid|gid|oid|cartodbid|no|index)$/;
/** A column and a property are tried in full only if they share some of this many values. */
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
  const owners = new Map(
    [...groupBy(labels.keys(), (id) => labels.get(id) ?? '')].filter(([, ids]) => ids.length === 1),
  );
  const free = [...owners].filter(([, [id]]) => !manual.has(id)).map(([label]) => label);
  const byHand = matchIds(
    [...manual.keys()].filter((id) => labels.has(id)),
    [...featuresByKey.keys()],
    manual,
  );
  const matches = new Map([...byHand].filter(([, { method }]) => method === 'manual'));
  const taken = new Set([...matches.values()].map(({ key }) => key));
  for (const [label, match] of matchIds(
    free,
    [...featuresByKey.keys()].filter((key) => !taken.has(key)),
  )) {
    matches.set(owners.get(label)?.[0] ?? label, match);
  }
  return { column, property, featuresByKey, matches, warnings: [] };
}

function chooseProperties(names: string[], wanted?: string): string[] {
  if (wanted === undefined) return names;
  const found = names.find((name) => name === wanted) ?? names.find((name) => fold(name) === fold(wanted));
  if (found === undefined) throw messages.unknownProperty(wanted, nearestName(wanted, names));
  return [found];
}

/** Joins on the column and property that match most areas. Earlier columns win ties. */
export function joinBoundaries(
  columns: JoinColumn[],
  features: Features,
  { boundaryId, matches }: Pick<AreasRequest, 'boundaryId' | 'matches'>,
): Join {
  const manual = new Map(Object.entries(matches ?? {}));
  const isSerial = (name: string): boolean => SERIAL_PROPERTY.test(fold(name));
  // Any run of numbers matches a row counter, so a counter wins only where little else matches.
  const score = (join: Join): number => {
    const sameName = fold(join.column) === fold(join.property);
    return (
      join.matches.size * (isSerial(join.property) && !sameName ? 0.4 : 1) +
      (sameName && join.matches.size ? 0.5 : 0)
    );
  };
  const properties = chooseProperties(propertyNames(features), boundaryId);
  const joins: Join[] = [];
  for (const column of columns) {
    const bases = new Set([...column.labels.values()].map((label) => splitKind(label).base));
    const step = Math.ceil(features.length / Math.max(SAMPLE, (SAMPLE * features.length) / bases.size));
    const sample = features.filter((_, position) => position % step === 0);
    const isPromising = (name: string): boolean =>
      properties.length === 1 ||
      manual.size > 0 ||
      valuesOf(sample, name).some((value) => bases.has(splitKind(value).base));
    for (const name of properties.filter(isPromising))
      joins.push(tryJoin(column, name, keysOf(features, name), manual));
    if (joins.some((join) => score(join) >= column.labels.size)) break;
  }
  const fallback =
    properties.find((name) => /\p{L}/u.test(valuesOf(features, name)[0])) ?? properties.at(0) ?? '';
  const [
    best = {
      ...tryJoin(
        { column: columns.at(0)?.column ?? '', labels: new Map() },
        fallback,
        keysOf(features, fallback),
        manual,
      ),
    },
    second,
  ] = joins.sort((a, b) => score(b) - score(a));

  for (const [id, key] of manual) {
    if (key !== null && best.matches.get(id)?.method !== 'manual')
      throw messages.badMatch(id, key, best.property);
  }
  if (boundaryId === undefined && best.matches.size > 0) {
    const firstFeature = (join: Join, id: string): number | undefined =>
      join.featuresByKey.get(join.matches.get(id)?.key ?? '')?.[0];
    const isContested =
      second &&
      score(second) === score(best) &&
      [...best.matches.keys()].some((id) => firstFeature(best, id) !== firstFeature(second, id));
    if (isContested || isSerial(best.property))
      best.warnings.push(messages.doubtfulJoin(best.column, best.property));
  }
  const loose = [...best.matches].filter(([, { method }]) => method === 'prefix');
  if (loose.length > 0) best.warnings.push(messages.looseMatches(loose));
  return best;
}

/** The property's values that no area took. */
export function unmatchedKeys({ featuresByKey, matches }: Join): string[] {
  const taken = new Set([...matches.values()].map(({ key }) => key));
  return [...featuresByKey.keys()].filter((key) => !taken.has(key));
}
