// AssemblyScript. exp and log for two rows at a time, to within two units in the last place. A usize is
// the byte address of a vector of f64, and every `count` is even.

// Constants are read from memory: V8 rebuilds a vector literal at every use, which doubles a loop's time.
const CONSTANTS = memory.data<f64>([
  // ln 2 in two parts, the first with spare low bits so that whole multiples of it are exact.
  0.6931471803691238, 1.9082149292705877e-10,
  // 1/ln 2; then 1.5 × 2⁵², adding which rounds to a whole number and leaves it in the low bits.
  1.4426950408889634, 6755399441055744.0,
  // Outside these arguments, exp underflows or overflows.
  -700.0, 709.0,
  // 1, 2 and √½.
  1.0, 2.0, 0.7071067811865476,
  // The line that stands in for 1/x, and its floor.
  -0.5, 1.5, 0.0,
]);

/** 1/2! to 1/13!, for exp(r) = 1 + r + r²/2! + … with |r| ≤ ln 2 / 2. */
const EXP_SERIES = memory.data<f64>([
  1.0 / 2,
  1.0 / 6,
  1.0 / 24,
  1.0 / 120,
  1.0 / 720,
  1.0 / 5040,
  1.0 / 40320,
  1.0 / 362880,
  1.0 / 3628800,
  1.0 / 39916800,
  1.0 / 479001600,
  1.0 / 6227020800.0,
]);

/** 2/3 to 2/25, for ln((1 + s)/(1 − s)) = 2s + 2s³/3 + … with |s| < 0.172. */
const LOG_SERIES = memory.data<f64>([
  2.0 / 3,
  2.0 / 5,
  2.0 / 7,
  2.0 / 9,
  2.0 / 11,
  2.0 / 13,
  2.0 / 15,
  2.0 / 17,
  2.0 / 19,
  2.0 / 21,
  2.0 / 23,
  2.0 / 25,
]);

function constant(table: usize, index: usize): v128 {
  return v128.load64_splat(table + (index << 3));
}

function multiplyAdd(first: v128, second: v128, addend: v128): v128 {
  return f64x2.add(f64x2.mul(first, second), addend);
}

function cubic(table: usize, x: v128, square: v128): v128 {
  const low = multiplyAdd(constant(table, 1), x, constant(table, 0));
  return multiplyAdd(multiplyAdd(constant(table, 3), x, constant(table, 2)), square, low);
}

/** A polynomial of twelve coefficients by Estrin's scheme, whose products do not wait for each other. */
function polynomial(table: usize, x: v128): v128 {
  const square = f64x2.mul(x, x);
  const fourth = f64x2.mul(square, square);
  const high = multiplyAdd(
    inline.always(cubic(table + 64, x, square)),
    fourth,
    inline.always(cubic(table + 32, x, square)),
  );
  return multiplyAdd(high, fourth, inline.always(cubic(table, x, square)));
}

/** target = exp(source). Arguments below −700 give 0, since subnormal numbers slow every later product. */
export function exp(target: usize, source: usize, count: i32): void {
  const rounder = constant(CONSTANTS, 3);
  const lowest = constant(CONSTANTS, 4);
  const one = constant(CONSTANTS, 6);
  for (let at: usize = 0, end = usize(count) << 3; at < end; at += 16) {
    const argument = v128.load(source + at);
    const x = f64x2.pmin(f64x2.pmax(argument, lowest), constant(CONSTANTS, 5));
    const shifted = multiplyAdd(x, constant(CONSTANTS, 2), rounder);
    const power = f64x2.sub(shifted, rounder);
    const coarse = f64x2.sub(x, f64x2.mul(power, constant(CONSTANTS, 0)));
    const rest = f64x2.sub(coarse, f64x2.mul(power, constant(CONSTANTS, 1)));
    const tail = multiplyAdd(f64x2.mul(rest, rest), inline.always(polynomial(EXP_SERIES, rest)), rest);
    const scale = i64x2.add(i64x2.shl(shifted, 52), one);
    v128.store(target + at, v128.andnot(f64x2.mul(f64x2.add(one, tail), scale), f64x2.lt(argument, lowest)));
  }
}

