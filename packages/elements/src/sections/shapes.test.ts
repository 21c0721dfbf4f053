import { expect, test } from 'vitest';
import { SHAPES } from './shapes.ts';

test('a box has the properties that MSC Nastran prints for it', () => {
  const { A, I1, I2, J, shearFactors, stressPoints } = SHAPES.BOX.properties([6, 1, 0.1, 0.1]);
  const printed = [1.36, 0.25253, 4.9925, 0.8293, 0.11765, 0.85294];
  [A, I1, I2, J, ...shearFactors].forEach((value, k) =>
    expect(value / printed[k]).toBeNear(1, 1e-4),
  );
  expect(stressPoints.flat()).toBeNear([0.5, 3, -0.5, 3, -0.5, -3, 0.5, -3]);
});

test('walls that overlap make no section', () => {
  expect(SHAPES.BOX.properties([6, 1, 0.6, 0.1])).toBeUndefined();
});
