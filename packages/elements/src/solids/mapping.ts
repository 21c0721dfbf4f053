import { type Matrix, product, type Vec3, zeros } from '@strake/linalg';
import { ElementError } from '../element.ts';

/** The map from a reference cell to the element, at one place. */
export interface Jacobian {
  /** ∂ξⱼ/∂xᵢ in row i, column j. */
  readonly inverse: Matrix;
  /** Negative where the grids go round the other way. */
  readonly determinant: number;
}

export function jacobian({ columns: n, data: dN }: Matrix, points: readonly Vec3[]): Jacobian {
  let [a, b, c, d, e, f, g, h, i] = [0, 0, 0, 0, 0, 0, 0, 0, 0];
  for (let k = 0; k < n; k++) {
    const point = points[k];
    const x = point[0],
      y = point[1],
      z = point[2];
    const r = dN[k],
      s = dN[n + k],
      t = dN[2 * n + k];
    a += r * x;
    b += r * y;
    c += r * z;
    d += s * x;
    e += s * y;
    f += s * z;
    g += t * x;
    h += t * y;
    i += t * z;
  }
  const determinant = a * (e * i - f * h) + b * (f * g - d * i) + c * (d * h - e * g);
  const inverse = zeros(3);
  // prettier-ignore
  const adjugate = [
    e * i - f * h, c * h - b * i, b * f - c * e,
    f * g - d * i, a * i - c * g, c * d - a * f,
    d * h - e * g, b * g - a * h, a * e - b * d,
  ];
  for (let k = 0; k < 9; k++) inverse.data[k] = adjugate[k] / determinant;
  return { inverse, determinant };
}

/** ∂Nₐ/∂xᵢ, and the volume that a unit of the reference cell stands for. */
export interface SolidGradients {
  readonly gradients: Matrix;
  readonly volume: number;
}

/** A volume this small beside the one at the centre is none. */
const COLLAPSED = 1e-9;

/** Either winding of the grids is allowed, but the element must keep the centre's throughout. */
export function mapped(dN: Matrix, points: readonly Vec3[], centre: Jacobian): SolidGradients {
  const { inverse, determinant } = jacobian(dN, points);
  const ratio = determinant / centre.determinant;
  if (!(ratio > COLLAPSED && ratio < 1 / COLLAPSED)) {
    throw new ElementError('it is collapsed or turned inside out: check the order of its grids');
  }
  return { gradients: product(inverse, dN), volume: Math.abs(determinant) };
}
