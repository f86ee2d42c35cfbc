import { both, type Field } from './table.ts';
import { HEADINGS } from './words.ts';

type Figures = readonly (number | null)[];

/** The quantile of the figures that exist, interpolated as R's default is. */
function quantile(figures: Figures, share: number): number | null {
  const sorted = Float64Array.from(figures.filter((value) => value !== null)).sort();
  if (sorted.length === 0) return null;
  const position = share * (sorted.length - 1);
  const below = sorted[Math.floor(position)];
  return below + (position % 1) * (sorted[Math.ceil(position)] - below);
}

const QUANTILES = [
  [HEADINGS.minimum, 0],
  [both('Q1', 'K1'), 0.25],
  [HEADINGS.median, 0.5],
  [both('Q3', 'K3'), 0.75],
  [HEADINGS.maximum, 1],
] as const;

/** The five columns that sum up a figure which each area has. */
export const SPREAD_FIELDS = QUANTILES.map(([heading, share]): Field<{ values: Figures }> => [
  heading,
  'number',
  ({ values }) => quantile(values, share),
]);
