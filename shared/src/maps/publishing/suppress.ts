import type { Notice } from '../../contract/notices.ts';
import { isPooled, nameOf, type Layer, type MapModel, type Outline, type Values } from '../model.ts';
import { known, magnitudeOf, roundTo } from '../numbers.ts';
import * as say from './messages.ts';
import { mapLists } from './per-area.ts';
import {
  complementFor,
  declaredCounts,
  isCopy,
  isSmall,
  looksLikeCounts,
  seriesOf,
  type CountRange,
} from './small-counts.ts';

export interface Suppression {
  /** The largest count to hide; 0 hides nothing. Default: 4. */
  upTo?: number;
  /** Whether to hide counts of 0 too. */
  zeros?: boolean;
  /** Whether readers can learn the total of the counts from somewhere else. */
  totalIsPublic?: boolean;
}

/** Removes every figure that would give back a small count. Running it again changes nothing. */
export function suppress(
  model: MapModel,
  options: Suppression,
): { layers: Layer[]; range?: CountRange; warnings: Notice[] } {
  const earlier = model.suppressedCounts;
  const { upTo = earlier?.to ?? 4, zeros = earlier?.from === 0, totalIsPublic = false } = options;
  if (upTo === 0) return { layers: model.layers, range: earlier, warnings: [] };
  if (upTo === 1 && !zeros) throw say.rangeOfOne();
  const range = { from: zeros ? 0 : 1, to: upTo };
  const counts = declaredCounts(model);
  // A layer that repeats the counts is not independent of them, whatever it declares.
  const repeatsCounts = (layer: Layer): boolean =>
    seriesOf(layer).some((values) => counts.some((list) => isCopy(list, values)));
  const layers = model.layers.map((layer) =>
    layer.relation === 'independent' && repeatsCounts(layer) ? { ...layer, relation: undefined } : layer,
  );
  const exposed = layers.filter(({ relation }) => relation !== 'independent');
  // A map that was suppressed before has lost its counts, and needs none unless the range has grown.
  const isDone = earlier && earlier.from <= range.from && earlier.to >= range.to;
  if (exposed.length > 0 && !model.counts && counts.length === 0 && !isDone)
    throw say.countsUnknown(exposed[0].id);

  const small = model.areas.map((_, area) => counts.some((list) => isSmall(list[area], range)));
  const hidden = small.map((flag, area) => flag || exposed.some(({ suppressed }) => suppressed?.[area]));
  const complements: number[] = [];
  if (totalIsPublic || exposed.some(tellsTotal)) {
    for (const list of counts) {
      const area = complementFor(list, hidden, range);
      if (area === undefined) continue;
      hidden[area] = true;
      complements.push(area);
    }
  }

  // An undeclared layer may be a count of something else, or be worked out from another such layer.
  const undeclared = layers.filter(({ relation }) => relation === undefined);
  const suspects = undeclared.flatMap(seriesOf).filter(looksLikeCounts);
  const suspect = model.areas.map((_, area) => suspects.some((list) => isSmall(list[area], range)));
  // Where a count is not known it may be small.
  const unknown = model.areas.map((_, area) => counts.some((list) => list[area] === null));
  const ids = model.areas.map(({ id }) => id);
  const hiddenIds = new Set(ids.filter((_, area) => hidden[area] || suspect[area]));
  const result = layers.map((layer) => {
    const { relation, values } = layer;
    const isHidden = (area: number): boolean => {
      if (relation === 'independent') return false;
      if (hidden[area] || (relation === undefined && suspect[area])) return true;
      return unknown[area] && relation !== 'count' && values[area] !== null;
    };
    const cleared = clear(
      layer,
      ids.map((_, area) => isHidden(area)),
    );
    const outlines = layer.outlines?.map((outline) => protectOutline(outline, hiddenIds));

    return { ...(isPooled(layer) && cleared.suppressed ? coarsen(cleared) : cleared), outlines };
  });

  const lost = ids.filter(
    (_, area) => !complements.includes(area) && result.some(({ suppressed }) => suppressed?.[area]),
  );
  const warnings = exposed.length > 0 && counts.length === 0 && !isDone ? [say.noCounts()] : [];
  if (lost.length > 0) warnings.push(say.smallCountsSuppressed(lost, range.from, range.to));
  if (complements.length > 0 && exposed.length > 0) {
    const areas = complements.map((area) => model.areas[area]);
    warnings.push(
      say.complementSuppressed(
        areas.map(({ id }) => id),
        areas.map(nameOf),
      ),
    );
  }
  if (lost.length > 0 && undeclared.length > 0)
    warnings.push(say.relationUndeclared(undeclared.map(({ id }) => id)));
  return { layers: result, range, warnings };
}

