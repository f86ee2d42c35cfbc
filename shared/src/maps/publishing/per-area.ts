import type { Layer, Values } from '../model.ts';

/**
 * A copy of a layer with each of its per-area lists changed. Fields are copied by name, so that nothing
 * unknown to suppression can ride along into a published map.
 */
export function mapLists(
  layer: Layer,
  numbers: (values: Values) => Values,
  flags: (areas: boolean[]) => boolean[],
): Layer {
  const { id, label, description, group, relation, muted, details, outlines, suppressed } = layer;
  const common = {
    id,
    label,
    description,
    group,
    relation,
    values: numbers(layer.values),
    details: details?.map((detail) => ({ label: detail.label, values: numbers(detail.values) })),
    muted: muted && { label: muted.label, areas: flags(muted.areas) },
    suppressed: suppressed && flags(suppressed),
    outlines,
  };
  if (layer.kind === 'categorical') {
    return { kind: layer.kind, ...common, categories: layer.categories, ordered: layer.ordered };
  }
  const { kind, neutral, method, classes, palette, interval } = layer;
  return {
    kind,
    ...common,
    neutral,
    method,
    classes,
    palette,
    interval: interval && {
      label: interval.label,
      lower: numbers(interval.lower),
      upper: numbers(interval.upper),
    },
  };
}
