import * as Plot from '@observablehq/plot';
import { figure } from '../../i18n/figures.ts';
import { t } from '../../i18n/language.ts';
import type { Parts } from '../results/parts.ts';
import { axis, COLOURS, plot, pointing, sample, type Chart } from './chart.ts';
import { CHARTS } from './words.ts';

export function shrinkageChart({ smoothing, per }: Parts): Chart | undefined {
  if (!smoothing) return undefined;
  const { ids, names, areas, overallRate, settings } = smoothing;
  const points = [...ids.keys()]
    .sort((first, second) => areas.rate[first] - areas.rate[second])
    .map((area, rank) => {
      const lists = [areas.directRate, areas.rate, areas.rateLower, areas.rateUpper];
      const [raw, y, lower, upper] = lists.map((rates) => rates[area] * per);
      const tip = [names[area], `${t(CHARTS.raw)} ${figure(raw)}`, `${t(CHARTS.smoothed)} ${figure(y)}`].join(
        '\n',
      );
      return { id: ids[area], x: rank + 1, y, raw, lower, upper, tip };
    });
  const { shown, notes } = sample(points);
  return {
    key: 'shrinkage',
    title: CHARTS.shrinkage,
    notes: [CHARTS.shrinkageNote(100 * (1 - settings.level)), ...notes],
    isWide: true,
    draw(width, selected) {
      const room = width / shown.length;
      const radius = Math.max(1.3, Math.min(3.5, room / 3));
      return plot({
        width,
        x: axis(CHARTS.ranked, { ticks: [], nice: false, inset: 8, labelOffset: 20 }),
        y: axis(settings.exposure === undefined ? CHARTS.count : CHARTS.rate(per), { grid: true }),
        marginBottom: 24,
        marks: [
          Plot.ruleX(shown, {
            x: 'x',
            y1: 'lower',
            y2: 'upper',
            stroke: '#c4d8ec',
            strokeWidth: Math.min(3, room * 0.7),
          }),
          Plot.ruleY([overallRate * per], { stroke: COLOURS.ink, strokeDasharray: '3 3' }),
          Plot.dot(shown, { x: 'x', y: 'raw', r: radius, stroke: COLOURS.soft, strokeWidth: 0.8 }),
          Plot.dot(shown, { x: 'x', y: 'y', r: radius, fill: COLOURS.data }),
          pointing(points, selected),
        ],
      });
    },
  };
}
