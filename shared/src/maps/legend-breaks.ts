import { classBreaks } from '../diagnostics/class-breaks.ts';
import type { NumericLayer } from './model.ts';
import { known, magnitudeOf, roundTo } from './numbers.ts';

/**
 * The edges of a layer's classes, from its lowest value to its highest, rounded for reading. Areas are
 * coloured by these rounded edges, so the legend is exact. The neutral value is always one of them, where
 * values lie on both sides of it.
 */
export function classEdges(layer: NumericLayer): number[] {
  const sorted = known(layer.values).sort((first, second) => first - second);
  if (sorted.length === 0) return [];
  const [lowest, highest] = [sorted[0], sorted[sorted.length - 1]];
  // Differences this small are rounding error, as where a local model is the global one.
  if (highest - lowest <= 1e-10 * Math.abs(highest)) return [lowest, lowest];
  const edges = [lowest, ...rawBreaks(layer, sorted), highest];
  const whole = sorted.every(Number.isInteger);
  const rounded = edges.map((edge, index) => {
    if (edge === layer.neutral) return edge;
    const widths = [edge - edges[index - 1], edges[index + 1] - edge].filter((width) => width > 0);
    const power = magnitudeOf(Math.min(highest - lowest, ...widths) / 4);
    const finest = whole ? Math.max(0, power) : power;
    if (index === 0) return roundTo(edge, whole ? 0 : finest, Math.floor);
    if (index === edges.length - 1) return roundTo(edge, whole ? 0 : finest, Math.ceil);
    if (layer.method === 'equal') return whole ? Math.ceil(edge) : roundTo(edge, finest - 1);
    return roundestBetween(sorted.findLast((value) => value < edge) ?? lowest, edge, finest);
  });
  const inner = [...new Set(rounded.slice(1, -1))].filter((edge) => edge > lowest && edge <= highest);
  // Rounding down must not carry the first class across the neutral value.
  const { neutral = Infinity } = layer;
  return [
    neutral <= lowest ? Math.max(neutral, rounded[0]) : rounded[0],
    ...inner,
    rounded[rounded.length - 1],
  ];
}

function rawBreaks({ neutral, method, classes = 5 }: NumericLayer, sorted: number[]): number[] {
  const split = neutral === undefined ? 0 : sorted.findIndex((value) => value >= neutral);
  if (neutral === undefined || split <= 0) return classBreaks(sorted, method, classes);
  const [low, high] = [sorted.slice(0, split), sorted.slice(split)];
  const share =
    method === 'quantile'
      ? low.length / sorted.length
      : (neutral - sorted[0]) / (sorted[sorted.length - 1] - sorted[0]);
  const below = Math.min(
    classes - 1,
    Math.max(classes >= 5 && low.length > 1 ? 2 : 1, Math.round(share * classes)),
  );
  // Equal intervals run from the neutral value itself, not from the value nearest to it.
  const anchor = method === 'equal' ? [neutral] : [];
  return [
    ...classBreaks([...low, ...anchor], method, below),
    neutral,
    ...classBreaks([...anchor, ...high], method, classes - below),
  ];
}

/** The roundest number above `below` and up to `upTo`; failing that, `upTo` to the finest power of ten. */
function roundestBetween(below: number, upTo: number, finest: number): number {
  for (let power = Math.max(finest, magnitudeOf(upTo - below) + 1); power >= finest; power--) {
    const candidate = roundTo(upTo, power, Math.floor);
    if (candidate > below) return candidate;
  }
  return roundTo(upTo, finest);
}
