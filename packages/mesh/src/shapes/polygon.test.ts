import { distance, dot3, minus, unit } from '@strake/linalg';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cellsIn, pointAt } from '../cells/piece.ts';
import { made, madePart } from '../testing.ts';

const square = {
  line: [
    [0, 0],
    [4, 0],
    [4, 4],
    [0, 4],
  ],
};
const polygon = (keys, rest = {}) =>
  madePart({ shape: 'polygon', outline: square, size: 1, ...keys }, rest);

function extremes({ mesh }) {
  let [angle, side] = [180, 0];
  for (const cell of cellsIn(mesh.elements[0])) {
    for (let k = 0; k < 3; k++) {
      const [a, b, c] = [0, 1, 2].map((step) => pointAt(mesh.points, cell[(k + step) % 3]));
      angle = Math.min(
        angle,
        (Math.acos(dot3(unit(minus(b, a)), unit(minus(c, a)))) * 180) / Math.PI,
      );
      side = Math.max(side, distance(a, b));
    }
  }
  return { angle, side };
}

test('any plate with holes gets the angle and the size asked for, and its true area', () => {
  const between = (min, max) =>
    fc.integer({ min: 1000 * min, max: 1000 * max }).map((n) => n / 1000);
  const property = fc.property(
    between(0.3, 5),
    between(0.01, 0.99),
    between(20, 32),
    between(0.1, 1),
    (size, r, minAngle, w) => {
      const holes = [
        { circle: r, at: [1, 1] },
        {
          line: [
            [2.5, 2.5],
            [2.5, 3.5],
            [2.5 + w, 3.5],
            [2.5 + w, 2.5],
          ],
        },
      ];
      const result = polygon({ size, minAngle, holes }, { order: 2 });
      expect(extremes(result).angle).toBeGreaterThan(minAngle - 1e-6);
      expect(extremes(result).side).toBeLessThan(size * (1 + 1e-6));
      expect(result.report.names.p.area).toBeNear(16 - w - Math.PI * r * r, 1e-4);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 12 });
});

test('a star of sharp corners is filled, and no angle is much below the sharpest', () => {
  const property = fc.property(
    fc.array(fc.integer({ min: 1, max: 30 }), { minLength: 5, maxLength: 24 }),
    (radii) => {
      const step = (2 * Math.PI) / radii.length;
      const line = radii.map((r, k) => [r * Math.cos(k * step), r * Math.sin(k * step)]);
      const area = radii.reduce((sum, r, k) => sum + (r * radii.at(k - 1) * Math.sin(step)) / 2, 0);
      const sharpest = Math.min(
        ...line
          .map((b, k) =>
            Math.acos(
              dot3(
                ...[line.at(k - 1), line[(k + 1) % line.length]].map((a) =>
                  unit([a[0] - b[0], a[1] - b[1], 0]),
                ),
              ),
            ),
          )
          .filter(Number.isFinite),
      );
      const result = polygon({ outline: { line }, size: 4 });
      expect(result.report.names.p.area).toBeNear(area, 1e-10);
      expect(extremes(result).angle).toBeGreaterThan(
        Math.min(20, (0.5 * sharpest * 180) / Math.PI),
      );
      expect(result.report.grids).toBeLessThan(3000);
    },
  );
  fc.assert(property, { seed: 2, numRuns: 25 });
});

test('a corner sharper than the angle asked for gets a warning', () => {
  expect(
    polygon({
      outline: {
        line: [
          [0, 0],
          [10, 0],
          [10, 1],
        ],
      },
    }).warnings,
  ).toEqual([expect.stringMatching(/an angle of 5\.\d°/)]);
});

test('a curve with divisions matches a mapped neighbour', () => {
  const outer = {
    shape: 'polygon',
    outline: square,
    size: 0.5,
    holes: [{ circle: 1, at: [2, 2], divisions: 20 }],
  };
  const plug = {
    shape: 'disc',
    radius: 1,
    divisions: [3, 20],
    steps: [{ do: 'move', by: [2, 2, 0] }],
  };
  const { report, warnings } = made({ order: 2, parts: { outer, plug } });
  expect(report.names['plug.outer'].grids).toEqual(report.names['outer.hole1'].grids);
  expect(warnings).toEqual([]);
});

test('curves that cross or do not close, and a hole outside, are refused', () => {
  expect(() => polygon({ holes: [{ circle: 1, at: [0.5, 2.1] }] })).toThrow('cross or touch');
  expect(() =>
    polygon({
      outline: {
        line: [
          [0, 0],
          [5, 3],
          [5, 0],
          [0, 2],
        ],
      },
    }),
  ).toThrow('cross or touch');
  expect(() => polygon({ holes: [{ circle: 1, at: [9, 2] }] })).toThrow('holes[0]: it is outside');
  expect(() => polygon({ outline: { circle: 1, angles: [0, 90] } })).toThrow(
    'the next curve starts at',
  );
});
