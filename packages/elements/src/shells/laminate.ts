import {
  addCongruent,
  addScaled,
  apply,
  applyTransposed,
  congruent,
  entry,
  fromRows,
  inverse,
  type Matrix,
  product,
  scale,
  sum,
  vector,
  zeros,
} from '@strake/linalg';
import { ElementError } from '../element.ts';
import { gauss } from '../interpolation/quadrature.ts';
import { type Elastic, strainRotation } from '../materials.ts';
import type { FailureTheory, Strengths } from './failure.ts';
import { freeBendingOf, type Wall } from './section.ts';

export interface Ply {
  /** From 1 at the bottom. */
  readonly number: number;
  readonly material: Elastic;
  /** The moduli for 1z and 2z; absent in a ply that is rigid in transverse shear. */
  readonly shear?: Matrix;
  readonly thickness: number;
  /** From the laminate's x axis to the ply's, in radians. */
  readonly angle: number;
  readonly strengths?: Strengths;
  /** A number that the ply keeps from one laminate to another. */
  readonly globalId?: number;
}

/** A slice of a laminate. Where it has several plies they are smeared through it, in no order. */
export type Layer = readonly Ply[];

export interface Layup {
  /** From the bottom up. */
  readonly layers: readonly Layer[];
  /** The height of the lower face; the laminate is centred when it is absent. */
  readonly bottom?: number;
  readonly nsm: number;
  /** Which of its stiffnesses it has, if not all. `thin` lacks only the flexibility in shear. */
  readonly only?: 'membrane' | 'bending' | 'thin';
  readonly theory?: FailureTheory;
  /** The shear stress that the bond between plies can bear. */
  readonly bond?: number;
}

/** A ply, with its place in the laminate. */
export interface LaidPly extends Ply {
  /** Where its stress is reported. */
  readonly z: number;
  /** The shear stresses xz and yz on top of its layer, for unit shear forces. */
  readonly interlaminar: Matrix;
}

export interface Laminate extends Pick<Layup, 'theory' | 'bond'> {
  readonly plies: readonly LaidPly[];
}

/** A layer's mean properties in the laminate's axes, between the heights `from` and `to`. */
interface Slice {
  readonly from: number;
  readonly to: number;
  readonly D: Matrix;
  readonly stressPerDegree: Float64Array;
  readonly shearCompliance: Matrix;
  readonly rho: number;
}

const thicknessOf = (plies: Layer): number => plies.reduce((t, ply) => t + ply.thickness, 0);

function sliceOf(layer: Layer, from: number): Slice {
  const total = thicknessOf(layer);
  const [D, stressPerDegree, shearCompliance] = [zeros(3), vector(3), zeros(2)];
  let rho = 0;
  for (const { material, shear, thickness, angle } of layer) {
    const [share, T] = [thickness / total, strainRotation(angle)];
    const [c, s, compliance] = [Math.cos(angle), Math.sin(angle), shear && inverse(shear)];
    addCongruent(D, share, T, material.D);
    addScaled(stressPerDegree, share, applyTransposed(T, apply(material.D, material.alpha)));
    if (compliance)
      addCongruent(
        shearCompliance,
        share,
        fromRows([
          [c, s],
          [-s, c],
        ]),
        compliance,
      );
    rho += share * material.rho;
  }
  return { from, to: from + total, D, stressPerDegree, shearCompliance, rho };
}

/** ∫ zⁿ dz */
function moment(n: number, from: number, to: number): number {
  return (to ** (n + 1) - from ** (n + 1)) / (n + 1);
}

/** ∫ zⁿ D dz, up to a height. */
function stiffnessMoment(slices: readonly Slice[], n: number, top = Infinity): Matrix {
  const below = slices.filter(({ from }) => from < top);
  return sum(
    zeros(3),
    ...below.map(({ D, from, to }) => scale(moment(n, from, Math.min(to, top)), D)),
  );
}

/**
 * Rolfes and Rohwer's shear stresses, τ(z) = f(z) Q. They balance the change in the plies' bending
 * stresses when ∂Mx/∂x = Qx and ∂My/∂y = Qy, with no membrane force, and they vanish on both faces.
 */
function shearProfile(
  slices: readonly Slice[],
  A: Matrix,
  B: Matrix,
  D: Matrix,
): (z: number) => Matrix {
  const freeBending = freeBendingOf({ membrane: A, coupling: B, bending: D });
  const [stretch, curl] = [inverse(A), freeBending && inverse(freeBending)];
  if (!stretch || !curl)
    throw new ElementError('its plies leave it without stiffness in some direction');
  const neutral = scale(-1, product(stretch, B));
  return (z) => {
    const F = product(
      sum(stiffnessMoment(slices, 1, z), product(stiffnessMoment(slices, 0, z), neutral)),
      curl,
    );
    return scale(
      -1,
      fromRows([
        [entry(F, 0, 0), entry(F, 2, 1)],
        [entry(F, 2, 0), entry(F, 1, 1)],
      ]),
    );
  };
}

