import { expect, it } from 'vitest';
import { fromEntries, lattice, solid, spring } from '../samples.ts';
import { Team } from '../threads/team.ts';
import { eliminationTree } from './elimination-tree.ts';
import { groupGraph, groupStarts } from './graph.ts';
import { fillReducingOrder } from './order.ts';

const graphOf = (A) => groupGraph([A], groupStarts(A.size));
const orderOf = (A) => fillReducingOrder(graphOf(A), new Team());

it('a band fills in full', () => {
  const natural = Int32Array.from(Array(200).keys());
  // Row i reaches back 10 columns, but in the first line of points only to its neighbour.
  expect(eliminationTree(graphOf(lattice([10, 20], true)), natural).entries).toBe(190 * 11 + 19);
});

it.each([100, 20_000])('a tree of %i vertices is ordered without fill', (n) => {
  const entries = Array.from({ length: n }, (_, i) =>
    spring(1, i, i === 0 ? -1 : Math.floor(0.99 * (i - 1))),
  );
  expect(orderOf(fromEntries(n, entries.flat())).entries).toBe(2 * n - 1);
});

it("a square mesh of side n takes no more than George's 829/84 n³ multiplications", () => {
  const { order, operations } = orderOf(solid([127, 127, 1], 1).matrix);
  expect(new Set(order).size).toBe(127 ** 2);
  expect(operations / 2).toBeLessThan((829 / 84) * 127 ** 3);
});

it('a cube is ordered about as well as by cutting it in planes', () => {
  const side = 23;
  const inPlanes = (box) => {
    const axis = box.reduce((best, each, i) => (each.length > box[best].length ? i : best), 0);
    const [x, y, z] = box;
    const line = box[axis];
    if (line.length < 3)
      return x.flatMap((i) => y.flatMap((j) => z.map((k) => i + side * (j + side * k))));
    const half = line.length >> 1;
    return [line.slice(0, half), line.slice(half + 1), [line[half]]].flatMap((part) =>
      inPlanes(box.with(axis, part)),
    );
  };
  const { matrix } = solid([side, side, side], 1);
  const planes = Int32Array.from(inPlanes(Array(3).fill([...Array(side).keys()])));
  expect(orderOf(matrix).operations).toBeLessThan(
    1.15 * eliminationTree(graphOf(matrix), planes).operations,
  );
});
