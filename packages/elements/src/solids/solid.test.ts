import { expect, test } from 'vitest';
import { solidElasticity } from '../materials.ts';
import { ISOPARAMETRIC_SOLIDS } from './kinds.ts';

const { brick8 } = ISOPARAMETRIC_SOLIDS;

const material = solidElasticity({ E: 2600, G: 1000, nu: 0.3, rho: 1, alpha: 0 });
const box = [-1, 1].flatMap((z) => [
  [-5, -1, z],
  [5, -1, z],
  [5, 1, z],
  [-5, 1, z],
]);

test('one long brick bends exactly: σx = E κ y and nothing else', () => {
  const bent = ([x, y, z]) => [x * y, -(x * x + 0.3 * (y * y - z * z)) / 2, -0.3 * y * z];
  const { points } = brick8.element(box, material).recover(Float64Array.from(box.flatMap(bent)));
  for (const { node, stress } of points.slice(1)) {
    [2600 * box[node][1], 0, 0, 0, 0, 0].forEach((value, i) =>
      expect(stress[i]).toBeCloseTo(value, 8),
    );
  }
});

test('a distorted brick keeps a uniform strain uniform, whichever way it is numbered', () => {
  const skew = box.map(([x, y, z], i) => [
    x + Math.sin(i),
    y + 0.3 * Math.cos(3 * i),
    z + 0.2 * Math.sin(2 * i),
  ]);
  for (const grids of [skew, [...skew.slice(4), ...skew.slice(0, 4)]]) {
    const u = Float64Array.from(grids.flatMap(([, y]) => [y, 0, 0]));
    for (const { stress } of brick8.element(grids, material).recover(u).points) {
      [0, 0, 0, 1000, 0, 0].forEach((value, i) => expect(stress[i]).toBeCloseTo(value, 8));
    }
  }
});

test('a brick with two grids swapped is refused', () => {
  const crossed = [box[1], box[0], ...box.slice(2)];
  expect(() => brick8.element(crossed, material).stiffness()).toThrow(/inside out/);
});
