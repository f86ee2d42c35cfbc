import { describe, expect, test } from 'vitest';
import { PlaceIndex } from '../../shared/src/geography/place-index.ts';
import { distanceBetween } from '../../shared/src/geography/places.ts';
import { randomStream } from '../../shared/src/numerics/random.ts';

function scatter(size, geographic, draw) {
  const random = randomStream(size);
  const points = Array.from({ length: size }, () => draw(random));
  return { geographic, x: Float64Array.from(points, ([x]) => x), y: Float64Array.from(points, ([, y]) => y) };
}

const maps = {
  plane: [false, (random) => [random() ** 3 * 1e5, random() * 1e5]],
  'grid with ties and repeats': [false, (random) => [Math.floor(random() * 9), Math.floor(random() * 9)]],
  antimeridian: [true, (random) => [((random() * 10 + 355) % 360) - 180, random() * 10 - 20]],
  'whole globe': [true, (random) => [random() * 360 - 180, random() * 180 - 90]],
};

describe.each(Object.entries(maps))('%s', (_, [geographic, draw]) => {
  test.each([40, 900])('nearest areas and radius searches equal brute force among %i', (size) => {
    const places = scatter(size, geographic, draw);
    const index = new PlaceIndex(places);
    for (let area = 0; area < size; area += 13) {
      const distance = (other) => distanceBetween(places, area, other);
      const others = [...places.x.keys()]
        .filter((other) => other !== area)
        .sort((a, b) => distance(a) - distance(b));
      expect(index.nearest(area, 20)).toEqual([area, ...others.slice(0, 19)]);
      expect(index.distanceToRank(index.pointOf(area), 30, area)).toBeCloseTo(distance(others[28]), 6);
      const radius = distance(others[25]) * 1.001;
      expect(index.search(index.pointOf(area), radius)).toBe(
        1 + others.filter((other) => distance(other) <= radius).length,
      );
    }
  });
});

test('a degree of latitude is 111.195 km', () => {
  const places = { geographic: true, x: Float64Array.of(112, 112), y: Float64Array.of(-7, -8) };
  expect(distanceBetween(places, 0, 1)).toBeCloseTo(111.19508, 5);
});
