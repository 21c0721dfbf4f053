import { apply, cross, diagonal, dot, plus, symmetricEigen } from '@strake/linalg';
import { describe, expect, test } from 'vitest';
import { faceOf, FORMULATIONS, plainWall, planeStress, pressureForces } from '../index.ts';

const material = planeStress({ E: 2600, G: 1000, nu: 0.3, rho: 2, alpha: 1e-3 });
const parts = {
  thickness: 0.1,
  membrane: material,
  bending: material,
  inertia: 1e-4,
  density: 2,
  nsm: 0,
};
const wall = plainWall({ ...parts, shear: diagonal([80, 80]) });
const plain = { wall, materialAxis: 0.4, resultAxis: 0, offset: 0, reportsCorners: true };
const largest = (values) => Math.max(...Array.from(values, Math.abs));
const motion = (points, move, spin = [0, 0, 0]) =>
  Float64Array.from(points.flatMap((x) => [...move(x), ...spin]));

describe.each([
  ['quad8', 4, [0, 1, 2, 3]],
  ['quad8', 4, [1, 2]],
  ['tria6', 3, [0, 1, 2]],
  ['tria6', 3, [2]],
  ['quad4', 4, []],
])(
  'a distorted %s on a doubly curved surface, with %i corners and mid-sides %j',
  (name, corners, midsides) => {
    const points = faceOf(corners, midsides).nodes.map(([r, s]) => [
      r + 0.2 * r * s + 0.05 * s * s,
      s + 0.1 * r - 0.1 * r * s,
      0.15 * r * r - 0.1 * s * s + 0.1 * r * s,
    ]);
    const made = (changes) =>
      FORMULATIONS[name].element(points, { ...plain, midsides, ...changes });
    const variants = [
      ['plain', {}],
      ['offset and tapered', { offset: 0.07, taper: points.map(([x]) => 1 + x / 4) }],
      ['rigid in shear', { wall: plainWall(parts) }],
    ];

    test.each(variants)('%s, it moves freely in the six rigid ways and no other', (_, changes) => {
      const [K, spin] = [made(changes).stiffness(), [0.3, -0.5, 0.7]];
      const u = motion(points, (x) => plus([1, 2, 3], cross(spin, x)), spin);
      expect(largest(apply(K, u))).toBeLessThan(1e-12 * largest(K.data));
      const { values } = symmetricEigen(K.data, K.rows);
      expect(values.filter((value) => value < 1e-11 * largest(values))).toHaveLength(6);
    });

    test('as a membrane, a rigid motion strains nothing, and its rotations have no stiffness', () => {
      const K = made({ wall: plainWall({ ...parts, bending: undefined }) }).stiffness();
      const u = motion(points, (x) => cross([0.3, -0.5, 0.7], x), [5, 6, 7]);
      expect(largest(apply(K, u))).toBeLessThan(1e-12 * largest(K.data));
    });

    test('it grows freely with heat', () => {
      const [element, strain] = [made(), { rise: points.map(() => 50) }];
      const u = motion(points, (x) => x.map((value) => 0.05 * value));
      expect([...apply(element.stiffness(), u)]).toBeNear([...element.strainLoad(strain)], 1e-9);
      for (const { forces } of element.recover(u, strain).points)
        expect(largest(forces)).toBeLessThan(1e-9);
    });

    test('its lumped masses are all positive', () => {
      const M = made().mass('lumped');
      expect(Math.min(...points.map((_, a) => M.data[6 * a * (M.rows + 1)]))).toBeGreaterThan(0);
    });
  },
);

test('a thin arc of 30° bends without stretching, so it does not lock', () => {
  const thin = plainWall({ ...parts, thickness: 1e-4, inertia: 1e-12 / 12 });
  const angles = faceOf(4, [0, 1, 2, 3]).nodes.map(([r]) => (r * Math.PI) / 12);
  const points = faceOf(4, [0, 1, 2, 3]).nodes.map(([, s], a) => [
    Math.sin(angles[a]),
    s / 4,
    Math.cos(angles[a]),
  ]);
  const K = FORMULATIONS.quad8.element(points, { ...plain, wall: thin }).stiffness();
  const { values } = symmetricEigen(K.data, K.rows);
  // Softer than 10⁴ times D: the rigid motions, the drilling ties, and at least five ways to bend.
  expect(
    values.filter((value) => value < 1e4 * thin.bending.data[0]).length,
  ).toBeGreaterThanOrEqual(6 + 8 + 5);
});

test('a uniform pressure on eight grids puts −1/12 on each corner and 1/3 on each mid-side', () => {
  const face = faceOf(4, [0, 1, 2, 3]);
  const forces = pressureForces(
    face,
    face.nodes.map(([r, s]) => [r, s, 0]),
    [3, 3, 3, 3],
  );
  expect(forces.map((force) => dot(force, [0, 0, 1]))).toBeNear([-1, -1, -1, -1, 4, 4, 4, 4]);
});
