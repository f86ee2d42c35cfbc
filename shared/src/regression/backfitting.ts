import { inverse, Matrix } from 'ml-matrix';
import { Cholesky } from '../numerics/cholesky.ts';
import { dot, largestMagnitude } from '../numerics/vectors.ts';
import type { AreaFits, Pass } from './pass.ts';
import type { Procedure } from './run-pass.ts';

const MOST_ROUNDS = 60;
const SMALLEST_DECREMENT = { rough: 1e-5, full: 1e-14 };
/** Windows that change status make the equations jump; this close, a root is as good as found. */
const ACCEPTABLE_DECREMENT = 1e-3;
const LONGEST_STEP = 1;

/** Adds up a field over the areas that have it. */
function total(values: Float64Array, width: number): Float64Array {
  const totals = new Float64Array(width);
  values.forEach((value, index) => (totals[index % width] += value || 0));
  return totals;
}

function sharedStep(pass: Pass, fits: AreaFits): { step: Float64Array; decrement: number } {
  const { shared, model, constraints } = pass;
  const size = shared.length;
  const score = total(fits.sharedScore, size);
  const slope = total(fits.sharedSlope, size * size);
  const symmetric = slope.map(
    (value, entry) => (value + slope[(entry % size) * size + Math.floor(entry / size)]) / 2,
  );
  const resting = Uint8Array.from(shared, (parameter, index) =>
    Number(constraints.anchor[parameter] <= model.parameters[parameter].lowerBound && score[index] <= 0),
  );
  const factors = new Cholesky(size);
  factors.factorSafely(symmetric, resting);
  const step = factors.solve(score, new Float64Array(size));
  return { step, decrement: dot(score, step) };
}

/**
 * Finds the shared parameters of a mixed model: those at which a global fit, taking each area's local part
 * as given, would change nothing. Plain backfitting alternates the two fits and can need hundreds of
 * rounds. Allowing for how the local fits will respond turns each round into a Newton step to the same
 * point. Gives the pass with those values held, or undefined if they do not settle.
 */
export function* backfit(original: Pass): Procedure<Pass | undefined> {
  if (original.shared.length === 0) return original;
  const { model, shared, rough } = original;
  let pass: Pass = { ...original, purpose: 'backfit', optimizer: 'newton' };
  let [previous, damping] = [Infinity, 1];
  for (let round = 1; ; round++) {
    const fits: AreaFits = yield pass;
    const { step, decrement } = sharedStep(pass, fits);
    const stuck = decrement < ACCEPTABLE_DECREMENT && (round >= MOST_ROUNDS || decrement > 0.9 * previous);
    if (stuck || decrement < SMALLEST_DECREMENT[rough ? 'rough' : 'full']) {
      return {
        ...original,
        constraints: pass.constraints,
        warmStarts: original.warmStarts && fits.estimates,
      };
    }
    if (round >= MOST_ROUNDS || !Number.isFinite(decrement)) return undefined;
    damping = decrement > previous ? damping / 2 : Math.min(1, 2 * damping);
    previous = decrement;
    const share = Math.min(damping, LONGEST_STEP / largestMagnitude(step));
    const anchor = pass.constraints.anchor.slice();
    shared.forEach((parameter, index) => {
      anchor[parameter] = Math.max(
        model.parameters[parameter].lowerBound,
        anchor[parameter] + share * step[index],
      );
    });
    pass = { ...pass, constraints: { ...pass.constraints, anchor }, warmStarts: fits.estimates };
  }
}

/**
 * Adds the uncertainty of the shared parameters to every variance of a report. Their covariance is the
 * sandwich A⁻¹BA⁻ᵀ of their estimating equation, and reaches each local estimate through its sensitivity.
 */
export function addSharedVariance({ model, shared, constraints }: Pass, fits: AreaFits): void {
  const free = [...shared.keys()].filter(
    (index) => constraints.anchor[shared[index]] > model.parameters[shared[index]].lowerBound,
  );
  if (free.length === 0) return;
  const matrixOf = (field: Float64Array): Matrix =>
    Matrix.from1DArray(shared.length, shared.length, total(field, shared.length ** 2)).selection(free, free);
  // Scaled to a unit diagonal first, or the pseudo-inverse would drop a parameter for its units alone.
  const slope = matrixOf(fits.sharedSlope);
  const scaling = Matrix.diag(slope.diag().map((value) => 1 / Math.sqrt(Math.abs(value) || 1)));
  const bread = scaling.mmul(inverse(scaling.mmul(slope).mmul(scaling), true)).mmul(scaling);
  const covariance = bread.mmul(matrixOf(fits.sharedVariance)).mmul(bread.transpose()).to2DArray();
  const size = model.parameters.length;
  for (let area = 0; area < model.size; area++) {
    const moves = free.map((index) =>
      fits.sensitivities.subarray((area * shared.length + index) * size).subarray(0, size),
    );
    model.parameters.forEach(({ toUserScale }, parameter) => {
      const effects = moves.map((move) => dot(toUserScale, move));
      fits.variances[area * size + parameter] += dot(
        effects,
        covariance.map((row) => dot(row, effects)),
      );
    });
  }
}
