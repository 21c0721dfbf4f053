import {
  addAt,
  addScaled,
  apply,
  applyTransposed,
  congruent,
  diagonal,
  fromRows,
  inverse,
  type Matrix,
  product,
  range,
  submatrix,
  zeros,
} from '@strake/linalg';
import { ElementError, type Formulation, type FreeStrain } from '../element.ts';
import { rigidBodyMass } from '../mass.ts';
import type { Isotropic } from '../materials.ts';
import type { BarEnd, BarResponse } from '../response.ts';
import { barEnd, deformations } from './bar.ts';
import { beamFrame, type BeamPlacement } from './beam-frame.ts';
import { released } from './pins.ts';
import { samplesOver } from './samples.ts';

type Pair = readonly [number, number];

/** Second moments are about the neutral axis. Every value varies linearly between stations. */
export type Station = Readonly<Record<'at' | 'A' | 'I1' | 'I2' | 'I12' | 'J' | 'nsm', number>>;

/** Places are (y, z) from the shear centre, which the element's axis follows. */
export interface BeamEnd {
  readonly neutralAxis: Pair;
  readonly nsmCentre: Pair;
  /** Non-structural inertia per length, in twist. */
  readonly nsi: number;
  readonly stressPoints: readonly Pair[];
}

export interface BeamSection extends BeamPlacement {
  readonly material: Isotropic;
  /** From `at` 0 to `at` 1. */
  readonly stations: readonly Station[];
  readonly ends: readonly [BeamEnd, BeamEnd];
  /** Shear area over area. Zero means rigid in shear. */
  readonly shearFactors: Pair;
}

/** A short length dx of the beam. */
interface Slice extends Station, Omit<BeamEnd, 'stressPoints'> {
  readonly dx: number;
}

const between = (a: number, b: number, t: number): number => a + (b - a) * t;

function slicesOf(L: number, { stations, ends: [a, b] }: BeamSection): Slice[] {
  return stations.slice(1).flatMap((to, k) => {
    const from = stations[k];
    const tapers = (['A', 'I1', 'I2', 'I12', 'J'] as const).some((key) => from[key] !== to[key]);
    return samplesOver(tapers ? 16 : 1).map(([t, weight]) => {
      const value = (key: keyof Station): number => between(from[key], to[key], t);
      const at = value('at');
      const place = (p: Pair, q: Pair): Pair => [between(p[0], q[0], at), between(p[1], q[1], at)];
      return {
        at,
        dx: weight * (to.at - from.at) * L,
        A: value('A'),
        I1: value('I1'),
        I2: value('I2'),
        I12: value('I12'),
        J: value('J'),
        nsm: value('nsm'),
        nsi: between(a.nsi, b.nsi, at),
        neutralAxis: place(a.neutralAxis, b.neutralAxis),
        nsmCentre: place(a.nsmCentre, b.nsmCentre),
      };
    });
  });
}

/** Tension, and the two moments about the neutral axis, for each of a bar's natural forces. */
function resultants({ at, neutralAxis: [y, z] }: Slice): Matrix {
  const s = 2 * at - 1;
  return fromRows([
    [1, 0, 0, 0, 0, 0],
    [y, 0, 1, 0, s, 0],
    [z, 0, 0, 1, 0, s],
  ]);
}

/** The inverse of the flexibility ∫ bᵀ C b dx, which statics gives exactly whatever the taper. */
function naturalStiffness(L: number, slices: readonly Slice[], section: BeamSection): Matrix {
  const { E, G } = section.material;
  const f = zeros(6);
  let twist = 0;
  for (const slice of slices) {
    const { A, I1, I2, I12, J, dx } = slice;
    const D = I1 * I2 - I12 * I12;
    const C = fromRows([
      [1 / A, 0, 0],
      [0, I2 / D, -I12 / D],
      [0, -I12 / D, I1 / D],
    ]);
    addAt(f, range(6), range(6), congruent(resultants(slice), C), dx / E);
    const shear = section.shearFactors.map((K) => (K * G === 0 ? 0 : 1 / (K * G * A)));
    addAt(f, [4, 5], [4, 5], diagonal(shear), (4 * dx) / (L * L));
    twist += dx / (G * J);
  }
  const others = [0, 2, 3, 4, 5];
  const k = inverse(submatrix(f, others, others));
  if (!k || !k.data.every(Number.isFinite)) throw new ElementError('its section has no stiffness');
  return addAt(diagonal([0, 1 / twist, 0, 0, 0, 0]), others, others, k);
}

