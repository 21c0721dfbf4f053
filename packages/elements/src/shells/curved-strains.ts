/**
 * The strains of a curved shell whose translation u and rotation θ are both interpolated as vectors.
 * In axes x, y, n at a point, ε = sym ∇u, κ = sym ∇θ × n and γ = n·∇u + θ × n.
 * Columns are six for each node, in basic axes, and then those of a bubble of rotation.
 */
import {
  addScaled,
  dot3,
  fromRows,
  type Matrix,
  product,
  scale,
  sum,
  type Vec3,
  vector,
  zeros,
} from '@strake/linalg';
import type { PlaneJacobian } from './flat-stations.ts';
import type { SurfacePoint } from './surface.ts';
import type { Tying } from './tying.ts';

const [TRANSLATION, ROTATION] = [0, 3];

/** Adds to a row the motion along or about a direction, weighted node by node. */
type Term = readonly [kind: number, direction: Vec3, weights: Float64Array, factor?: number];

/** `bubbles` are the axes about which the bubble turns. */
function rowsOf(
  nodes: number,
  bubbles: readonly Vec3[],
  rows: readonly (readonly Term[])[],
): Matrix {
  const B = zeros(rows.length, 6 * nodes + bubbles.length);
  rows.forEach((terms, row) => {
    const start = row * B.columns;
    for (const [kind, direction, weights, factor = 1] of terms) {
      for (let a = 0; a < nodes; a++) {
        for (let i = 0; i < 3; i++)
          B.data[start + 6 * a + kind + i] += factor * weights[a] * direction[i];
      }
      for (let k = 0; kind === ROTATION && k < bubbles.length; k++)
        B.data[start + 6 * nodes + k] += factor * weights[nodes] * dot3(direction, bubbles[k]);
    }
  });
  return B;
}

export type Strains = (point: SurfacePoint, bubbles: readonly Vec3[]) => Matrix;

export const stretching: Strains = ({ axes: [x, y], dx, dy }, bubbles) =>
  rowsOf(dx.length - 1, bubbles, [
    [[TRANSLATION, x, dx]],
    [[TRANSLATION, y, dy]],
    [
      [TRANSLATION, x, dy],
      [TRANSLATION, y, dx],
    ],
  ]);

export const curving: Strains = ({ axes: [x, y], dx, dy }, bubbles) =>
  rowsOf(dx.length - 1, bubbles, [
    [[ROTATION, y, dx]],
    [[ROTATION, x, dy, -1]],
    [
      [ROTATION, y, dy],
      [ROTATION, x, dx, -1],
    ],
  ]);

export const shearing: Strains = ({ axes: [x, y, n], N, dx, dy }, bubbles) =>
  rowsOf(dx.length - 1, bubbles, [
    [
      [TRANSLATION, n, dx],
      [ROTATION, y, N],
    ],
    [
      [TRANSLATION, n, dy],
      [ROTATION, x, N, -1],
    ],
  ]);

/** θ·n − (∂v/∂x − ∂u/∂y)/2 */
export const slipping: Strains = ({ axes: [x, y, n], N, dx, dy }, bubbles) =>
  rowsOf(dx.length - 1, bubbles, [
    [
      [ROTATION, n, N],
      [TRANSLATION, y, dx, -0.5],
      [TRANSLATION, x, dy, 0.5],
    ],
  ]);

/** Turns a vector's two components, or a strain's three, from x and y to ξ and η. */
function covariant(components: number, { xr, yr, xs, ys }: PlaneJacobian): Matrix {
  if (components === 2)
    return fromRows([
      [xr, yr],
      [xs, ys],
    ]);
  return fromRows([
    [xr * xr, yr * yr, xr * yr],
    [xs * xs, ys * ys, xs * ys],
    [2 * xr * xs, 2 * yr * ys, xr * ys + xs * yr],
  ]);
}

function inverted({ xr, yr, xs, ys, det }: PlaneJacobian): PlaneJacobian {
  return { xr: ys / det, yr: -yr / det, xs: -xs / det, ys: xr / det, det: 1 / det };
}

/** The assumed strain at any station, from the strains at the probes. */
export type Assumed = (station: number, point: SurfacePoint) => Matrix;

export function assumed(
  { tie, spread }: Tying,
  probes: readonly SurfacePoint[],
  strains: readonly Matrix[],
): Assumed {
  const { rows, columns } = strains[0];
  const stacked = zeros(rows * probes.length, columns);
  probes.forEach(({ J }, p) =>
    stacked.data.set(product(covariant(rows, J), strains[p]).data, p * rows * columns),
  );
  const tied = product(tie, stacked);
  return (station, { J }) => product(product(covariant(rows, inverted(J)), spread[station]), tied);
}

/**
 * The same, but the mean strain is kept as it is, and only the rest is assumed: so a distorted
 * element passes the patch test. `areas` belong to the first probes, which are also stations.
 */
export function assumedAboutMean(
  tying: Tying,
  probes: readonly SurfacePoint[],
  strains: readonly Matrix[],
  areas: readonly number[],
): Assumed {
  const total = areas.reduce((a, b) => a + b);
  const meanOf = (at: (station: number) => Matrix): Matrix => ({
    ...strains[0],
    data: areas.reduce(
      (data, area, p) => addScaled(data, area / total, at(p).data),
      vector(strains[0].data.length),
    ),
  });
  const mean = meanOf((p) => strains[p]);
  const lessMean = scale(-1, mean);
  const rest = assumed(
    tying,
    probes,
    strains.map((B) => sum(B, lessMean)),
  );
  const shift = sum(
    mean,
    scale(
      -1,
      meanOf((p) => rest(p, probes[p])),
    ),
  );
  return (station, point) => sum(rest(station, point), shift);
}
