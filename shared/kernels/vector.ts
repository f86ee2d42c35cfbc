// AssemblyScript. A usize is the byte address of a vector of f64, and every `count` is even, since each
// instruction handles two rows. A matrix is its columns, `stride` bytes apart.

/** Σ left·right. */
export function dot(left: usize, right: usize, count: i32): f64 {
  let sum = f64x2.splat(0);
  for (let at: usize = 0, end = usize(count) << 3; at < end; at += 16) {
    sum = f64x2.add(sum, f64x2.mul(v128.load(left + at), v128.load(right + at)));
  }
  return total(sum);
}

/** target = offset + columns · coefficients. */
export function linearPredictor(
  target: usize,
  offset: usize,
  columns: usize,
  columnCount: i32,
  stride: usize,
  coefficients: usize,
  count: i32,
): void {
  const end = usize(count) << 3;
  let source = offset;
  // Three columns to a pass; past the last column, that one is read again with a coefficient of zero.
  for (let column = 0; column < columnCount || source !== target; column += 3) {
    const first = columnAt(columns, column, columnCount, stride);
    const second = columnAt(columns, column + 1, columnCount, stride);
    const third = columnAt(columns, column + 2, columnCount, stride);
    const firstFactor = coefficientAt(coefficients, column, columnCount);
    const secondFactor = coefficientAt(coefficients, column + 1, columnCount);
    const thirdFactor = coefficientAt(coefficients, column + 2, columnCount);
    for (let at: usize = 0; at < end; at += 16) {
      let sum = f64x2.add(v128.load(source + at), f64x2.mul(firstFactor, v128.load(first + at)));
      sum = f64x2.add(sum, f64x2.mul(secondFactor, v128.load(second + at)));
      v128.store(target + at, f64x2.add(sum, f64x2.mul(thirdFactor, v128.load(third + at))));
    }
    source = target;
  }
}

/**
 * target = leftᵀ · diag(weights · values) · right, written by rows that lie `targetWidth` entries apart.
 * Where left and right are the same matrix, half of the sums are taken and mirrored.
 */
export function crossProduct(
  target: usize,
  targetWidth: i32,
  weights: usize,
  values: usize,
  left: usize,
  leftCount: i32,
  right: usize,
  rightCount: i32,
  stride: usize,
  count: i32,
): void {
  const end = usize(count) << 3;
  const symmetric = left === right && leftCount === rightCount;
  for (let row = 0; row < leftCount; row++) {
    const own = left + usize(row) * stride;
    const width = symmetric ? row + 1 : rightCount;
    for (let column = 0; column < width; column += 3) {
      const first = right + usize(column) * stride;
      const at = target + (usize(row * targetWidth + column) << 3);
      // The count is a constant in each branch, so that the compiler drops the sums that are not needed.
      if (width - column === 1) inline.always(sumProducts(at, weights, values, own, first, stride, end, 1));
      else if (width - column === 2)
        inline.always(sumProducts(at, weights, values, own, first, stride, end, 2));
      else inline.always(sumProducts(at, weights, values, own, first, stride, end, 3));
    }
    for (let column = 0; symmetric && column < row; column++) {
      store<f64>(
        target + (usize(column * targetWidth + row) << 3),
        load<f64>(target + (usize(row * targetWidth + column) << 3)),
      );
    }
  }
}

/** Σ weights·values·own·column for up to three columns at once, so that no addition waits for another's. */
function sumProducts(
  target: usize,
  weights: usize,
  values: usize,
  own: usize,
  first: usize,
  stride: usize,
  end: usize,
  columnCount: i32,
): void {
  const second = first + stride;
  const third = second + stride;
  let firstSum = f64x2.splat(0);
  let secondSum = firstSum;
  let thirdSum = firstSum;
  for (let at: usize = 0; at < end; at += 16) {
    const factor = f64x2.mul(f64x2.mul(v128.load(weights + at), v128.load(values + at)), v128.load(own + at));
    firstSum = f64x2.add(firstSum, f64x2.mul(factor, v128.load(first + at)));
    if (columnCount > 1) secondSum = f64x2.add(secondSum, f64x2.mul(factor, v128.load(second + at)));
    if (columnCount > 2) thirdSum = f64x2.add(thirdSum, f64x2.mul(factor, v128.load(third + at)));
  }
  store<f64>(target, total(firstSum));
  if (columnCount > 1) store<f64>(target + 8, total(secondSum));
  if (columnCount > 2) store<f64>(target + 16, total(thirdSum));
}

/** target = source[rows], where `rows` holds i32 row numbers. */
export function gather(target: usize, source: usize, rows: usize, count: i32): void {
  for (let at: usize = 0, end = usize(count) << 2; at < end; at += 8) {
    const first = v128.load64_zero(source + (usize(load<i32>(rows + at)) << 3));
    v128.store(
      target + (at << 1),
      v128.load64_lane(source + (usize(load<i32>(rows + at, 4)) << 3), first, 1),
    );
  }
}

function total(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

function columnAt(columns: usize, column: i32, columnCount: i32, stride: usize): usize {
  return columns + usize(column < columnCount ? column : columnCount - 1) * stride;
}

function coefficientAt(coefficients: usize, column: i32, columnCount: i32): v128 {
  return f64x2.splat(column < columnCount ? load<f64>(coefficients + (usize(column) << 3)) : 0);
}
