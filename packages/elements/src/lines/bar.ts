import {
  addAt,
  addScaled,
  apply,
  applyTransposed,
  congruent,
  diagonal,
  fromRows,
  type Matrix,
  product,
  zeros,
} from '@strake/linalg';
import { type Formulation, type FreeStrain, mean } from '../element.ts';
import { lumpedAt } from '../mass.ts';
import type { Isotropic } from '../materials.ts';
import type { BarEnd, BarResponse } from '../response.ts';
import { beamFrame, type BeamPlacement } from './beam-frame.ts';
import { released } from './pins.ts';

type Pair = readonly [number, number];

export interface BarSection extends BeamPlacement {
  readonly material: Isotropic;
  readonly A: number;
  /** ∫y² dA, ∫z² dA and ∫yz dA */
  readonly I1: number;
  readonly I2: number;
  readonly I12: number;
  readonly J: number;
  /** Shear area over area, in planes 1 and 2. Zero means rigid in shear. */
  readonly shearFactors: Pair;
  readonly nsm: number;
  /** y and z of the stress points C, D, E and F. */
  readonly stressPoints: readonly Pair[];
}

/**
 * The natural deformations: stretch; twist; the change of slope, in planes 1 and 2 (a uniform
 * moment); and the sum of the end slopes from the chord, in each plane (a shear force).
 * The slopes are v′ = θz and w′ = −θy.
 */
export function deformations(L: number): Matrix {
  const c = 2 / L;
  return fromRows([
    [-1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0],
    [0, 0, 0, -1, 0, 0, 0, 0, 0, 1, 0, 0],
    [0, 0, 0, 0, 0, -1, 0, 0, 0, 0, 0, 1],
    [0, 0, 0, 0, 1, 0, 0, 0, 0, 0, -1, 0],
    [0, c, 0, 0, 0, 1, 0, -c, 0, 0, 0, 1],
    [0, 0, c, 0, -1, 0, 0, 0, -c, 0, -1, 0],
  ]);
}

/** EA/L, GJ/L, EI/L and 3EI/(L(1 + Φ)), where Φ = 12EI/(KGAL²) is the shear flexibility. */
function naturalStiffness(
  L: number,
  { material: { E, G }, A, I1, I2, I12, J, shearFactors }: BarSection,
): Matrix {
  const [S1, S2] = [I1, I2].map((I, plane) => {
    const KGA = shearFactors[plane] * G * A;
    return KGA === 0 ? I : I / (1 + (12 * E * I) / (KGA * L * L));
  });
  const k = diagonal([(E * A) / L, (G * J) / L, 0, 0, 0, 0]);
  addAt(
    k,
    [2, 3],
    [2, 3],
    fromRows([
      [I1, I12],
      [I12, I2],
    ]),
    E / L,
  );
  return addAt(
    k,
    [4, 5],
    [4, 5],
    fromRows([
      [S1, I12],
      [I12, S2],
    ]),
    (3 * E) / L,
  );
}

/** A gradient T′ bends a free bar to the curvature −αT′, here linear along the length. */
function freeDeformations(
  L: number,
  alpha: number,
  { rise, gradients = [0, 0, 0, 0], extension = 0 }: FreeStrain,
): number[] {
  const [ya, yb, za, zb] = gradients.map((gradient) => -alpha * gradient * L);
  return [
    alpha * mean(rise) * L + extension,
    0,
    (ya + yb) / 2,
    (za + zb) / 2,
    (yb - ya) / 6,
    (zb - za) / 6,
  ];
}

/** Cubic in bending. Axially, the mean of the lumped and the consistent mass. No twist inertia. */
function coupledMass(L: number, m: number): Matrix {
  const bending = (l: number): Matrix =>
    fromRows([
      [156, 22 * l, 54, -13 * l],
      [22 * l, 4 * l * l, 13 * l, -3 * l * l],
      [54, 13 * l, 156, -22 * l],
      [-13 * l, -3 * l * l, -22 * l, 4 * l * l],
    ]);
  const M = addAt(
    zeros(12),
    [0, 6],
    [0, 6],
    fromRows([
      [5, 1],
      [1, 5],
    ]),
    m / 12,
  );
  addAt(M, [1, 5, 7, 11], [1, 5, 7, 11], bending(L), m / 420);
  return addAt(M, [2, 4, 8, 10], [2, 4, 8, 10], bending(-L), m / 420);
}

/** ∂σ/∂y and ∂σ/∂z, from [I1 I12; I12 I2] ∇σ = −M. */
function stressGradient({ I1, I2, I12 }: BarSection, [M1, M2]: Pair): Pair {
  if (I12 === 0) return [I1 && -M1 / I1, I2 && -M2 / I2];
  const determinant = I1 * I2 - I12 * I12;
  return [(M2 * I12 - M1 * I2) / determinant, (M1 * I12 - M2 * I1) / determinant];
}

/** The natural forces Q are tension, torque, the mean moments, and half the moments' change. */
export function barEnd(
  section: BarSection,
  L: number,
  Q: Float64Array,
  end: 0 | 1,
  excess?: readonly number[],
): BarEnd {
  const { material, A, stressPoints } = section;
  const side = end === 0 ? -1 : 1;
  const moments: Pair = [Q[2] + side * Q[4], Q[3] + side * Q[5]];
  const [perY, perZ] = stressGradient(section, moments);
  const restrained = (point: number): number =>
    material.E * material.alpha * (excess?.[4 * end + point] ?? 0);
  return {
    moments,
    shears: [(-2 * Q[4]) / L, (-2 * Q[5]) / L],
    tension: Q[0],
    torque: Q[1],
    axialStress: A && Q[0] / A,
    bendingStresses: stressPoints.map(([y, z], point) => perY * y + perZ * z - restrained(point)),
  };
}

/** A uniform Timoshenko beam, exact for loads at its ends. */
export const bar: Formulation<BarSection, BarResponse> = {
  components: 6,
  element(points, section) {
    const { L, T } = beamFrame(points, section);
    const { material, A, nsm, pins } = section;
    const local = released({ B: deformations(L), k: naturalStiffness(L, section) }, pins);
    const [B, k] = [product(local.B, T), local.k];
    const m = (material.rho * A + nsm) * L;
    const free = (strain: FreeStrain): number[] => freeDeformations(L, material.alpha, strain);

    return {
      stiffness: () => congruent(B, k),
      volume: () => A * L,
      mass: (kind) =>
        kind === 'lumped'
          ? congruent(T, lumpedAt([m / 2, m / 2], 6))
          : congruent(product(local.follow, T), coupledMass(L, m)),
      strainLoad: (strain) => applyTransposed(B, apply(k, free(strain))),
      recover(u, strain) {
        const Q = apply(k, addScaled(apply(B, u), -1, strain ? free(strain) : []));
        const end = (which: 0 | 1): BarEnd => barEnd(section, L, Q, which, strain?.excess);
        return { family: 'bar', ends: [end(0), end(1)] };
      },
    };
  },
};