/** target = ln(1 + source), for finite arguments from 0. */
export function log1p(target: usize, source: usize, count: i32): void {
  const rounder = constant(CONSTANTS, 3);
  const one = constant(CONSTANTS, 6);
  for (let at: usize = 0, end = usize(count) << 3; at < end; at += 16) {
    const x = v128.load(source + at);
    const sum = f64x2.add(one, x);
    // sum = 2^power × mantissa, with the mantissa between √½ and √2.
    const exponent = i64x2.shr_u(i64x2.sub(sum, constant(CONSTANTS, 8)), 52);
    const excess = f64x2.sub(i64x2.sub(sum, i64x2.shl(exponent, 52)), one);
    const power = f64x2.sub(i64x2.add(exponent, rounder), rounder);
    const ratio = f64x2.div(excess, f64x2.add(constant(CONSTANTS, 7), excess));
    const square = f64x2.mul(ratio, ratio);
    const series = f64x2.mul(square, inline.always(polynomial(LOG_SERIES, square)));
    // 2s = excess − s × excess, which keeps the leading term free of the division's rounding.
    const ofMantissa = multiplyAdd(ratio, f64x2.sub(series, excess), excess);
    // What rounding dropped from the sum, over the sum. It counts only near 1, where (3 − sum)/2 is as good.
    const nearInverse = f64x2.pmax(
      multiplyAdd(sum, constant(CONSTANTS, 9), constant(CONSTANTS, 10)),
      constant(CONSTANTS, 11),
    );
    const lostInSum = f64x2.mul(f64x2.sub(x, f64x2.sub(sum, one)), nearInverse);
    const small = multiplyAdd(power, constant(CONSTANTS, 1), lostInSum);
    v128.store(target + at, multiplyAdd(power, constant(CONSTANTS, 0), f64x2.add(ofMantissa, small)));
  }
}

/** For p = 1/(1 + exp(−logit)), writes p, 1 − p, −ln p and −ln(1 − p), each to full relative accuracy. */
export function logistic(
  chance: usize,
  complement: usize,
  surprise: usize,
  complementSurprise: usize,
  logits: usize,
  count: i32,
): void {
  const end = usize(count) << 3;
  const one = constant(CONSTANTS, 6);
  const zero = f64x2.splat(0);
  for (let at: usize = 0; at < end; at += 16)
    v128.store(chance + at, f64x2.neg(f64x2.abs(v128.load(logits + at))));
  exp(chance, chance, count);
  log1p(surprise, chance, count);
  for (let at: usize = 0; at < end; at += 16) {
    const logit = v128.load(logits + at);
    const odds = v128.load(chance + at);
    const leastSurprise = v128.load(surprise + at);
    const larger = f64x2.div(one, f64x2.add(one, odds));
    const smaller = f64x2.mul(odds, larger);
    const positive = f64x2.gt(logit, zero);
    v128.store(chance + at, v128.bitselect(larger, smaller, positive));
    v128.store(complement + at, v128.bitselect(smaller, larger, positive));
    v128.store(surprise + at, f64x2.sub(leastSurprise, v128.andnot(logit, positive)));
    v128.store(complementSurprise + at, f64x2.add(leastSurprise, v128.and(logit, positive)));
  }
}

/** The series of L′ and of L″, to x⁵; then the x below which they are used. */
const RATIO_SERIES = memory.data<f64>([
  -1.0 / 2,
  2.0 / 3,
  -3.0 / 4,
  4.0 / 5,
  -5.0 / 6,
  6.0 / 7,
  2.0 / 3,
  -3.0 / 2,
  12.0 / 5,
  -10.0 / 3,
  30.0 / 7,
  -21.0 / 4,
  0.002,
]);

function quintic(table: usize, x: v128): v128 {
  const square = f64x2.mul(x, x);
  const high = multiplyAdd(constant(table, 5), x, constant(table, 4));
  return multiplyAdd(high, f64x2.mul(square, square), inline.always(cubic(table, x, square)));
}

/**
 * For x ≥ 0 and L(x) = ln(1 + x)/x, writes ln(1 + x), 1/(1 + x), L, L′ and L″. Near 0 the closed forms
 * cancel, and series take their place. `shrink` holds x on entry.
 */
export function logRatio(
  logs: usize,
  shrink: usize,
  ratio: usize,
  slope: usize,
  curvature: usize,
  count: i32,
): void {
  log1p(logs, shrink, count);
  const one = constant(CONSTANTS, 6);
  for (let at: usize = 0, end = usize(count) << 3; at < end; at += 16) {
    const x = v128.load(shrink + at);
    const ofSum = f64x2.div(one, f64x2.add(one, x));
    const inverse = f64x2.div(one, x);
    let value = f64x2.mul(v128.load(logs + at), inverse);
    let first = f64x2.mul(f64x2.sub(ofSum, value), inverse);
    let second = f64x2.neg(f64x2.mul(multiplyAdd(ofSum, ofSum, f64x2.add(first, first)), inverse));
    const isSmall = f64x2.le(x, constant(RATIO_SERIES, 12));
    if (v128.any_true(isSmall)) {
      const series = inline.always(quintic(RATIO_SERIES, x));
      // L′ = (1/(1 + x) − L)/x, solved for L.
      value = v128.bitselect(f64x2.sub(ofSum, f64x2.mul(x, series)), value, isSmall);
      first = v128.bitselect(series, first, isSmall);
      second = v128.bitselect(inline.always(quintic(RATIO_SERIES + 48, x)), second, isSmall);
    }
    v128.store(shrink + at, ofSum);
    v128.store(ratio + at, value);
    v128.store(slope + at, first);
    v128.store(curvature + at, second);
  }
}
