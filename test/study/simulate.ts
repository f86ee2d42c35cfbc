import { randomNormal } from 'd3-random';
import { drawGammaFactor, drawPoisson, randomStream } from '../../shared/src/numerics/random.ts';

/**
 * A square map of counts with a known truth. `poverty` has the given slope, `noise` has none, and `slope`,
 * `zeroChance` and `risk` may be functions of the area.
 */
export function simulateMap({
  side = 12,
  seed = 1,
  rate = 0.001,
  slope = 0.3,
  dispersion = 0,
  zeroChance = 0,
  risk = 1,
} = {}) {
  const random = randomStream(seed, 77);
  const normal = randomNormal.source(random)();
  return Array.from({ length: side * side }, (_, index) => {
    const [column, row] = [index % side, Math.floor(index / side)];
    const area = {
      id: `a${index}`,
      column,
      row,
      x: column + 0.3 * random(),
      y: row + 0.3 * random(),
      poverty: normal(),
      noise: normal(),
      population: Math.round(5000 + 15_000 * random()),
    };
    const at = (value) => (typeof value === 'function' ? value(area) : value);
    const mean = area.population * rate * at(risk) * Math.exp(at(slope) * area.poverty);
    const truth = random() < at(zeroChance) ? 0 : mean * drawGammaFactor(random, dispersion);
    return { ...area, truth, cases: drawPoisson(random, truth) };
  });
}

export const columns = { response: 'cases', exposure: 'population', predictors: ['poverty', 'noise'] };

/** A block of six areas. */
export const plantedPocket = ({ column, row }) => column >= 3 && column < 6 && row >= 3 && row < 5;
