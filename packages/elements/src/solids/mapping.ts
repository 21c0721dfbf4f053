import { type Matrix, type Vec3, zeros } from '@strake/linalg';
import { ElementError } from '../element.ts';

/** The map from a reference cell to the element, at one place. */
export interface Jacobian {
  /** det J · ∂ξⱼ/∂xᵢ, at 3i + j. */
  readonly adjugate: readonly number[];
  /** Negative where the grids go round the other way. */
  readonly determinant: number;
}

// prettier-ignore
export function jacobian({ columns: n, data: dN }: Matrix, points: readonly Vec3[]): Jacobian {
  let a = 0, b = 0, c = 0, d = 0, e = 0, f = 0, g = 0, h = 0, i = 0;
  for (let k = 0; k < n; k++) {
    const x = points[k][0], y = points[k][1], z = points[k][2];
    const r = dN[k], s = dN[n + k], t = dN[2 * n + k];
    a += r * x; b += r * y; c += r * z;
    d += s * x; e += s * y; f += s * z;
    g += t * x; h += t * y; i += t * z;
  }
  const adjugate = [
    e * i - f * h, c * h - b * i, b * f - c * e,
    f * g - d * i, a * i - c * g, c * d - a * f,
    d * h - e * g, b * g - a * h, a * e - b * d,
  ];
  return { adjugate, determinant: a * adjugate[0] + b * adjugate[3] + c * adjugate[6] };
}

/** A volume this small beside the one at the centre is none. */
const COLLAPSED = 1e-9;

/** Either winding of the grids is allowed, but the element must keep the centre's throughout. */
export function checkedJacobian(dN: Matrix, points: readonly Vec3[], centre: Jacobian): Jacobian {
  const J = jacobian(dN, points);
  const ratio = J.determinant / centre.determinant;
  if (ratio > COLLAPSED && ratio < 1 / COLLAPSED) return J;
  throw new ElementError('it is collapsed or turned inside out: check the order of its grids');
}

/** ∂Nₐ/∂x, ∂Nₐ/∂y and ∂Nₐ/∂z in row a, with `spare` rows of zeros after them. */
export function mappedGradients(
  { columns: n, data: dN }: Matrix,
  { adjugate: J, determinant }: Jacobian,
  spare = 0,
): Matrix {
  const gradients = zeros(n + spare, 3);
  const g = gradients.data;
  const c = 1 / determinant;
  for (let a = 0; a < n; a++) {
    const r = c * dN[a];
    const s = c * dN[n + a];
    const t = c * dN[2 * n + a];
    g[3 * a] = J[0] * r + J[1] * s + J[2] * t;
    g[3 * a + 1] = J[3] * r + J[4] * s + J[5] * t;
    g[3 * a + 2] = J[6] * r + J[7] * s + J[8] * t;
  }
  return gradients;
}

/** How many times its thickness an element must measure, both ways, to be thin. */
const SLENDER = 4;

/** The natural direction in which an element is thin, or −1. Its size along ξ goes as 1/|∇ξ|. */
export function thinDirection({ adjugate: J }: Jacobian): number {
  const squared = (m: number): number => J[m] * J[m] + J[3 + m] * J[3 + m] + J[6 + m] * J[6 + m];
  for (let m = 0; m < 3; m++)
    if (squared(m) > SLENDER ** 2 * Math.max(squared((m + 1) % 3), squared((m + 2) % 3))) return m;
  return -1;
}
