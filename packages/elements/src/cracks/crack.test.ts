import { addScaled, apply, cross, into, range } from '@strake/linalg';
import { expect, test } from 'vitest';
import { planeStress } from '../materials.ts';
import { edgeForces } from '../surfaces/face-loads.ts';
import { crack, crackFace } from './crack.ts';

const material = planeStress({ E: 2600, G: 1000, nu: 0.3, rho: 2, alpha: 1e-3 });
const CORNERS = [
  [0, 0, 0],
  [2, 0.2, 0],
  [2.3, 1.7, 0],
  [-0.2, 1.1, 0],
];

function placed(exponent, midsides) {
  const corners = CORNERS.slice(0, exponent === 2 ? 4 : 3);
  const middle = (k) => corners[k].map((x, i) => (x + corners[(k + 1) % corners.length][i]) / 2);
  return [[...corners, ...midsides.map(middle)], { material, thickness: 0.1, exponent, midsides }];
}

test.each([
  [0.5, [0, 1, 2]],
  [0.5, [0, 2]],
  [0.6, [0, 1, 2]],
  [2, []],
  [2, [1]],
  [2, [0, 1, 2, 3]],
])(
  'with γ = %d and mid-sides %j, a uniform stress needs just its tractions',
  (exponent, midsides) => {
    const [points, section] = placed(exponent, midsides);
    const u = Float64Array.from(points.flatMap(([x, y]) => [2 * x + y, 3 * y - x / 2, 0]));
    const [sx, sy, sxy] = apply(material.D, [2, 3, 0.5]);
    const stress = [
      [sx, sxy, 0],
      [sxy, sy, 0],
      [0, 0, 0],
    ];
    const [face, unbalanced] = [
      crackFace(section),
      apply(crack.element(points, section).stiffness(), u),
    ];
    for (const side of range(face.corners))
      addScaled(
        unbalanced,
        -1,
        edgeForces(face, points, side, [0.1, 0.1], (t, n) => into(stress, cross(t, n))).flat(),
      );
    expect(Math.hypot(...unbalanced)).toBeLessThan((exponent === 0.6 ? 1e-6 : 1e-12) * sy);
  },
);

test('along a side from the tip, the field holds √r exactly', () => {
  const N = crackFace(placed(0.5, [0, 1, 2])[1]).values([0.09, 0]);
  expect(N[1] + N[3] * Math.SQRT1_2).toBeNear(0.3);
});

test('a quadrilateral that is crossed or warped is refused', () => {
  const [[a, b, c, d], section] = placed(2, []);
  expect(() => crack.element([a, b, d, c], section)).toThrow(/collapsed|area/);
  expect(() => crack.element([a, b, c, [-0.2, 1.1, 0.5]], section)).toThrow(/one plane/);
});
