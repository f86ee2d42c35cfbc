import type { Outcome } from '#engine/results';
import { partsOf } from '../results/parts.ts';
import { bandwidthChart } from './bandwidth.ts';
import { modelsChart, zerosChart } from './bars.ts';
import type { Chart } from './chart.ts';
import { moranChart, observedChart } from './scatters.ts';
import { shrinkageChart } from './shrinkage.ts';

/** Every chart that the result has the figures for. */
export function chartsOf(outcome: Outcome, names: Map<string, string>): Chart[] {
  const parts = partsOf(outcome);
  const nameOf = (id: string): string => names.get(id) ?? id;
  return [
    shrinkageChart(parts),
    observedChart(parts, nameOf),
    moranChart(parts, nameOf),
    bandwidthChart(parts),
    modelsChart(outcome),
    zerosChart(outcome),
  ].filter((chart) => chart !== undefined);
}
