// The simulation of Dewi, Purhadi, Sutikno and Purnami: three correlated counts at the seats of East Java.
import type { FitRequest, FitResult, OptimizerName } from '../contract/fit.ts';
import { KantongError } from '../contract/notices.ts';
import type { Options } from '../contract/options.ts';
import { readAreas } from '../input/read-areas.ts';
import { drawGammaFactor, drawPoisson, randomStream } from '../numerics/random.ts';
import { dot, mean } from '../numerics/vectors.ts';
import { runFit } from '../regression/fit.ts';

export interface Seat {
  longitude: number;
  latitude: number;
}

export interface DewiRow {
  optimizer: OptimizerName;
  runs: number;
  /** Runs in which every area has a gradient near zero, or a flagged boundary. */
  successes: number;
  /** The rest are means over the successful runs; iterations are per area. */
  iterations: number;
  globalLogLik: number;
  localLogLik: number;
  globalMspe: number;
  localMspe: number;
}

const OPTIMIZERS: OptimizerName[] = ['newton', 'bfgs', 'nelder-mead'];

/** One data set. The paper's u is the absolute latitude and v the longitude. */
export function generateDewi(seats: Seat[], seed: number, run: number): Record<string, number>[] {
  const random = randomStream(seed, run);
  const meanU = mean(seats.map(({ latitude }) => Math.abs(latitude)));
  const meanV = mean(seats.map(({ longitude }) => longitude));
  return seats.map(({ longitude: v, latitude }, seat) => {
    const u = Math.abs(latitude);
    const [s, t] = [random(), random()];
    const x1 = ((s * u) / 1000) ** 2 + ((s * v) / 90) ** 2;
    const x2 = Math.sin(0.1) * x1 + Math.cos(0.1) * t;
    const [north, east] = [u - meanU, v - meanV];
    const coefficients = [
      [1, Math.abs(north * east), 26 * (0.13 - (north / 5) ** 2 - (east / 5) ** 2)],
      [2, -0.5, 1],
      [0.5, -0.5, -1],
    ];
    const factor = drawGammaFactor(random, 20 * (1e-11 * v ** 5) ** 2);
    const [y1, y2, y3] = coefficients.map((beta) =>
      drawPoisson(random, factor * Math.exp(dot(beta, [1, x1, x2]))),
    );
    return { id: seat + 1, u, v, x1, x2, y1, y2, y3 };
  });
}

function requestFor(data: Record<string, number>[], optimizer: OptimizerName): FitRequest {
  return {
    data,
    // The paper measures Euclidean distance on degrees.
    location: { x: 'v', y: 'u' },
    family: 'mnb',
    response: ['y1', 'y2', 'y3'],
    predictors: ['x1', 'x2'],
    optimizer,
    local: { kernel: 'bisquare', adaptive: false, bandwidth: 'cv' },
  };
}

function succeeded(result: FitResult | undefined): result is FitResult {
  return (
    !!result?.local &&
    [result.global.status, ...result.local.status].every((status) => status === 'ok' || status === 'boundary')
  );
}

/** Fits the same data sets with each optimiser. `table` is CSV text with `lon` and `lat` for each seat. */
export async function simulateDewi(
  table: string,
  {
    runs = 100,
    seed = 1,
    optimizers = OPTIMIZERS,
    signal,
    onProgress,
  }: Options & { runs?: number; seed?: number; optimizers?: OptimizerName[] } = {},
): Promise<DewiRow[]> {
  const { x, y } = (await readAreas({ data: table })).select([], { located: true }).places();
  const seats = Array.from(x, (longitude, seat) => ({ longitude, latitude: y[seat] }));
  const rows: DewiRow[] = [];
  for (const optimizer of optimizers) {
    const results: FitResult[] = [];
    for (let run = 0; run < runs; run++) {
      const result = await runFit(requestFor(generateDewi(seats, seed, run), optimizer), { signal }).catch(
        (error: unknown) => {
          if (error instanceof KantongError) return undefined;
          throw error;
        },
      );
      if (succeeded(result)) results.push(result);
      onProgress?.({ stage: 'local', done: rows.length * runs + run + 1, total: optimizers.length * runs });
    }
    const meanOf = (pick: (result: FitResult) => number | null | undefined): number =>
      mean(results.map((result) => pick(result) ?? NaN));
    rows.push({
      optimizer,
      runs,
      successes: results.length,
      iterations: meanOf(({ local }) => mean(local?.iterations ?? [])),
      globalLogLik: meanOf(({ global }) => global.logLik),
      localLogLik: meanOf(({ local }) => local?.logLik),
      globalMspe: meanOf(({ global }) => global.mspe),
      localMspe: meanOf(({ local }) => local?.mspe),
    });
  }
  return rows;
}