/** Fitted and expected counts add up to the observed total, and a neutral rate may be the overall one. */
function tellsTotal(layer: Layer): boolean {
  return (
    isPooled(layer) ||
    (layer.kind === 'numeric' && layer.neutral !== undefined) ||
    layer.outlines !== undefined
  );
}

function clear(layer: Layer, hidden: boolean[]): Layer {
  if (!hidden.includes(true)) return layer;
  const cleared = mapLists(
    layer,
    (values) => values.map((value, area) => (hidden[area] ? null : value)),
    (flags) => flags.map((flag, area) => flag && !hidden[area]),
  );
  if (cleared.kind === 'numeric' || cleared.ordered) return { ...cleared, suppressed: hidden };
  // A category that only hidden areas have would tell what they hold.
  const used = [...new Set(known(cleared.values))].sort((first, second) => first - second);
  return {
    ...cleared,
    suppressed: hidden,
    categories: used.map((category) => cleared.categories[category]),
    values: cleared.values.map((value) => (value === null ? null : used.indexOf(value))),
  };
}

/** Two significant digits of the distance from the origin, so that a ratio of 1.003 keeps its meaning. */
function twoDigits(value: number, origin = 0, round = Math.round): number {
  if (value === origin) return value;
  return Number((origin + roundTo(value - origin, magnitudeOf(value - origin) - 1, round)).toPrecision(14));
}

/**
 * A model's figures for the visible areas depend on the hidden counts too. At full precision they would be
 * equations to solve for those counts. Whole numbers are observations, and stay exact.
 */
function coarsen(layer: Layer): Layer {
  const coarse = (values: Values, origin?: number, round?: (value: number) => number): Values =>
    known(values).every(Number.isInteger)
      ? values
      : values.map((value) => (value === null ? null : twoDigits(value, origin, round)));
  const details = layer.details?.map(({ label, values }) => ({ label, values: coarse(values) }));
  if (layer.kind === 'categorical') return { ...layer, details };
  const neutral = layer.neutral === undefined ? undefined : twoDigits(layer.neutral);
  const origin = neutral === 1 ? 1 : 0;
  const { interval } = layer;
  return {
    ...layer,
    details,
    neutral,
    values: coarse(layer.values, origin),
    interval: interval && {
      label: interval.label,
      lower: coarse(interval.lower, origin, Math.floor),
      upper: coarse(interval.upper, origin, Math.ceil),
    },
  };
}

/** A total, ratio or p-value of a set of areas, less its visible members, gives the hidden ones. */
function protectOutline(outline: Outline, hidden: Set<string>): Outline {
  const { ids, figures } = outline;
  if (ids.some((id) => hidden.has(id))) {
    // To call a lone hidden area a cluster would say much of its count.
    return {
      ...outline,
      ids: ids.every((id) => hidden.has(id)) ? [] : ids,
      figures: undefined,
      suppressed: true,
    };
  }
  if (hidden.size === 0) return outline;
  const coarse = figures?.map(({ label, value }) => ({
    label,
    value: value === null || Number.isInteger(value) ? value : twoDigits(value),
  }));
  return { ...outline, figures: coarse };
}
