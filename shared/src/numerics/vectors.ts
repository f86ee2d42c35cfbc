// Small vectors and square matrices stored by rows, of the size of a model's parameters.

export function dot(left: ArrayLike<number>, right: ArrayLike<number>): number {
  let total = 0;
  for (let index = 0; index < left.length; index++) total += left[index] * right[index];
  return total;
}

export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let index = 0; index < values.length; index++) total += values[index];
  return total;
}

export function largestMagnitude(values: Float64Array): number {
  let largest = 0;
  for (let index = 0; index < values.length; index++) largest = Math.max(largest, Math.abs(values[index]));
  return largest;
}

/** For a few entries, this loop is several times quicker than `TypedArray.set`. */
export function copy(source: Float64Array, target: Float64Array): void {
  for (let index = 0; index < source.length; index++) target[index] = source[index];
}

/** leftᵀ · matrix · right. */
export function bilinearForm(left: Float64Array, matrix: Float64Array, right: Float64Array): number {
  const size = left.length;
  let total = 0;
  for (let row = 0; row < size; row++) {
    for (let column = 0; column < size; column++)
      total += left[row] * matrix[row * size + column] * right[column];
  }
  return total;
}

export function mean(values: ArrayLike<number>): number {
  return sum(values) / values.length;
}

/** With n as the divisor. */
export function standardDeviation(values: Float64Array): number {
  const centre = mean(values);
  let squares = 0;
  for (let index = 0; index < values.length; index++) squares += (values[index] - centre) ** 2;
  return Math.sqrt(squares / values.length);
}

/** The form in which a figure leaves the engine: null where it does not exist. */
export function finiteOrNull(value: number): number | null {
  return Number.isFinite(value) ? value : null;
}
