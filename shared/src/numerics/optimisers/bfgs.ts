import { bilinearForm, dot, largestMagnitude } from '../vectors.ts';
import { MOST_HALVINGS, SUFFICIENT_GAIN, type Objective } from './objective.ts';
import { Unconstrained } from './unconstrained.ts';

const MOST_ITERATIONS = 2000;
const SMALLEST_DECREMENT = 1e-17;
const LONGEST_STEP = 2;

/** The BFGS update of the inverse information (Nocedal and Wright, equation 6.17). */
function update(inverse: Float64Array, move: Float64Array, drop: Float64Array, product: Float64Array): void {
  const size = move.length;
  const curvature = dot(move, drop);
  const stretch = (1 + bilinearForm(drop, inverse, drop) / curvature) / curvature;
  multiply(inverse, drop, product);
  for (let row = 0; row < size; row++) {
    for (let column = 0; column < size; column++) {
      inverse[row * size + column] +=
        stretch * move[row] * move[column] -
        (move[row] * product[column] + product[row] * move[column]) / curvature;
    }
  }
}

function multiply(matrix: Float64Array, vector: Float64Array, target: Float64Array): void {
  const size = vector.length;
  for (let row = 0; row < size; row++) {
    target[row] = 0;
    for (let column = 0; column < size; column++) target[row] += matrix[row * size + column] * vector[column];
  }
}

/**
 * Moves `point` towards the maximum by BFGS, and gives the number of iterations. It stops on the gradient,
 * never on a small change of value, which is how BFGS comes to report convergence falsely.
 */
export function maximiseByBfgs(objective: Objective, point: Float64Array): number {
  const problem = new Unconstrained(objective, point);
  const position = problem.start;
  const size = position.length;
  const [gradient, trial, trialGradient, direction, drop, product] = Array.from(
    { length: 6 },
    () => new Float64Array(size),
  );
  const inverse = new Float64Array(size * size).map((_, entry) => Number(entry % (size + 1) === 0));
  let value = problem.evaluate(position, gradient);
  let iterations = 0;
  while (iterations < MOST_ITERATIONS) {
    multiply(inverse, gradient, direction);
    const decrement = dot(gradient, direction);
    if (!(decrement > SMALLEST_DECREMENT)) break;
    iterations++;
    let share = Math.min(1, LONGEST_STEP / largestMagnitude(direction));
    let accepted = false;
    for (let halvings = 0; halvings < MOST_HALVINGS && !accepted; halvings++, share /= 2) {
      for (let index = 0; index < size; index++) trial[index] = position[index] + share * direction[index];
      const trialValue = problem.evaluate(trial, trialGradient);
      // Once gains are lost in rounding, the slope still tells whether the step overshot.
      const withinNoise =
        trialValue >= value - problem.noise && dot(trialGradient, direction) > -0.8 * decrement;
      accepted = withinNoise || trialValue > value + SUFFICIENT_GAIN * share * decrement + problem.noise;
      if (accepted) value = trialValue;
    }
    if (!accepted) break;
    for (let index = 0; index < size; index++) {
      direction[index] = trial[index] - position[index];
      drop[index] = gradient[index] - trialGradient[index];
    }
    if (largestMagnitude(direction) === 0) break;
    if (dot(direction, drop) > 0) update(inverse, direction, drop, product);
    // The function curves upwards here: no update would stay definite, so just stride further.
    else inverse.forEach((entry, index) => (inverse[index] = 2 * entry));
    position.set(trial);
    gradient.set(trialGradient);
  }
  problem.evaluate(position);
  return iterations;
}
