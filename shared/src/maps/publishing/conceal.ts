import type { Layer, Outline, Values } from '../model.ts';
import { known, magnitudeOf, roundTo } from '../numbers.ts';
import { mapLists } from './per-area.ts';

/** Removes all of a layer's figures in the hidden areas. */
export function clear(layer: Layer, hidden: boolean[]): Layer {
  if (!hidden.includes(true)) return layer;
  const cleared = mapLists(
    layer,
    (values) => values.map((value, area) => (hidden[area] ? null : value)),
    (flags) => flags.map((flag, area) => flag && !hidden[area]),
  );
  const isFixedScale = cleared.kind === 'numeric' || cleared.ordered || cleared.relation === 'model';
  if (isFixedScale) return { ...cleared, suppressed: hidden };
  // Categories drawn from the data may be the hidden values themselves.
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
export function coarsen(layer: Layer): Layer {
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
export function protectOutline(outline: Outline, hidden: Set<string>): Outline {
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
