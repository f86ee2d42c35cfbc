import { scanMethodSchema } from '../../shared/src/contract/scan.ts';
import { drawGammaFactor, drawPoisson, randomStream } from '../../shared/src/numerics/random.ts';
import { scanAreas } from '../../shared/src/scan/scan-areas.ts';
import { Context } from '../../shared/src/shards/context.ts';

/**
 * A small map with all that makes a search go wrong: tied distances, shared places, islands, tied rates,
 * empty areas, areas where everyone is a case, and counts from a handful to millions.
 */
export function awkwardMap(seed, count) {
  const random = randomStream(seed);
  const pick = (...choices) => choices[Math.floor(random() * choices.length)];
  const fill = (value) => Array.from({ length: count }, (_, area) => value(area));
  const side = Math.ceil(Math.sqrt(count)) + 1;
  const round = pick(Math.floor, Number);
  const [x, y] = [fill(() => round(random() * side)), fill(() => round(random() * side))];
  const [reach, density] = [pick(1.5, 2, 3), pick(0.5, 0.8, 1)];
  const adjacency = fill(() => []);
  for (let first = 0; first < count; first++) {
    for (let second = first + 1; second < count; second++) {
      if (Math.hypot(x[first] - x[second], y[first] - y[second]) > reach || random() > density) continue;
      adjacency[first].push(second);
      adjacency[second].push(first);
    }
  }
  const [scale, rate] = pick([4, 0.5], [100, 0.003], [100, 0.03], [100, 0.9], [1e4, 0.01], [1e7, 0.1]);
  const [unevenness, dispersion] = [pick(0, 0.3, 2), pick(0, 0.2, 2)];
  const population = fill(() => Math.ceil(scale * drawGammaFactor(random, unevenness)));
  const cases = population.map((people) =>
    Math.min(people, drawPoisson(random, people * rate * drawGammaFactor(random, dispersion))),
  );
  const expected = pick(undefined, population)?.map((people) => people * (0.5 + random()));
  return { x, y, adjacency, population, expected, cases };
}

export function areasOf({ x, y, adjacency }) {
  const ids = x.map((_, area) => String(area));
  const places = { geographic: false, x: Float64Array.from(x), y: Float64Array.from(y) };
  return { ids, names: ids, rows: ids.map(Number), places: () => places, adjacency: () => adjacency };
}

export function countsOf({ cases, expected, population }) {
  const typed = (values) => values && Float64Array.from(values);
  return { cases: typed(cases), expected: typed(expected), population: typed(population) };
}

export const scanMap = (map, method, context = new Context()) =>
  scanAreas(areasOf(map), countsOf(map), scanMethodSchema.parse(method), context);
