import type { SmoothResult } from '../../contract/smooth.ts';
import type { NumericLayer, Values } from '../model.ts';
import { GROUPS, intervalAt, LABELS, READINGS, smoothed } from './messages.ts';
import type { RateScale } from './rates.ts';
import { spreadOver, type Sheet } from './sheet.ts';

export function smoothLayers(
  { ids, areas, settings }: SmoothResult,
  scale: RateScale,
  sheet: Sheet,
): NumericLayer[] {
  const spread = spreadOver(sheet, ids);
  const times = (factor: number, list: number[]): Values => spread(list.map((value) => value * factor));
  const { per, label, neutral } = scale;
  const common = { kind: 'numeric', group: GROUPS.rates, relation: 'model' } as const;
  const cases = { label: LABELS.cases, values: spread(areas.direct) };
  const error = { label: LABELS.relativeError, values: times(100, areas.rrmse) };
  return [
    {
      ...common,
      id: 'smoothed',
      label: smoothed(label),
      description: READINGS.smoothed,
      neutral,
      values: times(per, areas.rate),
      interval: {
        label: intervalAt(settings.level),
        lower: times(per, areas.rateLower),
        upper: times(per, areas.rateUpper),
      },
      details: settings.exposure
        ? [{ label: LABELS.unsmoothed, values: times(per, areas.directRate) }, cases, error]
        : [cases, error],
    },
    {
      ...common,
      id: 'excess-probability',
      label: LABELS.excessProbability,
      neutral: 0.5,
      values: spread(areas.excessProbability),
    },
    { ...common, id: 'relative-error', ...error, description: READINGS.relativeError, palette: 'cool' },
  ];
}
