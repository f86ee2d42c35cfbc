// Each SIMD kernel against the plain JavaScript loop that it replaces, on a window of the usual size.
import { median } from 'simple-statistics';
import { Arena } from '../../shared/src/numerics/arena.ts';
import { printTable, times } from './measure.ts';

const ROWS = 200;
const COLUMNS = 5;
const STRIDE = 8 * ROWS;
const CALLS = 20_000;

const arena = new Arena(2 ** 20);
const { kernels } = arena;

function vectorOf(length, phase) {
  const vector = arena.vector(length);
  for (let index = 0; index < length; index++) vector[index] = 1 + Math.sin(index + phase);
  return vector;
}

const [weights, values, design, coefficients] = [ROWS, ROWS, ROWS * COLUMNS, COLUMNS].map(vectorOf);
const target = arena.vector(ROWS);
const [to, weightsAt, valuesAt, designAt, coefficientsAt] = [
  target,
  weights,
  values,
  design,
  coefficients,
].map(({ byteOffset }) => byteOffset);
const weighted = new Float64Array(ROWS);

const PAIRS = {
  exp: [
    () => kernels.exp(to, valuesAt, ROWS),
    () => {
      for (let row = 0; row < ROWS; row++) target[row] = Math.exp(values[row]);
    },
  ],
  log1p: [
    () => kernels.log1p(to, valuesAt, ROWS),
    () => {
      for (let row = 0; row < ROWS; row++) target[row] = Math.log1p(values[row]);
    },
  ],
  'Linear predictor': [
    () => kernels.linearPredictor(to, valuesAt, designAt, COLUMNS, STRIDE, coefficientsAt, ROWS),
    () => {
      for (let row = 0; row < ROWS; row++) {
        let sum = values[row];
        for (let column = 0; column < COLUMNS; column++)
          sum += design[column * ROWS + row] * coefficients[column];
        target[row] = sum;
      }
    },
  ],
  'Weighted cross-product': [
    () =>
      kernels.crossProduct(
        to,
        COLUMNS,
        weightsAt,
        valuesAt,
        designAt,
        COLUMNS,
        designAt,
        COLUMNS,
        STRIDE,
        ROWS,
      ),
    () => {
      for (let left = 0; left < COLUMNS; left++) {
        for (let row = 0; row < ROWS; row++)
          weighted[row] = weights[row] * values[row] * design[left * ROWS + row];
        for (let right = 0; right <= left; right++) {
          let sum = 0;
          for (let row = 0; row < ROWS; row++) sum += weighted[row] * design[right * ROWS + row];
          target[left * COLUMNS + right] = target[right * COLUMNS + left] = sum;
        }
      }
    },
  ],
};

function measure(call) {
  target.fill(0);
  const rounds = Array.from({ length: 5 }, () => {
    const start = process.cpuUsage();
    for (let count = 0; count < CALLS; count++) call();
    const { user, system } = process.cpuUsage(start);
    return (1000 * (user + system)) / CALLS;
  });
  return { nanoseconds: median(rounds), answer: [...target] };
}

export function compareKernels() {
  const rows = Object.entries(PAIRS).map(([name, pair]) => {
    const [simd, scalar] = pair.map(measure);
    const agrees = simd.answer.every(
      (value, row) => Math.abs(value - scalar.answer[row]) <= 1e-12 * Math.abs(value),
    );
    if (!agrees) process.exitCode = 1;
    return {
      [`Kernel, ${ROWS} rows × ${COLUMNS} columns`]: name,
      SIMD: `${Math.round(simd.nanoseconds)} ns`,
      Scalar: `${Math.round(scalar.nanoseconds)} ns`,
      Gain: times(scalar.nanoseconds / simd.nanoseconds),
      Answers: agrees ? 'agree' : 'DIFFER',
    };
  });
  printTable(rows);
}
