import type { Notice } from '../../contract/notices.ts';
import { isPooled, mentionOf, type Layer, type MapModel, type Values } from '../model.ts';
import { clear, coarsen, protectOutline } from './conceal.ts';
import * as say from './messages.ts';
import {
  complementFor,
  declaredCounts,
  isCopy,
  isSmall,
  looksLikeCounts,
  seriesOf,
  smallAreas,
  smallRests,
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
  const { areas, suppressedCounts: earlier } = model;
  const { upTo = earlier?.to ?? 4, zeros = earlier?.from === 0, totalIsPublic = false } = options;
  if (upTo === 0) return { layers: model.layers, range: earlier, warnings: [] };
  if (upTo === 1 && !zeros) throw say.rangeOfOne();
  const range = { from: zeros ? 0 : 1, to: upTo };
  const counts = declaredCounts(model);
  const given = model.layers.map((layer) => distrust(layer, counts));
  const exposed = given.filter(
    ({ relation, outlines }) => relation !== 'independent' || outlines?.some(({ figures }) => figures),
  );

  // A map that was suppressed before has lost its counts, and needs none unless the range has grown.
  const isDone = earlier && earlier.from <= range.from && earlier.to >= range.to;
  const isUnchecked = exposed.length > 0 && counts.length === 0 && !isDone;
  if (isUnchecked && !model.counts) throw say.countsUnknown(exposed[0].id);

  const hidden = smallAreas(counts, areas.length, range);
  const complements: number[] = [];
  for (const list of totalIsPublic || exposed.some(tellsTotal) ? counts : []) {
    const area = complementFor(list, hidden, range);
    if (area === undefined) continue;
    hidden[area] = true;
    complements.push(area);
  }
  const layers = conceal({ ...model, layers: given }, counts, hidden, range);

  const isLost = (area: number): boolean => layers.some(({ suppressed }) => suppressed?.[area]);
  const lost = areas.filter((_, area) => isLost(area) && !complements.includes(area)).map(({ id }) => id);
  const extra = complements.filter(isLost).map((area) => areas[area]);
  const undeclared = layers.filter(({ relation, suppressed }) => !relation && suppressed).map(({ id }) => id);
  const warnings = [
    isUnchecked && say.noCounts(),
    lost.length > 0 && say.smallCountsSuppressed(lost, range.from, range.to),
    extra.length > 0 &&
      say.complementSuppressed(
        extra.map(({ id }) => id),
        extra.map(mentionOf),
      ),
    undeclared.length > 0 && say.relationUndeclared(undeclared),
  ];
  return { layers, range, warnings: warnings.filter((warning) => warning !== false) };
}

/** A layer that repeats the counts is not independent of them, whatever it declares. */
function distrust(layer: Layer, counts: Values[]): Layer {
  if (layer.relation !== 'independent') return layer;
  const repeatsCounts = seriesOf(layer).some((values) => counts.some((list) => isCopy(list, values)));
  return repeatsCounts ? { ...layer, relation: undefined } : layer;
}

/** Fitted and expected counts add up to the observed total, and a neutral rate may be the overall one. */
function tellsTotal(layer: Layer): boolean {
  return (
    isPooled(layer) ||
    (layer.kind === 'numeric' && layer.neutral !== undefined) ||
    layer.outlines !== undefined
  );
}

function conceal(
  { areas, layers }: MapModel,
  counts: Values[],
  hidden: boolean[],
  range: CountRange,
): Layer[] {
  // An undeclared layer may be a count of something else, or be worked out from another such layer.
  const suspects = layers
    .filter(({ relation }) => !relation)
    .flatMap(seriesOf)
    .filter(looksLikeCounts);

  // It may also be a part of the counts, such as the men's, or the whole of which they are a part.
  const rests = new Set([...smallRests(counts, suspects, range), ...smallRests(suspects, counts, range)]);
  const suspect = areas.map(
    (_, area) => rests.has(area) || suspects.some((list) => isSmall(list[area], range)),
  );
  // Where a count is not known it may be small.
  const unknown = areas.map((_, area) => counts.some((list) => list[area] === null));
  const hiddenIds = new Set(
    areas.filter((_, area) => hidden[area] || suspect[area] || unknown[area]).map(({ id }) => id),
  );
  return layers.map((layer) => {
    const { relation, values, suppressed } = layer;
    const isHidden = (area: number): boolean => {
      if (relation === 'independent') return false;
      if (hidden[area] || suppressed?.[area] || (!relation && suspect[area])) return true;
      return unknown[area] && relation !== 'count' && values[area] !== null;
    };
    const cleared = clear(
      layer,
      areas.map((_, area) => isHidden(area)),
    );
    const outlines = layer.outlines?.map((outline) => protectOutline(outline, hiddenIds));
    return { ...(isPooled(layer) && cleared.suppressed ? coarsen(cleared) : cleared), outlines };
  });
}
