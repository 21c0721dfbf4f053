import { describe, expect, test } from 'vitest';
import { SHAPES } from './shapes.ts';

const of = (name, ...dimensions) => SHAPES[name].properties(dimensions);
const ratios = (values, wanted) => values.map((value, k) => value / wanted[k]);

test('a box has the properties that NX Nastran prints for it', () => {
  const { A, I1, I2, J, shearFactors, stressPoints } = of('BOX', 6, 1, 0.1, 0.1);
  const printed = [1.36, 0.25253, 4.9925, 0.8293, 0.11765, 0.85294];
  expect(ratios([A, I1, I2, J, ...shearFactors], printed)).toBeNear(Array(6).fill(1), 1e-4);
  expect(stressPoints.flat()).toBeNear([0.5, 3, -0.5, 3, -0.5, -3, 0.5, -3]);
});

test('a channel has the properties that Patran writes for it', () => {
  const { A, I1, I2, J, shearFactors, shearCentre, stressPoints } = of('CHAN', 2, 11, 0.125, 0.125);
  const printed = [1.84375, 27.7245, 0.488696, 0.00960286, 0.728814, 0.254237];
  expect(ratios([A, I1, I2, J, ...shearFactors], printed)).toBeNear(Array(6).fill(1), 1e-5);
  expect(shearCentre).toBeNear([0, -0.754758], 1e-5);
  expect(stressPoints.flatMap(([y, z]) => [y, z - shearCentre[1]])).toBeNear(
    [5.5, 2.43802, -5.5, 2.43802, -5.5, 0.438021, 5.5, 0.438021],
    1e-5,
  );
});

/** Dimensions; the section drawn in unit squares, with y up and z to the right; (y, z) of C to F. */
const DRAWINGS = {
  BAR: [[3, 2], '### ###', '2,3 0,3 0,0 2,0'],
  BOX: [[5, 3, 1, 2], '##### ##.## #####', '3,5 0,5 0,0 3,0'],
  BOX1: [[6, 4, 1, 2, 3, 1], '###### #..### ###### ######', '4,6 0,6 0,0 4,0'],
  DBOX: [
    [9, 5, 3, 1, 2, 3, 1, 2, 3, 1],
    '######### #.####### #.####### ####..### #########',
    '5,9 0,9 0,0 5,0',
  ],
  I: [[4, 5, 3, 1, 2, 1], '.###. ..#.. ##### #####', '4,4 0,5 0,0 4,1'],
  I1: [[2, 1, 3, 5], '### .#. .#. .#. ###', '5,3 0,3 0,0 5,0'],
  H: [[4, 2, 3, 1], '#....# ###### #....#', '3,6 0,6 0,0 3,0'],
  T: [[4, 3, 1, 2], '#### .##. .##.', '3,2 3,4 0,2 3,0'],
  T1: [[4, 3, 1, 2], '...# #### #### ...#', '2,4 0,4 2,0 4,4'],
  T2: [[4, 3, 1, 2], '.##. .##. ####', '3,3 0,4 0,0 3,1'],
  CROSS: [[4, 2, 3, 1], '..##.. ###### ..##..', '3,3 1.5,6 0,3 1.5,0'],
  CHAN: [[4, 3, 2, 1], '#### ##.. ####', '3,4 0,4 0,0 3,0'],
  CHAN1: [[3, 1, 2, 4], '#### #... #... ####', '4,4 0,4 0,0 4,0'],
  CHAN2: [[1, 2, 3, 4], '#..# #### ####', '3,4 0,4 0,0 3,0'],
  Z: [[3, 1, 2, 4], '####... ...#... ...#... ...####', '4,4 0,7 0,3 4,0'],
  L: [[4, 3, 1, 2], '##.. ##.. ####', '3,2 0,4 0,0 3,0'],
  HAT: [[3, 1, 4, 2], '..####.. ..#..#.. ###..###', '3,6 0,8 0,0 3,2'],
  HAT1: [[6, 5, 4, 1, 2], '.####. .#..#. ##..## ###### ######', '0,0 0,6 5,1 5,5'],
};

