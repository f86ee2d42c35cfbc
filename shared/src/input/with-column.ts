import type { Areas } from './areas.ts';

/** The same areas, with a column of numbers that was worked out and not read. */
export function withColumn(areas: Areas, name: string, values: Float64Array): Areas {
  return { ...areas, numbers: (column) => (column === name ? values : areas.numbers(column)) };
}
