import { kernelsModule } from '#kernels';

/** The functions of shared/kernels. Vectors are passed by byte address, and counts are even. */
export interface Kernels {
  exp(target: number, source: number, count: number): void;
  log1p(target: number, source: number, count: number): void;
  logistic(
    chance: number,
    complement: number,
    surprise: number,
    complementSurprise: number,
    logits: number,
    count: number,
  ): void;
  logRatio(
    logs: number,
    shrink: number,
    ratio: number,
    slope: number,
    curvature: number,
    count: number,
  ): void;
  dot(left: number, right: number, count: number): number;
  gather(target: number, source: number, rows: number, count: number): void;
  linearPredictor(
    target: number,
    offset: number,
    columns: number,
    columnCount: number,
    stride: number,
    coefficients: number,
    count: number,
  ): void;
  crossProduct(
    target: number,
    targetWidth: number,
    weights: number,
    values: number,
    left: number,
    leftCount: number,
    right: number,
    rightCount: number,
    stride: number,
    count: number,
  ): void;
}

const PAGE_BYTES = 65_536;
/** The kernels' own constants lie below this address. */
const FIRST_FREE_BYTE = 4096;
const SMALLEST_ARENA_BYTES = 8 * PAGE_BYTES;
/** An idle arena larger than this is let go, so that one large request does not burden an isolate for good. */
const LARGEST_KEPT_BYTES = 24 * 2 ** 20;

/** WebAssembly memory, handed out as typed arrays. It never grows, since that would detach them all. */
export class Arena {
  readonly kernels: Kernels;
  readonly buffer: ArrayBuffer;
  /** Passes the buffer's length when more was asked for than there is. */
  used = FIRST_FREE_BYTE;

  constructor(bytes: number) {
    const memory = new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE_BYTES) });
    this.kernels = new WebAssembly.Instance(kernelsModule(), { env: { memory } })
      .exports as unknown as Kernels;
    this.buffer = memory.buffer;
  }

  /** A vector of zeros. Vectors of one even length, taken in turn, form the columns of a matrix. */
  vector(length: number): Float64Array {
    const start = this.used;
    this.used += Math.ceil(length / 2) * 16;
    if (this.used > this.buffer.byteLength) return new Float64Array(length);
    return new Float64Array(this.buffer, start, length).fill(0);
  }

  integers(length: number): Int32Array {
    const { buffer, byteOffset } = this.vector(Math.ceil(length / 2));
    return new Int32Array(buffer, byteOffset, length);
  }
}

let idle: Arena | undefined;

/**
 * Lends an arena for one synchronous piece of work. `layOut` takes all the vectors and calls no kernel; if
 * they do not fit, it is run once more on an arena of the size that it turned out to need.
 */
export function withArena<Layout, Result>(
  layOut: (arena: Arena) => Layout,
  use: (layout: Layout) => Result,
): Result {
  let arena = idle ?? new Arena(SMALLEST_ARENA_BYTES);
  idle = undefined;
  arena.used = FIRST_FREE_BYTE;
  let layout = layOut(arena);
  if (arena.used > arena.buffer.byteLength) {
    arena = new Arena(arena.used);
    layout = layOut(arena);
  }
  try {
    return use(layout);
  } finally {
    if (arena.buffer.byteLength <= LARGEST_KEPT_BYTES) idle = arena;
  }
}