describe.each(Object.entries(DRAWINGS))('%s', (name, [dimensions, drawing, points]) => {
  const squares = drawing
    .split(' ')
    .reverse()
    .flatMap((row, y) => [...row].flatMap((mark, z) => (mark === '#' ? [[y + 0.5, z + 0.5]] : [])));
  const total = (f) => squares.reduce((sum, [y, z]) => sum + f(y, z), 0);
  const [yc, zc] = [total((y) => y) / squares.length, total((_, z) => z) / squares.length];

  test('has the area, the second moments and the stress points of its drawing', () => {
    const { A, I1, I2, I12, stressPoints } = of(name, ...dimensions);
    expect([A, I1, I2, I12]).toBeNear([
      squares.length,
      total((y) => (y - yc) ** 2 + 1 / 12),
      total((_, z) => (z - zc) ** 2 + 1 / 12),
      total((y, z) => (y - yc) * (z - zc)),
    ]);
    expect(stressPoints.flatMap(([y, z]) => [y + yc, z + zc])).toBeNear(
      points.split(/[ ,]/).map(Number),
    );
    expect(SHAPES[name].fault(dimensions)).toBeUndefined();
  });

  test('is the same shape in any units', () => {
    const [large, small] = [1, 1e-3].map((unit) => of(name, ...dimensions.map((d) => d * unit)));
    expect([small.J * 1e12, ...small.shearFactors]).toBeNear([large.J, ...large.shearFactors]);
    expect(small.shearCentre.map((place) => place * 1e3)).toBeNear([...large.shearCentre]);
    expect(small.I12 === 0).toBe(large.I12 === 0);
  });
});

/** From the stress point that is given by its letter. */
const centreFrom = (letter, { shearCentre, stressPoints }) =>
  shearCentre.map((place, axis) => place - stressPoints['CDEF'.indexOf(letter)][axis]);

test('a regular hexagon has I = 5√3 a⁴/16, and J within 2% of 1.035 a⁴', () => {
  const { A, I1, I2, J } = of('HEXA', 0.5, 2, Math.sqrt(3));
  expect([A, I1, I2].map((value) => value / Math.sqrt(3))).toBeNear([1.5, 5 / 16, 5 / 16]);
  expect(J / 1.035).toBeNear(1, 0.02);
});

test('a square has J = 0.1406 a⁴', () => {
  expect(of('BAR', 1, 1).J / 0.1406).toBeNear(1, 2e-3);
});

test.each([
  ['I', [10, 6, 4, 0.1, 0.2, 0.4], 6 * 0.008 + 4 * 0.064 + 9.7 * 0.001],
  ['I1', [3.9, 0.1, 9.6, 10], 8 * 0.008 + 9.8 * 0.001],
  ['H', [9.6, 0.4, 4, 0.1], 8 * 0.008 + 9.8 * 0.001],
  ['T', [4, 10, 0.2, 0.1], 4 * 0.008 + 9.9 * 0.001],
  ['T1', [4, 9.8, 0.2, 0.1], 4 * 0.008 + 9.9 * 0.001],
  ['T2', [4, 10, 0.2, 0.1], 4 * 0.008 + 9.9 * 0.001],
  ['CROSS', [3.9, 0.1, 10, 0.2], 4 * 0.008 + 10 * 0.001],
  ['CHAN1', [3.9, 0.1, 9.6, 10], 7.9 * 0.008 + 9.8 * 0.001],
  ['CHAN2', [0.2, 0.1, 4, 10], 7.9 * 0.008 + 9.8 * 0.001],
  ['Z', [3.9, 0.1, 9.6, 10], 7.9 * 0.008 + 9.8 * 0.001],
  ['L', [4, 10, 0.2, 0.1], 3.95 * 0.008 + 9.9 * 0.001],
  ['HAT', [10, 0.1, 4, 2], (2 * 9.9 + 8) * 0.001],
])('an open %s has J = Σ bt³/3', (name, dimensions, sum) => {
  expect(of(name, ...dimensions).J).toBeNear(sum / 3);
});

