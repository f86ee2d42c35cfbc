import { mean } from '../numerics/vectors.ts';
import type { Family, Likelihood, LogisticVectors, Rows } from './family.ts';
import { IMPOSSIBLE_LOGIT, logistic, logisticVectors, softplus } from './logistic.ts';
import { negbin } from './negbin.ts';
import { poisson } from './poisson.ts';

interface CountPair {
  first: Float64Array;
  second: Float64Array;
  information: Float64Array;
}

/**
 * A count is 0 with probability π = logistic(ζ), and otherwise follows the count law f. With τ the
 * posterior chance that a row is an excess zero, π/(π + (1 − π)f(0)) at y = 0 and else 0, the derivatives
 * are those of the complete data, weighted by τ, less the information lost in not knowing which zeros are
 * which (Louis 1982). The zero equation is the last.
 */
class ZeroInflatedLikelihood implements Likelihood {
  readonly #rows: Rows;
  readonly #counts: Likelihood;
  readonly #zero: number;
  readonly #prior: LogisticVectors;
  readonly #posterior: LogisticVectors;
  readonly #posteriorLogits: Float64Array;
  readonly #savedCounts: Float64Array;
  readonly #countPairs: CountPair[];
  /** Of ζ with each count equation, and last with itself. */
  readonly #aboutZero: Float64Array[];
  #frozen = false;

  constructor(rows: Rows, countFamily: Family) {
    this.#rows = rows;
    this.#counts = countFamily.likelihood(rows);
    this.#zero = rows.scores.length - 1;
    this.#prior = logisticVectors(rows);
    this.#posterior = logisticVectors(rows);
    this.#posteriorLogits = rows.scratch();
    this.#savedCounts = rows.scratch();
    const countScores = rows.scores.slice(0, -1);
    this.#countPairs = countScores.flatMap((first, row) =>
      countScores
        .slice(0, row + 1)
        .map((second, column) => ({ first, second, information: rows.information(row, column) })),
    );
    this.#aboutZero = rows.scores.map((_, equation) => rows.information(this.#zero, equation));
  }

  freezeLatent(frozen: boolean): void {
    this.#frozen = frozen;
  }

  evaluate(): boolean {
    this.#counts.evaluate();
    this.#rows.logistic(this.#prior, this.#rows.predictors[this.#zero]);
    if (!this.#frozen) this.#weighZeros();
    this.#mixValues();
    this.#mixDerivatives();
    return true;
  }

  /**
   * With s₀ the count law's score at y = 0, τ₀ the τ of a zero, and c = (1 − π)f(0)τ₀ = π(1 − τ₀): the count
   * block is (1 − π)I − c·s₀s₀ᵀ, its product with ζ is c·s₀, and ζ's own is π(τ₀ − π).
   */
  expectInformation(): void {
    const { count, responses, scores } = this.#rows;
    const counts = responses[0];
    const { chance: excess, complement: rest } = this.#prior;
    const { chance, complement } = this.#posterior;
    for (let row = 0; row < count; row++) this.#savedCounts[row] = counts[row];
    counts.fill(0, 0, count);
    this.#counts.evaluate();
    this.#counts.expectInformation?.();
    this.#weighZeros();
    for (let row = 0; row < count; row++) counts[row] = this.#savedCounts[row];
    for (const { first, second, information } of this.#countPairs) {
      for (let row = 0; row < count; row++) {
        information[row] =
          rest[row] * information[row] - excess[row] * complement[row] * first[row] * second[row];
      }
    }
    for (let equation = 0; equation <= this.#zero; equation++) {
      const information = this.#aboutZero[equation];
      const score = scores[equation];
      for (let row = 0; row < count; row++) {
        information[row] =
          excess[row] * (equation < this.#zero ? complement[row] * score[row] : chance[row] - excess[row]);
      }
    }
  }

  /** Sets τ. A row with cases gets an impossible logit, and so τ = 0. */
  #weighZeros(): void {
    const { count, responses, predictors, logLik } = this.#rows;
    const counts = responses[0];
    const logits = predictors[this.#zero];
    const posteriorLogits = this.#posteriorLogits;
    for (let row = 0; row < count; row++) {
      const isZero = Number(counts[row] === 0);
      posteriorLogits[row] = isZero * (logits[row] - logLik[row]) + (1 - isZero) * IMPOSSIBLE_LOGIT;
    }
    this.#rows.logistic(this.#posterior, posteriorLogits);
  }

  #mixValues(): void {
    const { count, logLik } = this.#rows;
    const { chance, complement, complementSurprise } = this.#posterior;
    const { surprise: ofExcess, complementSurprise: ofCount } = this.#prior;
    if (this.#frozen) {
      for (let row = 0; row < count; row++)
        logLik[row] = complement[row] * (logLik[row] - ofCount[row]) - chance[row] * ofExcess[row];
    } else {
      // P(y) = (1 − π)f(y)/(1 − τ).
      for (let row = 0; row < count; row++) logLik[row] += complementSurprise[row] - ofCount[row];
    }
  }

  #mixDerivatives(): void {
    const { count, scores } = this.#rows;
    const { chance, complement } = this.#posterior;
    const { chance: excess, complement: rest } = this.#prior;
    const unknown = this.#frozen ? 0 : 1;
    for (const { first, second, information } of this.#countPairs) {
      for (let row = 0; row < count; row++) {
        information[row] =
          complement[row] * (information[row] - unknown * chance[row] * first[row] * second[row]);
      }
    }
    for (let equation = 0; equation < this.#zero; equation++) {
      const score = scores[equation];
      const information = this.#aboutZero[equation];
      for (let row = 0; row < count; row++) {
        const weighted = score[row] * complement[row];
        score[row] = weighted;
        information[row] = unknown * chance[row] * weighted;
      }
    }
    const score = scores[this.#zero];
    const information = this.#aboutZero[this.#zero];
    for (let row = 0; row < count; row++) {
      const posterior = chance[row];
      const prior = excess[row];
      information[row] = prior * rest[row] - unknown * posterior * complement[row];
      score[row] = posterior * rest[row] - complement[row] * prior;
    }
  }
}