/** The C that stores the energy of those stresses: C⁻¹ = ∫ fᵀG⁻¹f dz. One plain ply has 5Gt/6. */
function shearStiffness(
  slices: readonly Slice[],
  profile: (z: number) => Matrix,
): Matrix | undefined {
  const rule = gauss(3, 1);
  const terms = slices.flatMap(({ from, to, shearCompliance }) =>
    rule.map(({ at: [r], weight }) =>
      scale(
        (weight * (to - from)) / 2,
        congruent(profile((from + to + r * (to - from)) / 2), shearCompliance),
      ),
    ),
  );
  return inverse(sum(zeros(2), ...terms));
}

/** A ply is reported at its middle. A smeared one could be anywhere, so it is on both faces of its layer. */
function laidPlies(
  layers: readonly Layer[],
  slices: readonly Slice[],
  profile: (z: number) => Matrix,
): LaidPly[] {
  return layers.flatMap((layer, k) => {
    const { from, to } = slices[k];
    const interlaminar = k === layers.length - 1 ? zeros(2) : profile(to);
    const heights = layer.length === 1 ? [(from + to) / 2] : [from, to];
    return layer.flatMap((ply) => heights.map((z) => ({ ...ply, z, interlaminar })));
  });
}

/** Temperature is reckoned at the middle of the thickness, where it is the mean one. */
function thermalTerms(
  slices: readonly Slice[],
  middle: number,
  { membrane, bending }: Pick<Wall, 'membrane' | 'bending'>,
): Pick<Wall, 'perRise' | 'perGradient' | 'expansion'> {
  const integral = (n: number): Float64Array =>
    slices.reduce(
      (total, { from, to, stressPerDegree }) =>
        addScaled(total, moment(n, from, to), stressPerDegree),
      vector(3),
    );
  const resultants = (n: number): number[] => [
    ...(membrane ? integral(n) : vector(3)),
    ...(bending ? integral(n + 1) : vector(3)),
  ];
  const [perRise, compliance] = [resultants(0), membrane && inverse(membrane)];
  const growth = compliance ? apply(compliance, perRise) : [0, 0];
  return {
    perRise,
    perGradient: resultants(1).map((term, i) => term - middle * perRise[i]),
    expansion: (growth[0] + growth[1]) / 2,
  };
}

/** Of the thickness: a first moment with a shorter arm than this is the round-off of a symmetric laminate. */
const CENTRED = 1e-13;

/** The non-structural mass lies in the reference plane. */
function massTerms(
  slices: readonly Slice[],
  nsm: number,
  thickness: number,
): Pick<Wall, 'mass' | 'nsm' | 'massHeight'> {
  const [mass, first] = [0, 1].map((n) =>
    slices.reduce((total, { from, to, rho }) => total + rho * moment(n, from, to), 0),
  );
  const isCentred = Math.abs(first) <= CENTRED * thickness * mass || mass + nsm <= 0;
  return { mass, nsm, massHeight: isCentred ? 0 : first / (mass + nsm) };
}

/** Classical lamination theory. */
export function laminatedWall({ layers, bottom, nsm, only, theory, bond }: Layup): Wall {
  const thickness = thicknessOf(layers.flat());
  const [bends, stretches] = [only !== 'membrane', only !== 'bending'];
  const lowest = (bends && stretches ? bottom : undefined) ?? -thickness / 2;
  const middle = lowest + thickness / 2;
  const slices: Slice[] = [];
  for (const layer of layers) slices.push(sliceOf(layer, slices.at(-1)?.to ?? lowest));

  const [A, B, D] = [0, 1, 2].map((n) => stiffnessMoment(slices, n));
  const isCoupled = B.data.some(
    (term) => Math.abs(term) > CENTRED * thickness * Math.max(...A.data),
  );
  const parts = {
    membrane: stretches ? A : undefined,
    coupling: bends && stretches && isCoupled ? B : undefined,
    bending: bends ? D : undefined,
  };
  const profile = bends ? shearProfile(slices, A, B, D) : (): Matrix => zeros(2);
  return {
    thickness,
    middle,
    ...parts,
    freeBending: freeBendingOf(parts),
    shear: only === undefined ? shearStiffness(slices, profile) : undefined,
    ...thermalTerms(slices, middle, parts),
    ...massTerms(slices, nsm, thickness),
    ...(bends && stretches ? {} : { massHeight: 0 }),
    inertia: thickness ** 3 / 12,
    fibres: [undefined, undefined],
    fibreStressPerDegree: [0, 0, 0],
    laminate: { plies: laidPlies(layers, slices, profile), theory, bond },
  };
}
