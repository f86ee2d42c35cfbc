import * as Plot from '@observablehq/plot';
import { figure } from '../../i18n/figures.ts';
import { t } from '../../i18n/language.ts';
import type { Parts } from '../results/parts.ts';
import { axis, COLOURS, plot, pointing, sample, type Chart, type Point } from './chart.ts';
import { CHARTS } from './words.ts';

type Figures = (number | null)[];

function pointsOf(
  ids: string[],
  xs: Figures,
  ys: Figures,
  describe: (point: Omit<Point, 'tip'>) => string,
): Point[] {
  return ids.flatMap((id, area) => {
    const [x, y] = [xs[area], ys[area]];
    return x === null || y === null ? [] : { id, x, y, tip: describe({ id, x, y }) };
  });
}

/** To a whole number of one significant digit. */
function roundDown(value: number): number {
  const unit = 10 ** Math.max(0, Math.floor(Math.log10(value)));
  return Math.floor(value / unit) * unit;
}

const dots = (points: Point[]): Plot.Markish =>
  Plot.dot(points, {
    x: 'x',
    y: 'y',
    r: points.length > 150 ? 2.2 : 3,
    fill: COLOURS.data,
    fillOpacity: 0.6,
  });

export function observedChart(
  { ids, fit, model, scan }: Parts,
  nameOf: (id: string) => string,
): Chart | undefined {
  const [observed, predicted] = fit && model ? [fit.observed, model.fitted] : [scan?.cases, scan?.expected];
  if (!observed || !predicted || model?.category) return undefined;
  const label = model ? CHARTS.fitted : CHARTS.expected;
  const points = pointsOf(ids, predicted, observed, ({ id, x, y }) =>
    [nameOf(id), `${t(CHARTS.observed)} ${figure(y)}`, `${t(label)} ${figure(x)}`].join('\n'),
  );
  const { shown, notes } = sample(points);
  const values = shown.flatMap(({ x, y }) => [x, y]).sort((a, b) => a - b);
  const domain = [Math.min(0, values[0]), values[values.length - 1]];
  // A few large counts would otherwise squeeze the rest into a corner.
  const isSkewed = domain[0] === 0 && domain[1] > 8 * Math.max(1, values[values.length >> 1]);
  const roots = [0.04, 0.2, 0.5, 1].map((share) => roundDown(domain[1] * share));
  const scale: Plot.ScaleOptions = isSkewed
    ? {
        domain,
        type: 'sqrt',
        nice: false,
        ticks: [...new Set([0, ...roots])],
      }
    : { domain };
  return {
    key: 'observed',
    title: model ? CHARTS.againstFitted : CHARTS.againstExpected,
    notes: [CHARTS.againstNote, ...(isSkewed ? [CHARTS.rootScale] : []), ...notes],
    draw: (width, selected) =>
      plot({
        width,
        x: axis(label, scale),
        y: axis(CHARTS.observed, { ...scale, grid: true }),
        marks: [
          Plot.line(
            domain.map((end) => [end, end]),
            { stroke: COLOURS.ink, strokeWidth: 1 },
          ),
          dots(shown),
          pointing(points, selected),
        ],
      }),
  };
}

export function moranChart({ ids, diagnostics }: Parts, nameOf: (id: string) => string): Chart | undefined {
  const moran = diagnostics?.rateMoran ?? diagnostics?.moran;
  if (!moran) return undefined;
  const points = pointsOf(ids, moran.scatter.values, moran.scatter.lags, ({ id }) => nameOf(id));
  const { shown, notes } = sample(points);
  const ends = [Math.min(...shown.map(({ x }) => x)), Math.max(...shown.map(({ x }) => x))];
  return {
    key: 'moran',
    title: CHARTS.moran,
    notes: [CHARTS.moranNote(moran.statistic), ...notes],
    draw: (width, selected) =>
      plot({
        width,
        x: axis(CHARTS.ownValue),
        y: axis(CHARTS.neighbours, { grid: true }),
        marks: [
          Plot.ruleX([0], { stroke: COLOURS.faint }),
          Plot.ruleY([0], { stroke: COLOURS.faint }),
          dots(shown),
          Plot.line(
            ends.map((end) => [end, end * moran.statistic]),
            { stroke: COLOURS.ink, strokeWidth: 1.5 },
          ),
          pointing(points, selected),
        ],
      }),
  };
}
