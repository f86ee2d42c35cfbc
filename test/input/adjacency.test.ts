import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { box, codes, mapOf, neighboursOf, select } from '../support/files.ts';
import { refusalOf } from '../support/results.ts';

describe('adjacency', () => {
  const archipelago = mapOf({
    a: box(0, 0),
    b: box(1, 0),
    c: box(2, 0),
    d: box(5, 0),
    e: box(6, 0),
    f: box(0, 3),
  });

  test('islands and separate groups are kept and named', async () => {
    const areas = await select(archipelago);
    expect(neighboursOf(areas).f).toEqual([]);
    expect(areas.warnings).toMatchObject([
      { code: 'islands', ids: ['f'] },
      { code: 'separate-groups', ids: ['d', 'e'] },
    ]);
  });

  test('each can be linked to its nearest area', async () => {
    const areas = await select({ ...archipelago, islands: 'link' });
    expect(neighboursOf(areas)).toMatchObject({ a: ['b', 'f'], c: ['b', 'd'], d: ['c', 'e'], f: ['a'] });
    expect(codes(areas)).toEqual(['islands-linked']);
  });

  test('borders need share no vertex, and a corner counts only for the queen', async () => {
    const request = mapOf({
      wide: box(0, 0, 3, 1),
      above: box(1, 1),
      gap: box(3.001, 0.2),
      overlap: box(0.5, -0.999),
      corner: box(-1, 1),
      apart: box(2.2, 1.05, 0.5),
    });
    expect(neighboursOf(await select(request)).wide).toEqual(['above', 'gap', 'overlap']);
    expect(neighboursOf(await select({ ...request, contiguity: 'queen' })).wide).toEqual([
      'above',
      'corner',
      'gap',
      'overlap',
    ]);
  });

  test('a turned grid whose every vertex is jittered keeps its rook and queen neighbours', async () => {
    const jitters = fc.array(fc.double({ min: -4e-4, max: 4e-4, noNaN: true }), {
      minLength: 128,
      maxLength: 128,
    });
    const property = fc.asyncProperty(
      jitters,
      fc.double({ min: 0, max: 6, noNaN: true }),
      async (noise, angle) => {
        const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
        const cells = Array.from({ length: 16 }, (_, cell) => [cell % 4, cell >> 2]);
        const ring = ([x, y], cell) =>
          box(x, y).map(([u, v], corner) => [
            u * cos - v * sin + noise[8 * cell + (corner % 4)],
            u * sin + v * cos + noise[8 * cell + 4 + (corner % 4)],
          ]);
        const request = mapOf({ ...cells.map(ring) });
        for (const [contiguity, reach] of [
          ['rook', 1],
          ['queen', 1.5],
        ]) {
          const within = ([x, y], cell) =>
            [...cells.keys()].filter(
              (other) => other !== cell && Math.hypot(cells[other][0] - x, cells[other][1] - y) <= reach,
            );
          expect((await select({ ...request, contiguity })).adjacency()).toEqual(cells.map(within));
        }
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });

  test('a heap of overlapping shapes is refused', async () => {
    const areas = await select(mapOf({ ...Array.from({ length: 2500 }, () => box(0, 0)) }));
    expect((await refusalOf(() => areas.adjacency())).code).toBe('overlapping-boundaries');
  });

  test('a one-sided neighbour is made mutual, and an unknown one is named', async () => {
    const areas = await select({
      data: 'id,v\n01,1\n02,2\n03,3',
      neighbours: { '01': [2, '09'], '02': ['03'], '03': ['02', '03'] },
    });
    expect(neighboursOf(areas)).toEqual({ '01': ['02'], '02': ['01', '03'], '03': ['02'] });
    expect(areas.warnings).toMatchObject([
      { code: 'unknown-neighbours', ids: ['09'] },
      { code: 'one-sided-neighbours', ids: ['01', '02'] },
    ]);
  });

  test("neighbours may use the table's codes while its ids are the names", async () => {
    const areas = await select({
      data: 'kode,nama\n1,A\n2,B',
      id: 'nama',
      neighbours: { 1: ['2'], 2: ['1'] },
    });
    expect(neighboursOf(areas)).toEqual({ A: ['B'], B: ['A'] });
  });

  test('neighbours of another table are refused', async () => {
    const areas = await select({ data: 'id,v\na,1\nb,2', neighbours: { x: ['y'] } });
    expect((await refusalOf(() => areas.adjacency())).code).toBe('no-match');
  });

  test.each([
    ['one point', [[0, 0]], [[]]],
    [
      'two points',
      [
        [0, 0],
        [1, 1],
      ],
      [[1], [0]],
    ],
    [
      'a line',
      [
        [0, 0],
        [2, 2],
        [1, 1],
        [3, 3],
      ],
      [[2], [2, 3], [0, 1], [1]],
    ],
    [
      'a shared place',
      [
        [0, 0],
        [0, 0],
        [1, 0],
        [2, 0],
      ],
      [[1, 2], [0, 2], [0, 1, 3], [2]],
    ],
    [
      'a tiny kite',
      [
        [0, 0],
        [4e-7, 0],
        [2e-7, 1e-7],
        [2e-7, -1e-7],
      ],
      [
        [2, 3],
        [2, 3],
        [0, 1, 3],
        [0, 1, 2],
      ],
    ],
  ])('points alone are enough: %s', async (_, points, adjacency) => {
    expect((await select({ data: points.map(([x, y]) => ({ x, y })) })).adjacency()).toEqual(adjacency);
  });

  test('the triangles of a grid do not depend on the order of rows', async () => {
    const data = Array.from({ length: 25 }, (_, cell) => ({
      id: `c${cell}`,
      x: cell % 5,
      y: Math.floor(cell / 5),
    }));
    expect(neighboursOf(await select({ data: data.toReversed() }))).toEqual(
      neighboursOf(await select({ data })),
    );
  });
});
