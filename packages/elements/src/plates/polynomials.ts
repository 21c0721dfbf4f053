import { blend, type Vec3, vector } from '@strake/linalg';
import { gauss } from '../interpolation/quadrature.ts';
import { type PlaneGradients, triangleGradients } from '../surfaces/plane.ts';

/** A linear measure of a polynomial, such as its value at a place: a row on its coefficients. */
export type Measure = Float64Array;

/** A point of a rule on a triangle: its area coordinates, and its share of the area. */
export interface TrianglePoint {
  readonly at: readonly number[];
  readonly share: number;
}

/** A square of n × n Gauss points, collapsed into a triangle: exact to degree 2n − 2. */
export function collapsedRule(n: number): TrianglePoint[] {
  return gauss(n, 2).map(({ at: [r, s], weight }) => {
    const [a, b] = [(1 + r) / 2, (1 + s) / 2];
    return { at: [(1 - a) * (1 - b), a * (1 - b), b], share: (weight * (1 - b)) / 2 };
  });
}

/**
 * The complete polynomials of a degree over a triangle in the x-y plane. Their terms ξⁱηʲ are in the
 * triangle's own oblique coordinates, so that a slender one is as well conditioned as any.
 */
export class Polynomials {
  readonly size: number;
  readonly area: number;
  private readonly gradients: PlaneGradients;

  constructor(
    readonly degree: number,
    readonly corners: readonly Vec3[],
  ) {
    this.size = ((degree + 1) * (degree + 2)) / 2;
    this.gradients = triangleGradients(corners);
    this.area = this.gradients.area;
  }

  placeOf({ at }: TrianglePoint): Vec3 {
    return blend(this.corners, at);
  }

  areaCoordinates(place: Vec3): number[] {
    const { dx, dy } = this.gradients;
    const [x, y] = [place[0] - this.corners[0][0], place[1] - this.corners[0][1]];
    const [xi, eta] = [dx[1] * x + dy[1] * y, dx[2] * x + dy[2] * y];
    return [1 - xi - eta, xi, eta];
  }

  valueAt(place: Vec3): Measure {
    const [, xi, eta] = this.areaCoordinates(place);
    const f = vector(this.size);
    f[0] = 1;
    for (let order = 1, k = 1; order <= this.degree; order++) {
      for (let j = 0; j < order; j++, k++) f[k] = xi * f[k - order];
      f[k] = eta * f[k - order - 1];
      k++;
    }
    return f;
  }

  /** The same measure, taken of the polynomial's derivative along (x, y). */
  along(f: Measure, x: number, y: number): Measure {
    const { dx, dy } = this.gradients;
    const [a, b] = [dx[1] * x + dy[1] * y, dx[2] * x + dy[2] * y];
    const g = vector(this.size);
    for (let order = 1, k = 1; order <= this.degree; order++) {
      for (let j = 0; j <= order; j++, k++) {
        if (j < order) g[k] += a * (order - j) * f[k - order];
        if (j > 0) g[k] += b * j * f[k - order - 1];
      }
    }
    return g;
  }

  gradient(f: Measure): Measure[] {
    return [this.along(f, 1, 0), this.along(f, 0, 1)];
  }
}
