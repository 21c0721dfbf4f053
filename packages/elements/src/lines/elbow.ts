import {
  addAt,
  addScaled,
  apply,
  applyTransposed,
  congruent,
  diagonal,
  inverse,
  type Matrix,
  matrixOf,
  entry,
  product,
  range,
  transpose,
  type Vec3,
  ZERO3,
  zeros,
} from '@strake/linalg';
import { ElementError, type Formulation, type FreeStrain, mean } from '../element.ts';
import { lumpedAt } from '../mass.ts';
import type { Isotropic } from '../materials.ts';
import { rigidArm, rotationInto } from '../motion.ts';
import type { BarEnd, BarResponse } from '../response.ts';
import { beamFrame } from './beam-frame.ts';
import { samplesOver } from './samples.ts';

type Pair = readonly [number, number];

export interface ElbowSection extends Readonly<Record<'A' | 'I1' | 'I2' | 'J' | 'nsm', number>> {
  readonly material: Isotropic;
  /** From end A, on the side of the centre of curvature. */
  readonly orientation: Vec3;
  readonly radius: number;
  /** In radians. */
  readonly angle: number;
  readonly shearFactors: Pair;
  /** What the flexibilities are multiplied by, for moments about x, y and z. */
  readonly flexibilities: Vec3;
  /** What the bending stress of plane 1 is multiplied by. */
  readonly intensification: number;
  readonly stressPoints: readonly Pair[];
}

/** How far the chord that the radius and the angle give may be from that of the grids. */
const MISFIT = 0.01;

/**
 * The forces on the section at φ from the middle of the arc, for loads on end B in the chord's axes.
 * The section's x is the tangent, and its y points to the centre.
 */
function resultants(L: number, angle: number, phi: number): Matrix {
  const [R, c, s] = [L / (2 * Math.sin(angle / 2)), Math.cos(phi), Math.sin(phi)];
  const axes = [
    [c, s, 0],
    [-s, c, 0],
    [0, 0, 1],
  ] as const;
  const toB: Vec3 = [L / 2 - R * s, R * (c - Math.cos(angle / 2)), 0];
  return product(rotationInto([axes, axes]), transpose(rigidArm(toB)));
}

/** Castigliano's flexibility of end B, with end A held. */
function flexibility(L: number, section: ElbowSection): Matrix {
  const { material, A, I1, I2, J, radius, angle, shearFactors, flexibilities } = section;
  const { E, G } = material;
  const [kx, ky, kz] = flexibilities;
  const shear = shearFactors.map((K) => K && 1 / (K * G * A));
  const C = diagonal([1 / (E * A), ...shear, kx / (G * J), ky / (E * I2), kz / (E * I1)]);
  const f = zeros(6);
  for (const [t, weight] of samplesOver(8)) {
    const b = resultants(L, angle, (t - 0.5) * angle);
    addAt(f, range(6), range(6), congruent(b, C), weight * radius * angle);
  }
  return f;
}

function elbowEnd(section: ElbowSection, [N, Vy, Vz, torque, My, Mz]: Float64Array): BarEnd {
  const { A, I1, I2, intensification, stressPoints } = section;
  return {
    moments: [Mz, -My],
    shears: [Vy, Vz],
    tension: N,
    torque,
    axialStress: N / A,
    bendingStresses: stressPoints.map(([y, z]) => (My * z) / I2 - (intensification * Mz * y) / I1),
  };
}

/** A slender circular arc, exact for loads at its ends. Its mass is always lumped. */
export const elbow: Formulation<ElbowSection, BarResponse> = {
  components: 6,
  element(points, section) {
    const { material, A, nsm, radius, angle, orientation } = section;
    const { L, T } = beamFrame(points, { orientation, offsets: [ZERO3, ZERO3], pins: [] });
    if (Math.abs(2 * radius * Math.sin(angle / 2) - L) > MISFIT * L)
      throw new ElementError('its radius and angle do not fit the distance between its grids');
    const k = inverse(flexibility(L, section));
    if (!k || !k.data.every(Number.isFinite))
      throw new ElementError('its section has no stiffness');
    const arm = rigidArm([L, 0, 0]);
    const relative = matrixOf(6, 12, (i, j) => (j < 6 ? -entry(arm, i, j) : Number(j - 6 === i)));
    const B = product(relative, T);
    const m = (material.rho * A + nsm) * radius * angle;
    const free = ({ rise, gradients, excess, extension = 0 }: FreeStrain): number[] => {
      if ([gradients, excess].some((list) => list?.some(Boolean)))
        throw new ElementError('a temperature that varies across an elbow is not implemented');
      return [material.alpha * mean(rise) * L + extension, 0, 0, 0, 0, 0];
    };

    return {
      stiffness: () => congruent(B, k),
      volume: () => A * radius * angle,
      mass: () => lumpedAt([m / 2, m / 2], 6),
      strainLoad: (strain) => applyTransposed(B, apply(k, free(strain))),
      recover(u, strain) {
        const Q = apply(k, addScaled(apply(B, u), -1, strain ? free(strain) : []));
        const end = (phi: number): BarEnd => elbowEnd(section, apply(resultants(L, angle, phi), Q));
        return { family: 'bar', ends: [end(-angle / 2), end(angle / 2)] };
      },
    };
  },
};
