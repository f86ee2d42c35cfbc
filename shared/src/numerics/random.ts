import { randomGamma, randomPoisson } from 'd3-random';
import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plusFromState } from 'pure-rand/generator/xoroshiro128plus';

/** Gives uniform numbers in [0, 1); d3-random's distributions take one as their `source`. */
export type RandomSource = () => number;

/** MurmurHash3's finaliser: inputs that differ in one bit give unrelated outputs. */
function scramble(value: number): number {
  const first = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return second ^ (second >>> 16);
}

/**
 * The stream that belongs to a seed and a path of whole numbers, such as a replicate's number. Each
 * replicate draws from its own, so no result depends on how replicates are split into shards.
 */
export function randomStream(seed: number, ...path: number[]): RandomSource {
  const state = [1, 2, 3, 4].map((word) =>
    [seed, ...path].reduce(
      (hash, part) => scramble(hash ^ scramble(part + word)),
      Math.imul(word, 0x9e3779b9),
    ),
  );
  const generator = xoroshiro128plusFromState(state);
  return () => uniformFloat64(generator);
}

/** A gamma factor of mean 1 and variance `dispersion`, which turns Poisson counts negative binomial. */
export function drawGammaFactor(random: RandomSource, dispersion: number): number {
  return dispersion > 0 ? randomGamma.source(random)(1 / dispersion, dispersion)() : 1;
}

export function drawPoisson(random: RandomSource, mean: number): number {
  return mean > 0 ? randomPoisson.source(random)(mean)() : 0;
}

/** Fisher and Yates's shuffle, in place. The libraries' versions take no typed arrays. */
export function shuffle(items: Int32Array, random: RandomSource): void {
  for (let last = items.length - 1; last > 0; last--) {
    const other = Math.floor(random() * (last + 1));
    const item = items[last];
    items[last] = items[other];
    items[other] = item;
  }
}
