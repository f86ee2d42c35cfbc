import type { Moran } from '../contract/diagnose.ts';
import { normalTwoSidedP } from '../numerics/distributions.ts';
import { shuffle, randomStream } from '../numerics/random.ts';
import { dot, mean, sum } from '../numerics/vectors.ts';
import type { Context } from '../shards/context.ts';
import type { Task } from '../shards/shard.ts';
import { standardScores } from './describe.ts';

/** Adjacency packed for speed: area i's neighbours are `targets[starts[i]]` up to `starts[i + 1]`. */
interface Links {
  starts: Int32Array;
  targets: Int32Array;
}

interface PermutationPlan {
  links: Links;
  /** The standard scores of each variable. One shuffle serves them all. */
  variables: Float64Array[];
  seed: number;
}

/** The variance under randomisation divides by n − 3. */
export const LEAST_LINKED_AREAS = 4;
/** Sets these random streams apart from others of the same seed. */
const STREAM = 0x3024;
const WORK = { shuffle: 0.03, link: 0.002 };
/** Statistics closer than this are tied, and differ only by the order of summation. */
const TIE = 1e-12;

function packLinks(adjacency: number[][], linked: number[]): Links {
  const positions = new Int32Array(adjacency.length);
  const starts = new Int32Array(linked.length + 1);
  linked.forEach((area, position) => {
    positions[area] = position;
    starts[position + 1] = starts[position] + adjacency[area].length;
  });
  return { starts, targets: Int32Array.from(adjacency.flat(), (area) => positions[area]) };
}

/** Fills `lags` with the mean score of each area's neighbours, and gives Moran's I = z′Wz / z′z. */
function statisticOf({ starts, targets }: Links, scores: Float64Array, lags: Float64Array): number {
  for (let area = 0; area < scores.length; area++) {
    const end = starts[area + 1];
    let total = 0;
    for (let link = starts[area]; link < end; link++) total += scores[targets[link]];
    lags[area] = total / (end - starts[area]);
  }
  return dot(scores, lags) / scores.length;
}

/** Cliff and Ord (1981): Var(I) under randomisation. Rows of W sum to 1, so S₀ = n. */
function varianceOf({ starts, targets }: Links, scores: Float64Array): number {
  const n = scores.length;
  const weight = (area: number): number => 1 / (starts[area + 1] - starts[area]);
  let [s1, s2] = [0, 0];
  for (let area = 0; area < n; area++) {
    let incoming = 0;
    for (let link = starts[area]; link < starts[area + 1]; link++) {
      incoming += weight(targets[link]);
      s1 += (weight(area) + weight(targets[link])) ** 2 / 2;
    }
    s2 += (1 + incoming) ** 2;
  }
  const kurtosis = mean(scores.map((score) => score ** 4));
  const plain = n * ((n * n - 3 * n + 3) * s1 - n * s2 + 3 * n * n);
  const ofKurtosis = kurtosis * ((n * n - n) * s1 - 2 * n * s2 + 6 * n * n);
  return (plain - ofKurtosis) / ((n - 1) * (n - 2) * (n - 3) * n * n) - 1 / (n - 1) ** 2;
}

function permutationWork({ links: { starts, targets }, variables }: PermutationPlan): number {
  return starts.length * WORK.shuffle + variables.length * (targets.length + 3 * starts.length) * WORK.link;
}

export const moranPermutationsTask: Task<PermutationPlan, number[]> = {
  name: 'moran-permutations',
  run(plan, start, end, meter) {
    const size = plan.variables[0].length;
    const [order, shuffled, lags] = [new Int32Array(size), new Float64Array(size), new Float64Array(size)];
    meter.spend((end - start) * permutationWork(plan));
    return Array.from({ length: end - start }, (_, item) => {
      for (let area = 0; area < size; area++) order[area] = area;
      shuffle(order, randomStream(plan.seed, STREAM, start + item));
      return plan.variables.map((scores) => {
        for (let area = 0; area < size; area++) shuffled[area] = scores[order[area]];
        return statisticOf(plan.links, shuffled, lags);
      });
    });
  },
};

function twoSidedP(observed: number, permuted: number[]): number {
  const above = sum(permuted.map((value) => Number(value >= observed - TIE)));
  const below = sum(permuted.map((value) => Number(value <= observed + TIE)));
  return Math.min(1, (2 * (1 + Math.min(above, below))) / (1 + permuted.length));
}

function describe(links: Links, scores: Float64Array, linked: number[], areaCount: number): Moran | null {
  const lags = new Float64Array(scores.length);
  const statistic = statisticOf(links, scores, lags);
  const [expected, variance] = [-1 / (scores.length - 1), varianceOf(links, scores)];
  // Where every area touches every other, I is the same in any order.
  if (!(variance > TIE * expected ** 2)) return null;
  const z = (statistic - expected) / Math.sqrt(variance);
  const byArea = (values: Float64Array): (number | null)[] => {
    const list = new Array<number | null>(areaCount).fill(null);
    linked.forEach((area, position) => (list[area] = values[position]));
    return list;
  };
  const scatter = { values: byArea(scores), lags: byArea(lags) };
  return { statistic, expected, variance, z, p: normalTwoSidedP(z), scatter };
}

/**
 * Moran's I of each variable, with row-standardised weights, over the areas that have neighbours.
 * It is null for a variable that is constant, or where too few areas have neighbours.
 */
export async function moranTests(
  adjacency: number[][],
  variables: Float64Array[],
  { permutations, seed }: { permutations: number; seed: number },
  context: Context,
): Promise<(Moran | null)[]> {
  const linked = [...adjacency.keys()].filter((area) => adjacency[area].length > 0);
  if (linked.length < LEAST_LINKED_AREAS) return variables.map(() => null);
  const links = packLinks(adjacency, linked);
  const results = variables.map((values) => {
    const scores = standardScores(Float64Array.from(linked, (area) => values[area]));
    const moran = scores && describe(links, scores, linked, adjacency.length);
    return moran ? { scores, moran } : null;
  });
  const testable = results.filter((result) => result !== null);
  if (permutations > 0 && testable.length > 0) {
    const plan = { links, variables: testable.map(({ scores }) => scores), seed };
    const permuted = await context.runShards(moranPermutationsTask, plan, {
      stage: 'diagnostics',
      count: permutations,
      work: permutations * permutationWork(plan),
    });
    testable.forEach(({ moran }, index) => {
      moran.permutationP = twoSidedP(
        moran.statistic,
        permuted.map((statistics) => statistics[index]),
      );
    });
  }
  return results.map((result) => result?.moran ?? null);
}
