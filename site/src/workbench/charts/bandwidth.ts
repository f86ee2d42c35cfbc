import * as Plot from '@observablehq/plot';
import type { Parts } from '../results/parts.ts';
import { axis, COLOURS, plot, type Chart } from './chart.ts';
import { CHARTS } from './words.ts';

export function bandwidthChart({ fit }: Parts): Chart | undefined {
  const { search, bandwidth, adaptive } = fit?.local ?? {};
  if (!search || bandwidth === undefined) return undefined;
  const curve = search.curve.filter(({ score }) => score !== null).sort((a, b) => a.bandwidth - b.bandwidth);
  const scores = curve.map(({ score }) => score ?? 0).sort((a, b) => a - b);
  // The narrowest bandwidths can score so badly that they would flatten the part that matters.
  const [narrowest, widest] = search.range;
  const beyond = curve.filter((point) => point.bandwidth >= narrowest + 0.15 * (widest - narrowest));
  const ceiling = scores[0] + 2 * Math.max(1, ...beyond.map(({ score }) => (score ?? 0) - scores[0]));
  const domain = [scores[0], Math.min(scores[scores.length - 1], ceiling)];
  const position = { x: 'bandwidth', y: 'score' };
  return {
    key: 'bandwidth',
    title: CHARTS.bandwidth,
    notes: [CHARTS.bandwidthNote(bandwidth)],
    draw: (width) =>
      plot({
        width,
        marginLeft: 52,
        x: axis(adaptive ? CHARTS.bandwidthInAreas : CHARTS.bandwidthAsDistance, { ticks: 4 }),
        y: axis(search.criterion === 'cv' ? 'CV' : 'AICc', { domain, grid: true, insetBottom: 6 }),
        marks: [
          Plot.line(curve, { ...position, stroke: COLOURS.data, strokeWidth: 2, clip: true }),
          Plot.dot(
            curve.filter((point) => point.bandwidth === bandwidth),
            { ...position, r: 4.5, fill: COLOURS.stress, stroke: '#fff' },
          ),
        ],
      }),
  };
}