function zeroInflated(countFamily: Family): Family {
  const logitOf = (predictors: number[]): number => predictors[predictors.length - 1];
  return {
    ratio: 'rate',
    errors: 'observed',
    rowCost: countFamily.rowCost + 30,
    equations(responses, offsets) {
      // Half of the zeros start as excess.
      const share = Math.max(mean(responses[0].map((count) => Number(count === 0))) / 2, 0.02);
      return [
        ...countFamily.equations(responses, offsets),
        { kind: 'zero', intercept: Math.log(share / (1 - share)) },
      ];
    },
    likelihood: (rows) => new ZeroInflatedLikelihood(rows, countFamily),
    constant: countFamily.constant,
    // The saturated model has π = 1 at each zero, and π = 0 with μ = y elsewhere.
    deviance(responses, predictors) {
      const [logit, ofCount] = [logitOf(predictors), countFamily.deviance(responses, predictors)];
      return ofCount + 2 * softplus(logit) - (responses[0] === 0 ? 2 * softplus(logit + ofCount / 2) : 0);
    },
    expect(predictors, responses) {
      const count = countFamily.expect(predictors, responses);
      const [excessZero, rest] = [logistic(logitOf(predictors)), logistic(-logitOf(predictors))];
      return {
        fitted: rest * count.mean,
        mean: rest * count.mean,
        variance: rest * (count.variance + excessZero * count.mean ** 2),
        chanceOfZero: excessZero + rest * (count.chanceOfZero ?? 0),
        excessZero,
      };
    },
    draw: (predictors, responses, random) =>
      random() < logistic(logitOf(predictors)) ? [0] : countFamily.draw(predictors, responses, random),
  };
}

export const zip = zeroInflated(poisson);
export const zinb = zeroInflated(negbin);