test('one cell has J = 4Ω²/∮ds/t', () => {
  expect(of('BOX1', 10.3, 5.2, 0.1, 0.3, 0.2, 0.4).J).toBeNear(1e4 / (100 + 100 / 3 + 25 + 12.5));
  const brims = (2 * 2 * 0.3 ** 3) / 3;
  expect(of('HAT1', 8, 5.15, 4.1, 0.1, 0.2).J).toBeNear(1600 / (140 + 20) + brims);
});

test('square and double-square cells of one thickness have J = 104 a³t/23', () => {
  // Bredt for each cell: 4q₁ − q₂ = 2 and 6q₂ − q₁ = 4, and J = 2(q₁ + 2q₂).
  const t = 0.01;
  expect(of('DBOX', 3 + t, 1 + t, 1 + t / 2, ...Array(7).fill(t)).J).toBeNear((104 * t) / 23);
});

test('walls that meet at one point have their shear centre there', () => {
  expect(centreFrom('E', of('L', 4, 10, 0.2, 0.1))).toBeNear([0.1, 0.05]);
  expect(centreFrom('E', of('T', 4, 10, 0.2, 0.1))).toBeNear([9.9, 0]);
  expect(centreFrom('E', of('T1', 4, 9.8, 0.2, 0.1))).toBeNear([0, 9.9]);
  expect(centreFrom('E', of('T2', 4, 10, 0.2, 0.1))).toBeNear([0.1, 2]);
});

test('a section with a centre of symmetry has its shear centre there', () => {
  for (const name of ['Z', 'I1', 'H', 'CROSS', 'BOX'])
    expect(of(name, ...DRAWINGS[name][0]).shearCentre).toEqual([0, 0]);
});

test("a girder's shear centre divides the web as its flanges' second moments do", () => {
  const share = (0.4 * 4 ** 3) / (0.4 * 4 ** 3 + 0.2 * 6 ** 3);
  expect(centreFrom('E', of('I', 10, 6, 4, 0.1, 0.2, 0.4))).toBeNear([0.1 + 9.7 * share, 3]);
});

test("a trough's shear centre lies 3b²t/(6bt + d t_w) under its base", () => {
  const e = (3 * 3.95 ** 2 * 0.2) / (6 * 3.95 * 0.2 + 9.8 * 0.1);
  expect(centreFrom('E', of('CHAN2', 0.2, 0.1, 4, 10))).toBeNear([0.05 - e, 5]);
});

test("a hat's shear centre lies above its crown, as Roark gives it", () => {
  const [h, b, c] = [4, 5, 2];
  const e =
    (b * (3 * h * h * b + 6 * h * h * c - 8 * c ** 3)) /
    (h ** 3 + 6 * h * h * b + 6 * h * h * c + 8 * c ** 3 + 12 * h * c * c);
  expect(centreFrom('C', of('HAT', 5.1, 0.1, 4.1, 1.95))).toBeNear([e - 0.05, -2.05]);
});

test('a square box with one web twice as thick has its shear centre 22/63 of the way from it', () => {
  // Cut at the middle of the thin web, the mean flows are 1/24 there, 3/8 in a flange and 19/24 in
  // the thick web, all over I = 3/4. The flow 19/56 closes the cell without twist.
  const t = 1e-3;
  const [, z] = centreFrom('E', of('BOX1', 1 + 1.5 * t, 1 + t, t, t, t, 2 * t));
  expect(z - t).toBeNear((19 / 56 - 1 / 24 + (19 / 56 - 3 / 8)) / (3 / 4));
});

test.each([
  ['BOX', [6, 1, 0.6, 0.1], '2 × DIM3 must be less than DIM2'],
  ['I', [4, 5, 3, 4, 1, 1], 'DIM4 must not exceed DIM3'],
  ['Z', [1, 1, 4, 4], 'DIM3 must be less than DIM4'],
  ['HAT', [3, 0, 4, 2], 'DIM2 must be positive'],
  ['TUBE', [1, 1], 'DIM2 must be less than DIM1'],
  ['DBOX', [9, 5, 8, 1, 2, 1, 1, 1, 1, 1], 'DIM3 + 0.5 × DIM5 + DIM6 must be less than DIM1'],
])('an impossible %s names its dimensions', (name, dimensions, fault) => {
  expect(SHAPES[name].fault(dimensions)).toBe(fault);
});
