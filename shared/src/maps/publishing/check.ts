import { positionsOf, type Layer, type MapModel, type Values } from '../model.ts';
import { known } from '../numbers.ts';
import { FAULTS, inconsistentMap } from './messages.ts';

/** Refuses a map whose parts, each well formed, do not fit together. */
export function checkMap(model: MapModel): void {
  const { areas, layers, counts = [], geographic, land } = model;
  const ids = distinctIds('areas', areas);
  distinctIds('layers', layers);
  if (!areas.some((area) => positionsOf(area).length > 0)) throw inconsistentMap('areas', FAULTS.unplaced);
  for (const [order, area] of geographic ? [...areas, { boundary: land }].entries() : []) {
    // Land is clipped about the map's middle, so it may run past 180°.
    const stray = positionsOf(area).find(([x, y]) => Math.abs(x) > 360 || Math.abs(y) > 90);
    if (stray)
      throw inconsistentMap(
        order < areas.length ? `areas[${order}]` : 'land',
        FAULTS.degrees(stray[0], stray[1]),
      );
  }
  counts.forEach((list, order) => {
    checkLength(`counts[${order}]`, list, ids.size);
    checkCounts(`counts[${order}]`, list);
  });
  layers.forEach((layer, order) => checkLayer(`layers[${order}]`, layer, ids));
}

function distinctIds(path: string, items: { id: string }[]): Set<string> {
  const ids = new Set<string>();
  for (const { id } of items) {
    if (ids.has(id)) throw inconsistentMap(path, FAULTS.repeated(id));
    ids.add(id);
  }
  return ids;
}

function checkLength(path: string, list: unknown[] | undefined, areas: number): void {
  if (list && list.length !== areas) throw inconsistentMap(path, FAULTS.length(list.length, areas));
}

function checkCounts(path: string, values: Values): void {
  const negative = known(values).find((value) => value < 0);
  if (negative !== undefined) throw inconsistentMap(path, FAULTS.negative(negative));
}

function checkLayer(path: string, layer: Layer, ids: Set<string>): void {
  const interval = layer.kind === 'numeric' ? layer.interval : undefined;
  const lists = {
    values: layer.values,
    suppressed: layer.suppressed,
    'muted.areas': layer.muted?.areas,
    'interval.lower': interval?.lower,
    'interval.upper': interval?.upper,
    ...Object.fromEntries(
      layer.details?.map(({ values }, order) => [`details[${order}].values`, values]) ?? [],
    ),
  };
  for (const [name, list] of Object.entries(lists)) checkLength(`${path}.${name}`, list, ids.size);
  if (layer.relation === 'count') checkCounts(`${path}.values`, layer.values);
  if (layer.kind === 'categorical') {
    const stray = known(layer.values).find((value) => !layer.categories[value]);
    if (stray !== undefined)
      throw inconsistentMap(`${path}.values`, FAULTS.category(stray, layer.categories.length));
  }
  const stranger = layer.outlines?.flatMap((outline) => outline.ids).find((id) => !ids.has(id));
  if (stranger !== undefined) throw inconsistentMap(`${path}.outlines`, FAULTS.member(stranger));
}
