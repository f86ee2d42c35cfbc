/** 0 asks for the value alone, 1 for the gradient too, 2 for the information too. */
export type Order = 0 | 1 | 2;

/** A function to maximise. */
export interface Objective {
  readonly lowerBounds: Float64Array;
  /** 1 for each parameter that must keep its starting value. */
  readonly held: Uint8Array;
  /** At the point last evaluated. */
  readonly gradient: Float64Array;
  /** Minus the Hessian at the point last evaluated, by rows. */
  readonly information: Float64Array;
  /** Changes of value smaller than this may be rounding error. */
  readonly noise: number;
  /** Gives −∞ or NaN outside the function's domain. */
  evaluate(point: Float64Array, order: Order): number;
}

/** The share of the promised gain that a step must deliver (Armijo's condition). */
export const SUFFICIENT_GAIN = 1e-4;
export const MOST_HALVINGS = 40;
