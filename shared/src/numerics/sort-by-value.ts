import { largestMagnitude } from './vectors.ts';

/**
 * Writes the positions of some values from 0 upwards, in rising order of value, and the values in that
 * order. Dealing them into buckets first leaves an insertion sort little to do, which for a few hundred
 * distances is several times quicker than `sort` with a comparison function.
 */
export function sortByValue(values: Float64Array, positions: Int32Array, sorted: Float64Array): void {
  const size = values.length;
  const bucketsPerUnit = (size - 1) / (largestMagnitude(values) || 1);
  const ends = new Array<number>(size + 1).fill(0);
  for (let index = 0; index < size; index++) ends[((values[index] * bucketsPerUnit) | 0) + 1]++;
  for (let bucket = 1; bucket < size; bucket++) ends[bucket] += ends[bucket - 1];
  for (let index = 0; index < size; index++) positions[ends[(values[index] * bucketsPerUnit) | 0]++] = index;
  for (let next = 0; next < size; next++) {
    const position = positions[next];
    let slot = next;
    for (; slot > 0 && sorted[slot - 1] > values[position]; slot--) {
      sorted[slot] = sorted[slot - 1];
      positions[slot] = positions[slot - 1];
    }
    sorted[slot] = values[position];
    positions[slot] = position;
  }
}
