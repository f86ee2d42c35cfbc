import type { LogisticVectors, LogRatioVectors, Rows } from '../families/family.ts';
import type { Arena, Kernels } from '../numerics/arena.ts';
import type { Model } from './model.ts';

interface InformationBlock {
  /** Equations, with `first` ≥ `second`. */
  first: number;
  second: number;
  values: Float64Array;
}

/** The rows that one fit sees, with their weights, packed into vectors that the kernels can read. */
export class Window implements Rows {
  /** Always even: an odd window ends in a copy of its last row, with no weight. */
  count = 0;
  /** Which of the model's rows the window holds. Fill this and `weights`, then call `load`. */
  readonly rows: Int32Array;
  readonly weights: Float64Array;
  readonly responses: Float64Array[];
  readonly offsets: Float64Array[];
  readonly columns: Float64Array[];
  readonly predictors: Float64Array[];
  readonly logLik: Float64Array;
  readonly scores: Float64Array[];
  readonly blocks: InformationBlock[] = [];
  readonly kernels: Kernels;
  /** The bytes from one of `columns` to the next. */
  readonly stride: number;
  readonly #arena: Arena;
  readonly #size: number;
  /** Pairs of byte addresses: a vector of the window, and the whole data that it is gathered from. */
  readonly #gathered: number[] = [];

  constructor(arena: Arena, model: Model) {
    this.#arena = arena;
    this.#size = model.size;
    this.kernels = arena.kernels;
    this.rows = arena.integers(model.size + 1);
    this.weights = this.scratch();
    this.stride = this.weights.byteLength;
    this.columns = model.columns.map(({ scale }) => this.scratch().fill(1 / scale));
    model.columns.forEach(({ values }, index) => values && this.#gatherInto(this.columns[index], values));
    this.responses = model.responses.map((values) => this.#gatherInto(this.scratch(), values));
    this.offsets = model.offsets.map((values) => this.#gatherInto(this.scratch(), values));
    this.predictors = model.equations.map(() => this.scratch());
    this.scores = model.equations.map(() => this.scratch());
    this.logLik = this.scratch();
  }

  load(count: number): void {
    if (count % 2 === 1) {
      this.rows[count] = this.rows[count - 1];
      this.weights[count] = 0;
    }
    this.count = count + (count % 2);
    const gathered = this.#gathered;
    for (let index = 0; index < gathered.length; index += 2) {
      this.kernels.gather(gathered[index], gathered[index + 1], this.rows.byteOffset, this.count);
    }
  }

  /** Loads every row, or those that pass `test`, with a weight of 1: the window of a global fit. */
  loadAll(test?: (row: number) => boolean): void {
    let count = 0;
    for (let row = 0; row < this.#size; row++) if (!test || test(row)) this.rows[count++] = row;
    this.weights.fill(1);
    this.load(count);
  }

  loadOne(row: number): void {
    this.rows[0] = row;
    this.weights[0] = 1;
    this.load(1);
  }

  information(one: number, other: number): Float64Array {
    const [first, second] = [Math.max(one, other), Math.min(one, other)];
    const known = this.blocks.find((block) => block.first === first && block.second === second);
    if (known) return known.values;
    const values = this.scratch();
    this.blocks.push({ first, second, values });
    return values;
  }

  scratch(spare = 0): Float64Array {
    return this.#arena.vector(this.#size + (this.#size % 2) + spare);
  }

  exp(target: Float64Array, source: Float64Array): void {
    this.kernels.exp(target.byteOffset, source.byteOffset, this.count);
  }

  logRatio({ logs, shrink, ratio, slope, curvature }: LogRatioVectors, count: number): void {
    this.kernels.logRatio(
      logs.byteOffset,
      shrink.byteOffset,
      ratio.byteOffset,
      slope.byteOffset,
      curvature.byteOffset,
      count,
    );
  }

  logistic(
    { chance, complement, surprise, complementSurprise }: LogisticVectors,
    logits: Float64Array,
  ): void {
    this.kernels.logistic(
      chance.byteOffset,
      complement.byteOffset,
      surprise.byteOffset,
      complementSurprise.byteOffset,
      logits.byteOffset,
      this.count,
    );
  }

  #gatherInto(target: Float64Array, values: Float64Array): Float64Array {
    const source = this.scratch();
    source.set(values);
    this.#gathered.push(target.byteOffset, source.byteOffset);
    return target;
  }
}
