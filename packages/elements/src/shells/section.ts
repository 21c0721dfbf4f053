import { apply, congruent, inverse, type Matrix, scale, sum, type Vec3 } from '@strake/linalg';
import { ElementError, mean } from '../element.ts';
import type { Elastic, Isotropic } from '../materials.ts';
import type { Laminate } from './laminate.ts';

/**
 * What a shell is made of, through its thickness, in material axes. The strain at a height z above
 * the reference plane is ε + zκ. With N = ∫ σ dz and M = ∫ zσ dz,
 * N = Aε + Bκ − Nₜ, M = Bε + Dκ − Mₜ and Q = Cγ.
 */
export interface Wall {
  readonly thickness: number;
  /** The height of the middle of the thickness. */
  readonly middle: number;
  /** A; absent in a plate that only bends. */
  readonly membrane?: Matrix;
  /** D; absent in a membrane. */
  readonly bending?: Matrix;
  /** B */
  readonly coupling?: Matrix;
  /** D − BA⁻¹B: what resists bending where the wall is free to stretch. */
  readonly freeBending?: Matrix;
  /** C, for xz and yz; absent in a wall that is rigid in shear. */
  readonly shear?: Matrix;
  /** Nₜ and Mₜ, six numbers, for a unit rise of temperature and for a unit gradient. */
  readonly perRise: ArrayLike<number>;
  readonly perGradient: ArrayLike<number>;
  /** The mean of the strains along x and y that a unit rise causes. */
  readonly expansion: number;
  /** Per area: the structure's mass, and the non-structural one. */
  readonly mass: number;
  readonly nsm: number;
  /** The height of their centre above the reference plane. */
  readonly massHeight: number;
  /** I per width, in σ = N/t + Mz/I, where M and z are taken from the middle. */
  readonly inertia: number;
  /** The heights at which stress is reported. An absent one is the lower or the upper face. */
  readonly fibres: readonly (number | undefined)[];
  /** Dα: the stress that a degree causes in a fibre which is held. */
  readonly fibreStressPerDegree: ArrayLike<number>;
  readonly laminate?: Laminate;
  /** In plane strain, the solid that the wall is a slice of. */
  readonly sliceOf?: Isotropic;
}

/** An angle from side 1-2 in radians, or a vector in basic axes to be projected on the element. */
export type Bearing = number | Vec3;

/** A wall, and how it lies in one element. */
export interface ShellSection {
  readonly wall: Wall;
  readonly materialAxis: Bearing;
  /** The x axis of the results; it may be the line that halves the angle between the diagonals. */
  readonly resultAxis: Bearing | 'bisector';
  /** From the grids to the reference plane, along the normal. */
  readonly offset: number;
  /** The thickness at each grid, as a fraction of the wall's. */
  readonly taper?: readonly number[];
  /** Of a quadratic element, the sides that have a mid-side grid; all when absent. */
  readonly midsides?: readonly number[];
  /** Bit k is set where the rotation of grid k about the normal is not tied to the membrane. */
  readonly untied?: number;
  readonly reportsCorners?: boolean;
}

/** The height of a fibre, where the wall has this fraction of its thickness. */
export function fibreHeight(
  { fibres, middle, thickness }: Wall,
  fibre: number,
  taper: number,
): number {
  return fibres[fibre] ?? taper * (middle + (fibre - 0.5) * thickness);
}

/** A wall whose stretching, bending and shear each have their own material, as on a PSHELL. */
export interface WallParts {
  readonly thickness: number;
  readonly membrane?: Elastic;
  readonly bending?: Elastic;
  readonly inertia: number;
  /** Its D is B itself. */
  readonly coupling?: Omit<Elastic, 'rho'>;
  /** C itself. */
  readonly shear?: Matrix;
  readonly density: number;
  readonly nsm: number;
  readonly fibres?: Wall['fibres'];
}

export function freeBendingOf({
  membrane,
  bending,
  coupling,
}: Pick<Wall, 'membrane' | 'bending' | 'coupling'>): Matrix | undefined {
  if (!membrane || !bending || !coupling) return bending;
  const compliance = inverse(membrane);
  if (!compliance) throw new ElementError('its membrane stiffness is singular');
  return sum(bending, scale(-1, congruent(coupling, compliance)));
}

/** Each material's own α gives the thermal terms that go with its stiffness. */
export function plainWall(parts: WallParts): Wall {
  const { thickness, inertia, shear, density, nsm } = parts;
  const membrane = parts.membrane && scale(thickness, parts.membrane.D);
  const bending = parts.bending && scale(inertia, parts.bending.D);
  const coupling = parts.coupling?.D;
  const heated = (stiffness?: Matrix, material?: Pick<Elastic, 'alpha'>): number[] =>
    stiffness && material ? [...apply(stiffness, material.alpha)] : [0, 0, 0];
  const coupled = heated(coupling, parts.coupling);
  const outer = parts.bending ?? parts.membrane;
  return {
    thickness,
    middle: 0,
    membrane,
    bending,
    coupling,
    freeBending: freeBendingOf({ membrane, bending, coupling }),
    shear,
    perRise: [...heated(membrane, parts.membrane), ...coupled],
    perGradient: [...coupled, ...heated(bending, parts.bending)],
    expansion: mean(parts.membrane?.alpha.slice(0, 2) ?? [0]),
    mass: density * thickness,
    nsm,
    massHeight: 0,
    inertia,
    fibres: parts.fibres ?? [undefined, undefined],
    fibreStressPerDegree: heated(outer?.D, outer),
    sliceOf: parts.membrane?.sliceOf,
  };
}