/** ∫ bᵀ (ε, κ₁, κ₂) dx, with κ = −αT′. */
function freeDeformations(
  slices: readonly Slice[],
  alpha: number,
  { rise, gradients: g = [0, 0, 0, 0], excess, extension = 0 }: FreeStrain,
): Float64Array {
  if (excess?.length)
    throw new ElementError('temperatures at the stress points of a beam are not implemented');
  return slices.reduce<Float64Array>(
    (total, slice) => {
      const here = (a: number, b: number): number => alpha * between(a, b, slice.at);
      const strain = [here(rise[0], rise[1]), -here(g[0], g[1]), -here(g[2], g[3])];
      return addScaled(total, slice.dx, applyTransposed(resultants(slice), strain));
    },
    Float64Array.of(extension, 0, 0, 0, 0, 0),
  );
}

/** The structure's mass lies on the neutral axis, with the inertia ρ(I1 + I2) in twist. */
function massPerLength(
  { A, I1, I2, nsm, nsi, neutralAxis, nsmCentre }: Slice,
  rho: number,
): Matrix {
  const own = rigidBodyMass(rho * A, diagonal([rho * (I1 + I2), 0, 0]), [0, ...neutralAxis]);
  const added = rigidBodyMass(nsm, diagonal([nsi, 0, 0]), [0, ...nsmCentre]);
  return addAt(own, range(6), range(6), added);
}

/** The six motions at ξ: linear in stretch and twist, cubic in bending. */
function shapes(L: number, t: number): Matrix {
  const [h, p, q] = [t * t * (3 - 2 * t), L * t * (1 - t) ** 2, L * t * t * (t - 1)];
  const [dh, dp, dq] = [(6 * t * (1 - t)) / L, (1 - t) * (1 - 3 * t), t * (3 * t - 2)];
  return fromRows([
    [1 - t, 0, 0, 0, 0, 0, t, 0, 0, 0, 0, 0],
    [0, 1 - h, 0, 0, 0, p, 0, h, 0, 0, 0, q],
    [0, 0, 1 - h, 0, -p, 0, 0, 0, h, 0, -q, 0],
    [0, 0, 0, 1 - t, 0, 0, 0, 0, 0, t, 0, 0],
    [0, 0, dh, 0, dp, 0, 0, 0, -dh, 0, dq, 0],
    [0, -dh, 0, 0, 0, dp, 0, dh, 0, 0, 0, dq],
  ]);
}

function massOf(L: number, slices: readonly Slice[], rho: number, lumped: boolean): Matrix {
  const M = zeros(12);
  for (const slice of slices) {
    const [m, { at, dx }] = [massPerLength(slice, rho), slice];
    if (lumped) {
      addAt(M, range(6), range(6), m, (1 - at) * dx);
      addAt(M, range(6, 6), range(6, 6), m, at * dx);
    } else addAt(M, range(12), range(12), congruent(shapes(L, at), m), dx);
  }
  return M;
}

/** An end is that of a uniform bar along its neutral axis. */
function beamEnd(section: BeamSection, L: number, Q: Float64Array, end: 0 | 1): BarEnd {
  const { neutralAxis, stressPoints } = section.ends[end];
  const [y, z] = neutralAxis;
  const bar = {
    ...section,
    ...section.stations[end * (section.stations.length - 1)],
    stressPoints: stressPoints.map(([py, pz]): Pair => [py - y, pz - z]),
  };
  return barEnd(bar, L, addScaled(Q, Q[0], [0, 0, y, z, 0, 0]), end);
}

/** A tapered Timoshenko beam that is free to warp, exact for loads at its ends. */
export const beam: Formulation<BeamSection, BarResponse> = {
  components: 6,
  element(points, section) {
    const { L, T } = beamFrame(points, section);
    const { alpha, rho } = section.material;
    const slices = slicesOf(L, section);
    const whole = { B: deformations(L), k: naturalStiffness(L, slices, section) };
    const { k, ...local } = released(whole, section.pins);
    const B = product(local.B, T);
    const free = (strain: FreeStrain): Float64Array => freeDeformations(slices, alpha, strain);

    return {
      stiffness: () => congruent(B, k),
      volume: () => slices.reduce((total, { A, dx }) => total + A * dx, 0),
      mass: (kind) =>
        kind === 'lumped'
          ? congruent(T, massOf(L, slices, rho, true))
          : congruent(product(local.follow, T), massOf(L, slices, rho, false)),
      strainLoad: (strain) => applyTransposed(B, apply(k, free(strain))),
      recover(u, strain) {
        const Q = apply(k, addScaled(apply(B, u), -1, strain ? free(strain) : []));
        return { family: 'bar', ends: [beamEnd(section, L, Q, 0), beamEnd(section, L, Q, 1)] };
      },
    };
  },
};
