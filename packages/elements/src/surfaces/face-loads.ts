import {
  blend,
  cross,
  dot,
  length,
  type Matrix,
  plus,
  rowOf,
  times,
  unit,
  type Vec3,
  ZERO3,
} from '@strake/linalg';
import { type Face, faceOf } from '../interpolation/faces.ts';
import { gauss } from '../interpolation/quadrature.ts';

/** ∂x/∂ξ × ∂x/∂η: the normal, times the area per unit of natural area. */
export function areaElement({ data }: Matrix, points: readonly Vec3[]): Vec3 {
  const n = points.length;
  let xr = 0;
  let yr = 0;
  let zr = 0;
  let xs = 0;
  let ys = 0;
  let zs = 0;
  for (let a = 0; a < n; a++) {
    const point = points[a];
    xr += data[a] * point[0];
    yr += data[a] * point[1];
    zr += data[a] * point[2];
    xs += data[n + a] * point[0];
    ys += data[n + a] * point[1];
    zs += data[n + a] * point[2];
  }
  return [yr * zs - zr * ys, zr * xs - xr * zs, xr * ys - yr * xs];
}

/** Values at the corners, followed by their means at the mid-side grids. */
export function atEachGrid({ corners, midsides }: Face, values: readonly number[]): number[] {
  const own = values.slice(0, corners);
  return [...own, ...midsides.map((k) => (own[k] + own[(k + 1) % corners]) / 2)];
}

/**
 * The consistent grid forces ∫ Nₐ p dA of a pressure that is given at the corners. It acts along
 * the right-hand normal, or along a unit `direction`; either way it is per area of the face.
 */
export function pressureForces(
  face: Face,
  points: readonly Vec3[],
  pressures: readonly number[],
  direction?: Vec3,
): Vec3[] {
  const p = atEachGrid(face, pressures);
  const forces = face.rule.map(({ N, dN, weight }) => {
    const area = areaElement(dN, points);
    return times(weight * dot(N, p), direction ? times(length(area), direction) : area);
  });
  return points.map((_, a) =>
    blend(
      forces,
      face.rule.map(({ N }) => N[a]),
    ),
  );
}

/**
 * The same for a force per length along one side, given at its two ends. `direction` is asked at
 * each place, with the side's unit tangent and the face's unit normal.
 */
export function edgeForces(
  face: Face,
  points: readonly Vec3[],
  side: number,
  [first, second]: readonly [number, number],
  direction: (tangent: Vec3, normal: Vec3) => Vec3,
): Vec3[] {
  const { nodes } = faceOf(face.corners);
  const [from, to] = [nodes[side], nodes[(side + 1) % face.corners]];
  const step = to.map((x, i) => x - from[i]);
  return (face.sideRule ?? gauss(3, 1)).reduce(
    (forces, { at: [r], weight }) => {
      const s = (1 + r) / 2;
      const at = from.map((x, i) => x + s * step[i]);
      const [N, dN] = [face.values(at), face.gradients(at)];
      const [alongXi, alongEta] = [0, 1].map((i) => blend(points, rowOf(dN, i)));
      const tangent = blend([alongXi, alongEta], step);
      const force = times(
        (weight / 2) * length(tangent) * (first + s * (second - first)),
        direction(unit(tangent), unit(cross(alongXi, alongEta))),
      );
      return forces.map((total, a) => plus(total, times(N[a], force)));
    },
    points.map(() => ZERO3),
  );
}
