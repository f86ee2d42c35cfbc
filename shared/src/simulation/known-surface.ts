// Maps with a known coefficient surface, for every family.
import { randomNormal } from 'd3-random';
import type { FamilyName, FitRequest } from '../contract/fit.ts';
import { families } from '../families/index.ts';
import { randomStream } from '../numerics/random.ts';

export interface SurfaceOptions {
  family: FamilyName;
  size: number;
  /** How far the slope of `varying` swings either side of its mean, from west to east. 0 for no variation. */
  swing: number;
  seed: number;
  run?: number;
}

export interface KnownSurface {
  request: FitRequest & { data: Record<string, number | string>[] };
  /** The true slope of each predictor at each area, in every mean equation. */
  slopes: Record<'varying' | 'steady', number[]>;
}

const MEAN_SLOPE = 0.4;
const STEADY_SLOPE = -0.3;
const DISPERSION = 0.3;
const ZERO_LOGIT = -0.8;

/** A family's linear predictors, given the slopes' part of them and the logarithm of the exposure. */
function predictorsOf(family: FamilyName, effect: number, offset: number): number[] {
  const logMean = offset + effect;
  return {
    poisson: [logMean],
    negbin: [logMean, DISPERSION],
    zip: [logMean, ZERO_LOGIT],
    zinb: [logMean, DISPERSION, ZERO_LOGIT],
    mnb: [logMean, logMean - 0.5, DISPERSION],
    ordinal: [-0.7, 0.7, effect],
    binomial: [effect],
    gaussian: [effect, 0],
  }[family];
}

function modelOf(family: FamilyName): Omit<FitRequest, 'data' | 'family'> {
  if (family === 'mnb') return { response: ['outcome', 'second'], exposure: 'expected' };
  if (family === 'zip' || family === 'zinb')
    return { response: 'outcome', exposure: 'expected', zeroPredictors: [] };
  return family === 'poisson' || family === 'negbin'
    ? { response: 'outcome', exposure: 'expected' }
    : { response: 'outcome' };
}

/** Areas scattered over a square, with two standard normal predictors and 5 to 20 expected cases. */
export function generateSurface({ family, size, swing, seed, run = 0 }: SurfaceOptions): KnownSurface {
  const random = randomStream(seed, run);
  const normal = randomNormal.source(random)();
  const slopes: KnownSurface['slopes'] = { varying: [], steady: [] };
  const data = Array.from({ length: size }, (_, area) => {
    const [x, y, expected, varying, steady] = [
      1000 * random(),
      1000 * random(),
      5 + 15 * random(),
      normal(),
      normal(),
    ];
    const slope = MEAN_SLOPE - swing * Math.cos((Math.PI * x) / 1000);
    slopes.varying.push(slope);
    slopes.steady.push(STEADY_SLOPE);
    const predictors = predictorsOf(family, slope * varying + STEADY_SLOPE * steady, Math.log(expected));
    const [outcome, second = 0] = families[family].draw(predictors, [1, 0], random);
    return { id: `area-${area}`, x, y, expected, varying, steady, outcome, second };
  });
  const request = {
    data,
    id: 'id',
    location: { x: 'x', y: 'y' },
    family,
    predictors: ['varying', 'steady'],
    ...modelOf(family),
  };
  return { request, slopes };
}
