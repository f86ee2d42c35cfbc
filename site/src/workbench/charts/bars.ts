import type { Text } from '#engine/notices';
import { modelLabel, type Outcome } from '#engine/results';
import * as Plot from '@observablehq/plot';
import { figure } from '../../i18n/figures.ts';
import { t } from '../../i18n/language.ts';
import { partsOf } from '../results/parts.ts';
import { COLOURS, plot, type Chart } from './chart.ts';
import { CHARTS } from './words.ts';

interface Bar {
  label: Text;
  value: number | null | undefined;
  isStressed?: boolean;
}

const ROW_HEIGHT = 42;

/** Each label stands above its bar, so that long names fit a narrow screen. */
function drawBars(given: Bar[], width: number): Element {
  const bars = given.flatMap(({ label, value, isStressed }) =>
    typeof value === 'number'
      ? { label: t(label), value, fill: isStressed ? COLOURS.stress : COLOURS.faint }
      : [],
  );
  const text = { y: 'label', textAnchor: 'start', fill: COLOURS.ink } as const;
  return plot({
    width,
    height: bars.length * ROW_HEIGHT + 14,
    marginTop: 14,
    marginLeft: 0,
    marginRight: 48,
    marginBottom: 0,
    x: { axis: null, domain: [0, Math.max(1, ...bars.map(({ value }) => value))] },
    y: { axis: null, domain: bars.map(({ label }) => label), paddingInner: 0.7, paddingOuter: 0.35 },
    marks: [
      Plot.barX(bars, { x: 'value', y: 'label', fill: 'fill', insetRight: -2 }),
      Plot.text(bars, { ...text, x: 0, dy: -16, text: 'label' }),
      Plot.text(bars, {
        ...text,
        x: 'value',
        dx: 7,
        text: ({ value }) => figure(Number(value.toFixed(1))),
        fontWeight: 600,
      }),
    ],
  });
}

function expectedZeros(outcome: Outcome): Bar[] {
  const { operation, result } = outcome;
  if (operation === 'study')
    return result.models.map((model) => ({
      label: modelLabel(model.family, model.scope === 'local'),
      value: model.expectedZeros,
    }));
  if (operation === 'fit')
    return [result.global, result.local].map((model) => ({
      label: modelLabel(result.settings.family, model !== result.global),
      value: model?.expectedZeros,
    }));
  const counts = partsOf(outcome).diagnostics?.counts;
  return (['poisson', 'negbin'] as const).map((family) => ({
    label: modelLabel(family, false),
    value: counts?.[family].expectedZeros,
  }));
}

export function zerosChart(outcome: Outcome): Chart | undefined {
  const { fit, diagnostics } = partsOf(outcome);
  const expected = expectedZeros(outcome).filter(({ value }) => typeof value === 'number');
  const observed = (fit ?? diagnostics)?.observed.filter((count) => count === 0).length;
  const bars = [{ label: CHARTS.observed, value: observed, isStressed: true }, ...expected];
  // With several responses the zeros are not those of their sum.
  if (
    fit?.settings.family === 'mnb' ||
    expected.length === 0 ||
    bars.every(({ value }) => (value ?? 0) < 0.5)
  )
    return undefined;
  return {
    key: 'zeros',
    title: CHARTS.zeros,
    notes: [CHARTS.zerosNote],
    draw: (width) => drawBars(bars, width),
  };
}

export function modelsChart({ operation, result }: Outcome): Chart | undefined {
  if (operation !== 'study' || result.models.length < 2) return undefined;
  const bars = result.models.map(({ family, scope, deltaAicc, chosen }) => ({
    label: modelLabel(family, scope === 'local'),
    value: deltaAicc,
    isStressed: chosen,
  }));
  return {
    key: 'models',
    title: CHARTS.models,
    notes: [CHARTS.modelsNote],
    draw: (width) => drawBars(bars, width),
  };
}
