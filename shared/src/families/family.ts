import type { RandomSource } from '../numerics/random.ts';

/**
 * One linear predictor of a family. Extra parameters are equations too, with an intercept alone, so that
 * the fitting code knows just one kind of parameter.
 */
export interface EquationPlan {
  kind: 'mean' | 'zero' | 'threshold' | 'dispersion' | 'log-variance';
  /** Where the intercept starts. A mean equation without one leaves that role to the thresholds. */
  intercept?: number;
  /** The response whose log exposure is this equation's offset. */
  response?: number;
  /** The linear predictor's natural size, where that is not 1. */
  unit?: number;
  lowerBound?: number;
}

/** For each row's logit: the probability p, 1 − p, −ln p and −ln(1 − p). */
export type LogisticVectors = Record<
  'chance' | 'complement' | 'surprise' | 'complementSurprise',
  Float64Array
>;

/** For each x ≥ 0: ln(1 + x), 1/(1 + x), and L = ln(1 + x)/x with its two derivatives. */
export type LogRatioVectors = Record<'logs' | 'shrink' | 'ratio' | 'slope' | 'curvature', Float64Array>;

/** The rows of one window, as vectors that are reused from fit to fit. Only the first `count` entries hold. */
export interface Rows {
  readonly count: number;
  readonly weights: Float64Array;
  readonly responses: Float64Array[];
  /** Each equation's linear predictor. */
  readonly predictors: Float64Array[];
  /** To fill: each row's log-likelihood, less the family's `constant`. */
  readonly logLik: Float64Array;
  /** To fill: its derivative with respect to each linear predictor. */
  readonly scores: Float64Array[];
  /** To fill: minus its second derivative. Pairs that are never asked for count as zero. */
  information(first: number, second: number): Float64Array;
  /** A vector with room for every row, and `spare` more. */
  scratch(spare?: number): Float64Array;
  exp(target: Float64Array, source: Float64Array): void;
  /** Reads `count` values of x, an even number, from `target.shrink`. */
  logRatio(target: LogRatioVectors, count: number): void;
  logistic(target: LogisticVectors, logits: Float64Array): void;
}

/** A family bound to the vectors of a window. */
export interface Likelihood {
  /** Fills the log-likelihoods, scores and observed information. False outside the parameter space. */
  evaluate(): boolean;
  /**
   * After `evaluate`, puts expected in place of observed information; the scores are then spent. It is
   * needed wherever a row's observed information can be negative, as leverages from that are meaningless.
   */
  expectInformation?(): void;
  /** EM's E step, at the point last evaluated: `evaluate` then gives the complete-data likelihood. */
  freezeLatent?(frozen: boolean): void;
  /** Whether the window plainly lacks what a maximum needs, in a way that Newton's method cannot see. */
  lacksMaximum?(): boolean;
}

/** What a model expects of one row. */
export interface Expectation {
  fitted: number;
  /** Of the quantity that the family's `observed` gives. */
  mean: number;
  variance: number;
  /** Count families: P(Y = 0). */
  chanceOfZero?: number;
  /** Zero-inflated families: π. */
  excessZero?: number;
  /** Several responses: their means. Ordinal: the chance of each level. */
  parts?: number[];
}

/** Below, `responses` and `predictors` of type `number[]` are one row's responses and linear predictors. */
export interface Family {
  /** What the exponential of a slope of the mean is a ratio of. */
  ratio?: 'rate' | 'odds';
  /** Which information the standard errors come from. */
  errors: 'expected' | 'observed';
  /** Nanoseconds to evaluate one row, roughly, for counting work. */
  rowCost: number;
  equations(responses: Float64Array[], offsets: Float64Array[]): EquationPlan[];
  /** Takes every vector that it will need from `rows` now, and computes nothing yet. */
  likelihood(rows: Rows): Likelihood;
  /** The part of a row's log-likelihood that no parameter touches. */
  constant(responses: number[]): number;
  deviance(responses: number[], predictors: number[]): number;
  expect(predictors: number[], responses: number[]): Expectation;
  /** The response on the scale of `fitted`. Default: the sum of the responses. */
  observed?(responses: number[]): number;
  /** Default: (observed − fitted)². */
  squaredError?(responses: number[], expectation: Expectation): number;
  /** Simulates a row's responses. */
  draw(predictors: number[], responses: number[], random: RandomSource): number[];
}
