import { operations } from '#engine/operations';
import { drawGammaFactor, drawPoisson, randomStream } from '../../shared/src/numerics/random.ts';
import { readData } from '../support/data.ts';
import { departures } from '../support/reference.ts';

export const dengueFit = {
  data: readData('east-java-dengue.csv'),
  id: 'id',
  family: 'negbin',
  response: 'cases',
  predictors: ['density', 'larva_free'],
};

export const sidsSmooth = {
  data: readData('nc-sids.csv'),
  id: 'id',
  family: 'negbin',
  response: 'deaths74',
  exposure: 'births74',
};

export const newYorkScan = {
  data: readData('ny-leukemia.csv'),
  id: 'id',
  neighbours: JSON.parse(readData('ny-leukemia.neighbours.json')),
  cases: 'cases',
  expected: 'expected',
};

/** Overdispersed counts on a jittered grid, with a slope that grows from west to east. */
export function simulatedTable(areas) {
  const random = randomStream(7, areas);
  const side = Math.ceil(Math.sqrt(areas));
  const rows = Array.from({ length: areas }, (_, area) => {
    const [x, y] = [(area % side) + random() / 2, Math.floor(area / side) + random() / 2];
    const [population, crowding] = [Math.round(500 + 4000 * random()), random()];
    const mean = 0.004 * population * Math.exp((crowding * x) / side);
    const cases = drawPoisson(random, mean * drawGammaFactor(random, 0.3));
    return [`A${area}`, x.toFixed(3), y.toFixed(3), population, crowding.toFixed(4), cases].join(',');
  });
  return ['id,x,y,population,crowding,cases', ...rows].join('\n');
}

export const localFit = (areas, bandwidth) => ({
  data: simulatedTable(areas),
  id: 'id',
  family: 'negbin',
  response: 'cases',
  exposure: 'population',
  predictors: ['crowding'],
  local: { bandwidth },
});

/**
 * Where an answer from workerd departs from the engine's in this process. Their versions of V8 round
 * Math.exp and Math.log differently in the last bit, so fractions are compared to nine digits.
 */
export async function departuresFromNode(answer, operation, request) {
  return departures(answer, JSON.parse(JSON.stringify(await operations[operation].run(request))), 1e-9);
}

/** The result of one plain request, which the Worker computes inline. */
export async function inline(server, operation, request) {
  const response = await server.post(`/api/v1/${operation}`, request);
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}
