import {
  dot,
  type Matrix,
  matrixOf,
  multiplySymmetric,
  type SymmetricMatrix,
  type Vec3,
} from '@strake/linalg';
import { type Points, rigidMotion } from '@strake/model';

/** The six unit motions of the whole model as a rigid body about a point, on all freedoms. */
export function rigidBodyMotions(points: Points, about: Vec3): Float64Array[] {
  const motions = Array.from({ length: 6 }, () => new Float64Array(points.size));
  for (let freedom = 0; freedom < points.size; freedom++) {
    rigidMotion(points, freedom, about).forEach((value, k) => (motions[k][freedom] = value));
  }
  return motions;
}

/** Rᵀ A R */
export function projected(A: SymmetricMatrix, R: readonly Float64Array[]): Matrix {
  const AR = R.map((motion) => multiplySymmetric(A, motion));
  return matrixOf(R.length, R.length, (i, j) => dot(R[i], AR[j]));
}
