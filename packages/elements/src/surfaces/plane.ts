import {
  type Axes,
  axesFrom,
  centroid,
  cross,
  dot3,
  into,
  length,
  type Matrix,
  minus,
  outOf,
  type Vec3,
  zeros,
} from '@strake/linalg';
import { ElementError } from '../element.ts';

/** The plane of a triangle, or the mean plane of a quadrilateral, which both diagonals parallel. */
export interface Plane {
  /** x along side 1-2; z by the right-hand rule on the order of the grids. */
  readonly axes: Axes;
  /** The corners in those axes, from their centroid. A warped element has z = h, −h, h, −h. */
  readonly corners: readonly Vec3[];
}

/** The area times the normal, for three corners or four. */
export function areaVector([a, b, c, d = a]: readonly Vec3[]): Vec3 {
  const [x, y, z] = cross(minus(c, a), minus(d, b));
  return [x / 2, y / 2, z / 2];
}

/** The triangle of each corner with its two neighbours, in the element's own order. */
export function cornerTriangles(points: readonly Vec3[]): Vec3[][] {
  const n = points.length;
  return points.map((point, i) => [point, points[(i + 1) % n], points[(i + n - 1) % n]]);
}

/** The sine of a corner's angle below which it is no corner. */
const FLAT_CORNER = 1e-8;

/** `along`, projected, gives the x axis. */
export function planeOf(points: readonly Vec3[], along: Vec3 = minus(points[1], points[0])): Plane {
  const normal = areaVector(points);
  const frame = axesFrom(normal, along);
  if (!frame) throw new ElementError('it has no area, or two of its grids coincide');
  const axes: Axes = [frame[1], frame[2], frame[0]];
  cornerTriangles(points).forEach(([corner, next, previous], i) => {
    const [a, b] = [minus(next, corner), minus(previous, corner)];
    if (dot3(cross(a, b), axes[2]) > FLAT_CORNER * length(a) * length(b)) return;
    throw new ElementError(`the corner at its grid ${i + 1} is collapsed, or 180° or more`);
  });
  const centre = centroid(points);
  return { axes, corners: points.map((point) => into(axes, minus(point, centre))) };
}

/**
 * From the translations of the grids to u and v of the corners' images in the mean plane.
 * A grid at height z moves along each of its edges by z times that edge's slope less than its
 * image does. So a rigid motion strains nothing, and the corner forces gain the kicks that keep a
 * warped element in equilibrium.
 */
export function inPlaneMotion({ axes, corners }: Plane): Matrix {
  const n = corners.length;
  const T = zeros(2 * n, 3 * n);
  const add = (corner: number, grid: number, gain: readonly number[], direction: Vec3): void => {
    const basic = outOf(axes, direction);
    for (let i = 0; i < 2; i++) {
      for (let j = 0; j < 3; j++)
        T.data[(2 * corner + i) * 3 * n + 3 * grid + j] += gain[i] * basic[j];
    }
  };
  cornerTriangles(corners).forEach(([corner, next, previous], i) => {
    add(i, i, [1, 0], [1, 0, 0]);
    add(i, i, [0, 1], [0, 1, 0]);
    const { dx, dy } = triangleGradients([corner, next, previous]);
    [i, (i + 1) % n, (i + n - 1) % n].forEach((grid, k) =>
      add(i, grid, [dx[k], dy[k]], [0, 0, corner[2]]),
    );
  });
  return T;
}

/** ∂Nₐ/∂x and ∂Nₐ/∂y at a place in a flat element, and the area that the place stands for. */
export interface PlaneGradients {
  readonly dx: ArrayLike<number>;
  readonly dy: ArrayLike<number>;
  readonly area: number;
}

export function triangleGradients([a, b, c]: readonly Vec3[]): PlaneGradients {
  const twice = (b[0] - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (b[1] - a[1]);
  return {
    dx: [(b[1] - c[1]) / twice, (c[1] - a[1]) / twice, (a[1] - b[1]) / twice],
    dy: [(c[0] - b[0]) / twice, (a[0] - c[0]) / twice, (b[0] - a[0]) / twice],
    area: twice / 2,
  };
}

/** Turns natural gradients into plane ones; `area` is det J. */
export function mappedGradients(
  { columns: n, data: natural }: Matrix,
  nodes: readonly Vec3[],
): PlaneGradients {
  let [xr, yr, xs, ys] = [0, 0, 0, 0];
  for (let a = 0; a < n; a++) {
    xr += natural[a] * nodes[a][0];
    yr += natural[a] * nodes[a][1];
    xs += natural[n + a] * nodes[a][0];
    ys += natural[n + a] * nodes[a][1];
  }
  const area = xr * ys - yr * xs;
  return {
    dx: nodes.map((_, a) => (ys * natural[a] - yr * natural[n + a]) / area),
    dy: nodes.map((_, a) => (xr * natural[n + a] - xs * natural[a]) / area),
    area,
  };
}

/** B in (εx, εy, γxy) = B (u₁, v₁, u₂, …). */
export function planeStrain({ dx, dy }: PlaneGradients): Matrix {
  const n = 2 * dx.length;
  const B = zeros(3, n);
  for (let a = 0; a < dx.length; a++) {
    B.data[2 * a] = B.data[2 * n + 2 * a + 1] = dx[a];
    B.data[n + 2 * a + 1] = B.data[2 * n + 2 * a] = dy[a];
  }
  return B;
}

/** Each corner's share of the area: thirds of a triangle, or of four overlapping ones, halved. */
export function cornerAreas(points: readonly Vec3[]): number[] {
  const areas = cornerTriangles(points).map((triangle) => length(areaVector(triangle)));
  if (points.length === 3) return areas.map((area) => area / 3);
  return areas.map((area, i) => (area + areas[(i + 1) % 4] + areas[(i + 3) % 4]) / 6);
}
