import { type Axes, fromRows, type Matrix, type Vec3, zeros } from '@strake/linalg';

/** The six motions of a point at `arm` from a grid, rigidly tied to it: u + θ × arm, and θ. */
export function rigidArm([x, y, z]: Vec3): Matrix {
  return fromRows([
    [1, 0, 0, 0, z, -y],
    [0, 1, 0, -z, 0, x],
    [0, 0, 1, y, -x, 0],
    [0, 0, 0, 1, 0, 0],
    [0, 0, 0, 0, 1, 0],
    [0, 0, 0, 0, 0, 1],
  ]);
}

/** Turns a run of basic vectors, each into the axes given for it. */
export function rotationInto(axesOfEach: readonly Axes[]): Matrix {
  const T = zeros(3 * axesOfEach.length);
  axesOfEach.forEach((axes, k) => {
    for (let i = 0; i < 3; i++) {
      for (let j = 0; j < 3; j++) T.data[(3 * k + i) * T.columns + 3 * k + j] = axes[i][j];
    }
  });
  return T;
}
