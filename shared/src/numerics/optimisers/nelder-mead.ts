import type { Objective } from './objective.ts';
import { Unconstrained } from './unconstrained.ts';

interface Vertex {
  position: Float64Array;
  value: number;
}

const ITERATIONS_PER_PARAMETER = 2000;
const MOST_RESTARTS = 8;
const FIRST_EDGE = 0.25;
const RESTART_EDGE = 0.01;
const SMALLEST_SPREAD = 1e-12;

/** Runs one simplex until its values agree, leaving the best vertex first. Gives the iterations used. */
function contract(problem: Unconstrained, simplex: Vertex[]): number {
  const size = simplex.length - 1;
  // Gao and Han (2012): with the classic factors, the simplex degenerates in more than a few dimensions.
  const dimensions = Math.max(size, 2);
  const [expansion, contraction, shrinkage] = [
    1 + 2 / dimensions,
    0.75 - 0.5 / dimensions,
    1 - 1 / dimensions,
  ];
  const centroid = new Float64Array(size);
  const [reflected, candidate] = [0, 1].map((): Vertex => ({ position: new Float64Array(size), value: NaN }));
  const place = (vertex: Vertex, from: Float64Array, towards: Float64Array, share: number): number => {
    for (let index = 0; index < size; index++)
      vertex.position[index] = from[index] + share * (towards[index] - from[index]);
    return (vertex.value = problem.evaluate(vertex.position));
  };

  for (let iterations = 0; ; iterations++) {
    simplex.sort((first, second) => second.value - first.value || 0);
    const [best, worst] = [simplex[0], simplex[size]];
    const spread = best.value - worst.value;
    if (
      !(spread > SMALLEST_SPREAD + 1e-15 * Math.abs(best.value)) ||
      iterations >= ITERATIONS_PER_PARAMETER * size
    ) {
      return iterations;
    }
    centroid.fill(0);
    for (let vertex = 0; vertex < size; vertex++) {
      for (let index = 0; index < size; index++) centroid[index] += simplex[vertex].position[index] / size;
    }
    let replacement: Vertex | undefined = reflected;
    if (place(reflected, centroid, worst.position, -1) > best.value) {
      if (place(candidate, centroid, worst.position, -expansion) > reflected.value) replacement = candidate;
    } else if (reflected.value <= simplex[size - 1].value) {
      const outside = reflected.value > worst.value;
      const value = place(candidate, centroid, worst.position, outside ? -contraction : contraction);
      replacement = value > Math.max(reflected.value, worst.value) ? candidate : undefined;
    }
    if (replacement) {
      worst.position.set(replacement.position);
      worst.value = replacement.value;
    } else {
      for (const vertex of simplex.slice(1)) place(vertex, best.position, vertex.position, shrinkage);
    }
  }
}

/**
 * Moves `point` towards the maximum by the Nelder–Mead simplex, and gives the number of iterations. A
 * simplex can collapse short of the maximum, so it is rebuilt until that gains nothing.
 */
export function maximiseByNelderMead(objective: Objective, point: Float64Array): number {
  const problem = new Unconstrained(objective, point);
  let best: Vertex = { position: problem.start, value: problem.evaluate(problem.start) };
  let iterations = 0;
  for (
    let restarts = 0, gain = Infinity;
    restarts <= MOST_RESTARTS && gain > 1e-10 + problem.noise;
    restarts++
  ) {
    const { position: corner, value } = best;
    const edge = restarts === 0 ? FIRST_EDGE : RESTART_EDGE;
    const others = Array.from(corner, (coordinate, index): Vertex => {
      const position = corner.with(index, coordinate + edge);
      return { position, value: problem.evaluate(position) };
    });
    const simplex = [best, ...others];
    iterations += contract(problem, simplex);
    best = simplex[0];
    gain = best.value - value;
  }
  problem.evaluate(best.position);
  return iterations;
}
