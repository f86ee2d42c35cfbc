import { dot, mean, sum } from '../numerics/vectors.ts';
import type { EquationPlan, Family, Likelihood, LogisticVectors, Rows } from './family.ts';
import { IMPOSSIBLE_LOGIT, logistic, logisticVectors } from './logistic.ts';

/** A level with less than this share of a window's weight counts as absent from it. */
const LEAST_LEVEL_SHARE = 1e-7;

/**
 * Cumulative logits (Zuhdi and others): logit P(Y ≤ g) = a_g + η. The response is the level's number from
 * 0, the thresholds are the first equations, and η is the last. With u = a_g + η and l = a_(g−1) + η,
 * P(Y = g) = σ(u)·σ(−l)·(1 − e^(l − u)), a product that never cancels as σ(u) − σ(l) does.
 */
class OrdinalLikelihood implements Likelihood {
  readonly #rows: Rows;
  readonly #thresholdCount: number;
  readonly #upperLogits: Float64Array;
  readonly #lowerLogits: Float64Array;
  readonly #upper: LogisticVectors;
  readonly #lower: LogisticVectors;
  /** For each level: its two thresholds, ln(1 − e^(l − u)), and that term's derivative in u. */
  readonly #edges: Float64Array;
  readonly #gapLogs: Float64Array;
  readonly #gapSlopes: Float64Array;
  readonly #levelWeights: Float64Array;
  readonly #aboutMean: Float64Array;
  readonly #aboutThresholds: { itself: Float64Array; withMean: Float64Array; withPrevious: Float64Array }[];

  constructor(rows: Rows) {
    const last = rows.scores.length - 1;
    this.#rows = rows;
    this.#thresholdCount = last;
    this.#upperLogits = rows.scratch();
    this.#lowerLogits = rows.scratch();
    this.#upper = logisticVectors(rows);
    this.#lower = logisticVectors(rows);
    this.#edges = new Float64Array(last + 2).fill(IMPOSSIBLE_LOGIT).fill(-IMPOSSIBLE_LOGIT, last + 1);
    this.#gapLogs = new Float64Array(last + 1);
    this.#gapSlopes = new Float64Array(last + 1);
    this.#levelWeights = new Float64Array(last + 1);
    this.#aboutMean = rows.information(last, last);
    this.#aboutThresholds = Array.from({ length: last }, (_, threshold) => ({
      itself: rows.information(threshold, threshold),
      withMean: rows.information(threshold, last),
      withPrevious: threshold > 0 ? rows.information(threshold, threshold - 1) : rows.scratch(),
    }));
  }

  /** Without a level, its two thresholds meet, or the outermost one runs off to infinity. */
  lacksMaximum(): boolean {
    const { count, weights, responses } = this.#rows;
    const levelWeights = this.#levelWeights.fill(0);
    for (let row = 0; row < count; row++) levelWeights[responses[0][row]] += weights[row];
    const least = LEAST_LEVEL_SHARE * sum(levelWeights);
    return levelWeights.some((weight) => weight < least);
  }

  evaluate(): boolean {
    if (!this.#readThresholds()) return false;
    const { count, responses, predictors, logLik, scores } = this.#rows;
    const levels = responses[0];
    const shifts = predictors[this.#thresholdCount];
    const score = scores[this.#thresholdCount];
    const upper = this.#upper;
    const lower = this.#lower;
    for (let row = 0; row < count; row++) {
      this.#lowerLogits[row] = this.#edges[levels[row] | 0] + shifts[row];
      this.#upperLogits[row] = this.#edges[(levels[row] | 0) + 1] + shifts[row];
    }
    this.#rows.logistic(upper, this.#upperLogits);
    this.#rows.logistic(lower, this.#lowerLogits);
    for (let row = 0; row < count; row++) {
      logLik[row] = this.#gapLogs[levels[row] | 0] - upper.surprise[row] - lower.complementSurprise[row];
      score[row] = upper.complement[row] - lower.chance[row];
      this.#aboutMean[row] =
        upper.chance[row] * upper.complement[row] + lower.chance[row] * lower.complement[row];
    }
    for (let threshold = 0; threshold < this.#thresholdCount; threshold++) this.#differentiate(threshold);
    return true;
  }

  #readThresholds(): boolean {
    const edges = this.#edges;
    for (let threshold = 0; threshold < this.#thresholdCount; threshold++) {
      edges[threshold + 1] = this.#rows.predictors[threshold][0];
      const gap = edges[threshold + 1] - edges[threshold];
      if (!(gap > 0)) return false;
      this.#gapLogs[threshold] = Math.log(-Math.expm1(-gap));
      this.#gapSlopes[threshold] = 1 / Math.expm1(gap);
    }
    return true;
  }

  /** A threshold is the upper edge of the level with its number, and the lower edge of the next. */
  #differentiate(threshold: number): void {
    const { count, responses, scores } = this.#rows;
    const { itself, withMean, withPrevious } = this.#aboutThresholds[threshold];
    const levels = responses[0];
    const score = scores[threshold];
    const upper = this.#upper;
    const lower = this.#lower;
    const slopeBelow = this.#gapSlopes[threshold];
    const slopeAbove = this.#gapSlopes[threshold + 1];
    for (let row = 0; row < count; row++) {
      const below = Number(levels[row] === threshold);
      const above = Number(levels[row] === threshold + 1);
      score[row] = below * (upper.complement[row] + slopeBelow) - above * (lower.chance[row] + slopeAbove);
      withMean[row] =
        below * upper.chance[row] * upper.complement[row] + above * lower.chance[row] * lower.complement[row];
      withPrevious[row] = -below * slopeBelow * (1 + slopeBelow);
      itself[row] = withMean[row] - withPrevious[row] + above * slopeAbove * (1 + slopeAbove);
    }
  }
}

function levelChances(predictors: number[]): number[] {
  const shift = predictors[predictors.length - 1];
  const edges = [-Infinity, ...predictors.slice(0, -1), Infinity];
  return predictors.map((_, level) => {
    const [lower, upper] = [edges[level], edges[level + 1]];
    return logistic(upper + shift) * logistic(-lower - shift) * -Math.expm1(lower - upper);
  });
}

export const ordinal: Family = {
  ratio: 'odds',
  errors: 'observed',
  rowCost: 40,
  equations([levels]) {
    const highest = levels.reduce((largest, level) => Math.max(largest, level));
    const thresholds = Array.from({ length: highest }, (_, threshold): EquationPlan => {
      const share = mean(levels.map((level) => Number(level <= threshold)));
      return { kind: 'threshold', intercept: Math.log(share / (1 - share)) };
    });
    return [...thresholds, { kind: 'mean' }];
  },
  likelihood: (rows) => new OrdinalLikelihood(rows),
  constant: () => 0,
  deviance: ([level], predictors) => -2 * Math.log(levelChances(predictors)[level]),
  expect(predictors) {
    const parts = levelChances(predictors);
    const meanLevel = dot(parts, [...parts.keys()]);
    const variance = sum(parts.map((chance, level) => chance * (level - meanLevel) ** 2));
    return { fitted: parts.indexOf(Math.max(...parts)), mean: meanLevel, variance, parts };
  },
  squaredError([level], { parts = [] }) {
    let cumulative = 0;
    return sum(
      parts.slice(0, -1).map((chance, edge) => (Number(level <= edge) - (cumulative += chance)) ** 2),
    );
  },
  draw(predictors, _, random) {
    const [uniform, shift] = [random(), predictors[predictors.length - 1]];
    return [predictors.slice(0, -1).filter((threshold) => uniform >= logistic(threshold + shift)).length];
  },
};
