import type { SmoothResult } from '../contract/smooth.ts';
import { english, indonesian } from '../contract/text.ts';
import type { AreaColumn } from '../exports/area-table.ts';
import { columnsOf } from './columns.ts';
import { SPREAD_FIELDS } from './spread.ts';
import { both, tabulate, type SummaryTable } from './table.ts';
import { yesOrNo } from './words.ts';

const AREAS_LISTED = 10;

export function smoothColumns({ areas }: SmoothResult): AreaColumn[] {
  return columnsOf('', {
    raw_rate: areas.directRate,
    smoothed_rate: areas.rate,
    smoothed_rate_lower: areas.rateLower,
    smoothed_rate_upper: areas.rateUpper,
    prior_count: areas.fitted,
    smoothed_count: areas.estimate,
    smoothed_count_lower: areas.lower,
    smoothed_count_upper: areas.upper,
    mse: areas.mse,
    rrmse: areas.rrmse,
    own_weight: areas.weight,
    relative_risk: areas.relativeRisk,
    excess_probability: areas.excessProbability,
    model_excess_probability: areas.modelExcessProbability,
    reliable: areas.reliable,
    mse_adjusted: areas.mseAdjusted,
  });
}

/** The amount of exposure for which the overall rate is a number that people can read. */
export const readableBase = (rate: number): number => [1, 1e3, 1e5].find((base) => rate * base >= 0.5) ?? 1e6;

export function smoothTables(
  { names, areas, overallRate, settings }: SmoothResult,
  per = readableBase(overallRate),
): SummaryTable[] {
  const scaled = (rates: number[]): number[] => rates.map((rate) => rate * per);
  const overall = overallRate * per;
  const note =
    settings.exposure === undefined
      ? both(
          'There is no exposure, so these are counts.',
          'Tidak ada eksposur, sehingga angka ini adalah jumlah kasus.',
        )
      : {
          en: english`Rates are per ${per} of ${settings.exposure}. The overall rate is ${overall}.`,
          id: indonesian`Angka dinyatakan per ${per} ${settings.exposure}. Angka keseluruhannya ${overall}.`,
        };
  const [raw, smoothed] = [both('Raw', 'Kasar'), both('Smoothed', 'Dihaluskan')];
  const highest = [...names.keys()].sort((a, b) => areas.rate[b] - areas.rate[a]).slice(0, AREAS_LISTED);
  return [
    ...tabulate(
      { key: 'rates', title: both('Raw and smoothed rates', 'Angka kasar dan yang dihaluskan'), note },
      [
        { name: raw, values: scaled(areas.directRate) },
        { name: smoothed, values: scaled(areas.rate) },
        { name: both('Relative error (RRMSE)', 'Galat relatif (RRMSE)'), values: areas.rrmse },
      ],
      [[both('Figure', 'Ukuran'), 'text', ({ name }) => name], ...SPREAD_FIELDS],
    ),
    ...tabulate(
      {
        key: 'highest-rates',
        title: both('Highest smoothed rates', 'Angka tertinggi setelah dihaluskan'),
        note,
      },
      highest,
      [
        [both('Area', 'Wilayah'), 'text', (area) => names[area]],
        [both('Cases', 'Kasus'), 'number', (area) => areas.direct[area]],
        [raw, 'number', (area) => areas.directRate[area] * per],
        [smoothed, 'number', (area) => areas.rate[area] * per],
        [both('From', 'Dari'), 'number', (area) => areas.rateLower[area] * per],
        [both('To', 'Sampai'), 'number', (area) => areas.rateUpper[area] * per],
        [both('P(above overall)', 'P(di atas umum)'), 'share', (area) => areas.excessProbability[area]],
        [both('Reliable', 'Andal'), 'text', (area) => yesOrNo(areas.reliable[area])],
      ],
    ),
  ];
}
