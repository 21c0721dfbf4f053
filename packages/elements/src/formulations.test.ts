import { apply, axesFrom, cross, diagonal, dot, into, plus, symmetricEigen } from '@strake/linalg';
import { describe, expect, test } from 'vitest';
import { FORMULATIONS, plainWall, planeStress, solidElasticity } from './index.ts';

const material = { E: 2600, G: 1000, nu: 0.3, rho: 2, alpha: 1e-3 };
const sheet = { material: planeStress(material), angle: 0.4, thickness: 0.1, nsm: 0.3 };
const flat = [
  [0, 0, 0],
  [2, 0.2, 0],
  [2.3, 1.7, 0],
  [-0.2, 1.1, 0],
];
const warped = flat.map(([x, y], i) => [x, y, i % 2 ? 0.05 : -0.05]);
const FLAT_AREA = 2.905;
const brick = [...flat, ...flat.map(([x, y]) => [x + 0.3, y - 0.1, 1.5])];
const edges = [
  [0, 1],
  [1, 2],
  [2, 3],
  [3, 0],
  [0, 4],
  [1, 5],
  [2, 6],
  [3, 7],
  [4, 5],
  [5, 6],
  [6, 7],
  [7, 4],
];
const middles = edges.map(([a, b]) => brick[a].map((x, i) => (x + brick[b][i]) / 2));
const line = [
  [1, 0, 0],
  [3, 3, 6],
];
const solid = { section: () => solidElasticity(material), mass: 2 * 1.5 * FLAT_AREA };
const quad = { points: flat, section: () => sheet, mass: 0.5 * FLAT_AREA, rank: 5 };
const wall = plainWall({
  thickness: 0.1,
  membrane: sheet.material,
  bending: sheet.material,
  inertia: 1e-4,
  shear: diagonal([80, 60]),
  density: 2,
  nsm: 0.3,
});
const shell = {
  ...quad,
  section: () => ({ wall, materialAxis: 0.4, resultAxis: 0, offset: 0, reportsCorners: true }),
};

/** `rank` is the number of independent deformations. `turn` rotates a section's vectors. */
const CASES = {
  rod: {
    points: line,
    section: () => ({
      material,
      A: 2,
      J: 3,
      C: 1,
      nsm: 1,
      coupling: { axial: 1 / 12, transverse: 1 / 6 },
    }),
    mass: 35,
    rank: 2,
  },
  bar: {
    points: line,
    section: (turn) => ({
      material,
      A: 2,
      I1: 3,
      I2: 4,
      I12: 1,
      J: 5,
      nsm: 1,
      shearFactors: [0, 0],
      pins: [],
      stressPoints: [
        [1, 1],
        [1, -1],
        [-1, 1],
        [-1, -1],
      ],
      orientation: turn([0, 1, 0]),
      offsets: [turn([0.1, 0.2, 0.3]), turn([0.1, 0.2, 0.3])],
    }),
    mass: 35,
    rank: 6,
  },
  shearPanel: { ...quad, section: () => ({ material, thickness: 0.1, nsm: 0.3 }), rank: 1 },
  trmem: { ...quad, points: flat.slice(0, 3), mass: 0.5 * 1.47, rank: 3 },
  qdmem: quad,
  qdmem1: quad,
  qdmem2: quad,
  tria3: { ...shell, points: flat.slice(0, 3), mass: 0.5 * 1.47, rank: 12 },
  quad4: { ...shell, rank: 18 },
  trilinearBrick: { ...solid, points: brick, rank: 18 },
  brick8: { ...solid, points: brick, rank: 18 },
  brick20: { ...solid, points: [...brick, ...middles], rank: 54 },
};

const largest = (values) => Math.max(...Array.from(values, Math.abs));
const numbersIn = (value) =>
  typeof value === 'number'
    ? [value]
    : typeof value === 'object'
      ? Object.entries(value).flatMap(([key, part]) =>
          /^(node|z)$|strains?$/i.test(key) ? [] : numbersIn(part),
        )
      : [];

test('every formulation that has stiffness is in the suite', () => {
  expect([...Object.keys(CASES), 'pointMass'].sort()).toEqual(Object.keys(FORMULATIONS).sort());
});

describe.each(Object.entries(CASES))('%s', (name, { points, section, mass, rank }) => {
  const { components, element } = FORMULATIONS[name];
  const made = element(
    points,
    section((v) => v),
  );
  const motion = (at, move, rotation = [0, 0, 0]) =>
    Float64Array.from(at.flatMap((x) => [...move(x), ...rotation].slice(0, components)));

  test('a rigid motion strains nothing, warped or not', () => {
    const at = points === flat ? warped : points;
    const K = element(
      at,
      section((v) => v),
    ).stiffness();
    const spin = [0.3, -0.5, 0.7];
    const u = motion(at, (x) => plus([1, 2, 3], cross(spin, x)), spin);
    expect(largest(apply(K, u))).toBeLessThan(1e-12 * largest(K.data));
  });

  test('it has no spurious modes and no negative ones', () => {
    const K = made.stiffness();
    const { values } = symmetricEigen(K.data, K.rows);
    expect(values.filter((value) => Math.abs(value) > 1e-9 * largest(values))).toHaveLength(rank);
    expect(values[0]).toBeGreaterThan(-1e-9 * largest(values));
  });

  test.each(['lumped', 'coupled'])('its %s mass is all there, in any direction', (kind) => {
    const u = motion(points, () => [0.6, 0, 0.8]);
    expect(dot(u, apply(made.mass(kind), u))).toBeCloseTo(mass, 10);
  });

  test('free thermal growth needs the thermal load, and causes no stress', () => {
    const strain = { rise: points.map(() => 50) };
    const u = motion(points, (x) => x.map((value) => 50 * material.alpha * value));
    const load = made.strainLoad?.(strain) ?? u.map(() => 0);
    if (name === 'shearPanel') return expect(made.strainLoad).toBeUndefined();
    expect(largest(apply(made.stiffness(), u).map((force, i) => force - load[i]))).toBeLessThan(
      1e-9,
    );
    expect(largest(numbersIn(made.recover(u, strain)))).toBeLessThan(1e-9);
  });

  test('its energy does not change when the model is turned', () => {
    const axes = axesFrom([1, 2, 3], [-1, 0, 2]);
    const turn = (v) => into(axes, v);
    const move = ([x, y, z]) => [x * y + z, y * y - x, z * x + y];
    const u = motion(points, move, [0.1, 0.2, 0.3]);
    const turned = motion(points, (x) => turn(move(x)), turn([0.1, 0.2, 0.3]));
    const K = element(points.map(turn), section(turn)).stiffness();
    expect(dot(turned, apply(K, turned)) / dot(u, apply(made.stiffness(), u))).toBeCloseTo(1, 10);
  });

  test('a collapsed one is refused', () => {
    const collapsed = points.map(() => points[0]);
    expect(() =>
      element(
        collapsed,
        section((v) => v),
      ).stiffness(),
    ).toThrow(/same point|area|collapsed/);
  });
});
