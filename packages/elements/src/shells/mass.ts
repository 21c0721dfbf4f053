import {
  addAt,
  congruent,
  dot,
  length,
  type Matrix,
  range,
  times,
  unit,
  type Vec3,
  vector,
  zeros,
} from '@strake/linalg';
import type { MassKind } from '../element.ts';
import type { Face } from '../interpolation/faces.ts';
import { inEachDirection, lumpedAt } from '../mass.ts';
import { rigidArm } from '../motion.ts';
import { areaElement } from '../surfaces/face-loads.ts';
import type { ShellSection } from './section.ts';

/** The mass that each point of the face's rule stands for. */
function stationMasses(
  face: Face,
  points: readonly Vec3[],
  { wall, taper }: ShellSection,
): number[] {
  return face.rule.map(
    ({ N, dN, weight }) =>
      weight *
      length(areaElement(dN, points)) *
      (wall.mass * (taper ? dot(N, taper) : 1) + wall.nsm),
  );
}

export function shellVolume(face: Face, points: readonly Vec3[], section: ShellSection): number {
  const wall = { ...section.wall, mass: section.wall.thickness, nsm: 0 };
  return stationMasses(face, points, { ...section, wall }).reduce((a, b) => a + b);
}

/** ∫ ρNₐ dA would be negative at the corners of a quadratic face, so that shares by ∫ ρNₐ² dA. */
export function gridMasses({ rule, midsides }: Face, masses: readonly number[]): Float64Array {
  const shares = vector(rule[0].N.length);
  let [total, shared] = [0, 0];
  for (let p = 0; p < rule.length; p++) {
    const { N } = rule[p];
    total += masses[p];
    for (let a = 0; a < N.length; a++) {
      const share = masses[p] * N[a] * (midsides.length > 0 ? N[a] : 1);
      shares[a] += share;
      shared += share;
    }
  }
  if (shared !== 0) for (let a = 0; a < shares.length; a++) shares[a] *= total / shared;
  return shares;
}

export function coupledMasses({ rule }: Face, masses: readonly number[]): Matrix {
  const M = zeros(rule[0].N.length);
  rule.forEach(({ N }, p) => {
    for (let a = 0; a < M.rows; a++) {
      for (let b = 0; b < M.rows; b++) M.data[a * M.rows + b] += masses[p] * N[a] * N[b];
    }
  });
  return M;
}

/** The motion of points at a height above the grids, on rigid arms along the face's normals. */
export function offsetMotion(face: Face, points: readonly Vec3[], height: number): Matrix {
  return face.nodes.reduce<Matrix>(
    (T, at, a) => {
      const arm = times(height, unit(areaElement(face.gradients(at), points)));
      return addAt(T, range(6, 6 * a), range(6, 6 * a), rigidArm(arm));
    },
    zeros(6 * points.length),
  );
}

/** The height of the centre of mass over the reference plane. Its moment goes as the thickness squared. */
function centreHeight(face: Face, points: readonly Vec3[], section: ShellSection): number {
  const { wall, taper } = section;
  if (!taper || wall.massHeight === 0) return wall.massHeight;
  const allScaled = { ...wall, mass: wall.mass + wall.nsm, nsm: 0 };
  const weights = stationMasses(face, points, { ...section, wall: allScaled });
  const ratios = face.rule.map(({ N }) => dot(N, taper));
  const mass = stationMasses(face, points, section).reduce((a, b) => a + b);
  return (wall.massHeight * dot(weights, ratios)) / mass;
}

/** The mass lies in one surface, through the wall's centre of mass: it has no rotary inertia. */
export function shellMass(
  face: Face,
  points: readonly Vec3[],
  section: ShellSection,
  kind: MassKind,
): Matrix {
  const masses = stationMasses(face, points, section);
  const M =
    kind === 'lumped'
      ? lumpedAt(gridMasses(face, masses), 6)
      : inEachDirection(coupledMasses(face, masses), 6);
  const height = section.offset + centreHeight(face, points, section);
  return height === 0 ? M : congruent(offsetMotion(face, points, height), M);
}
