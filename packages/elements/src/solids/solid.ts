import { dot, type Matrix, type Vec3, vector } from '@strake/linalg';
import { condense } from '../condensation.ts';
import type { Element, Formulation, FreeStrain, MassKind } from '../element.ts';
import type { Elastic } from '../materials.ts';
import type { SolidPoint, SolidResponse } from '../response.ts';
import { type Cell, cube20, cube8, type Station } from './cells.ts';
import {
  addStressForces,
  lowerStiffness,
  type SolidSample,
  solidStrain,
  solidStress,
} from './elasticity.ts';
import { checkedJacobian, type Jacobian, jacobian, mappedGradients } from './mapping.ts';
import { solidMass } from './mass.ts';

const NO_STRAIN = [0, 0, 0, 0, 0, 0];

/**
 * An isoparametric solid: K = ∫ BᵀDB dV, with temperature interpolated like displacement.
 *
 * A brick may also have Wilson's three modes 1 − ξ², 1 − η² and 1 − ζ², which let it bend, and
 * which are condensed out. Taylor's correction maps them with the Jacobian of the centre, so that
 * they do no work on a uniform stress: the patch test.
 */
class Solid implements Element<SolidResponse> {
  private readonly centre: Jacobian;

  constructor(
    private readonly cell: Cell,
    private readonly modes: 0 | 3,
    private readonly points: readonly Vec3[],
    private readonly material: Elastic,
  ) {
    this.centre = jacobian(cell.centre.dN, points);
  }

  stiffness(): Matrix {
    for (const corner of this.cell.corners) checkedJacobian(corner.dN, this.points, this.centre);
    return condense(
      lowerStiffness(this.samples(), this.material.D),
      3 * this.points.length,
    ).stiffness();
  }

  volume(): number {
    return this.samples().reduce((total, { volume }) => total + volume, 0);
  }

  mass(kind: MassKind): Matrix {
    return solidMass(this.cell, this.points, this.material.rho, kind);
  }

  strainLoad(strain: FreeStrain): Float64Array {
    const [samples, n] = [this.samples(), 3 * this.points.length];
    const P = this.unbalanced(samples, n + 3 * this.modes, undefined, strain);
    return this.modes ? condense(lowerStiffness(samples, this.material.D), n).load(P) : P;
  }

  recover(u: Float64Array, free?: FreeStrain): SolidResponse {
    const {
      cell,
      material: { D, alpha },
    } = this;
    const all = this.modes ? this.withModes(u, free) : u;
    const stateAt = (station: Station, node?: number): SolidPoint => {
      const strain = solidStrain(this.sample(station).gradients, all);
      return {
        node,
        strain,
        stress: solidStress(D, strain, alpha, free ? dot(station.N, free.rise) : 0),
      };
    };
    return { family: 'solid', points: [stateAt(cell.centre), ...cell.corners.map(stateAt)] };
  }

  private sample({ dN, at, weight }: Station): SolidSample {
    const { points, centre, modes } = this;
    const J = checkedJacobian(dN, points, centre);
    const gradients = mappedGradients(dN, J, modes);
    for (let m = 0, to = 3 * points.length; m < modes; m++) {
      for (let i = 0; i < 3; i++)
        gradients.data[to++] = (-2 * at[m] * centre.adjugate[3 * i + m]) / J.determinant;
    }
    return { gradients, volume: weight * Math.abs(J.determinant) };
  }

  private samples(): SolidSample[] {
    return this.cell.stiffnessRule.map((station) => this.sample(station));
  }

  /** −∫ Bᵀσ dV on the last `count` freedoms, with the grids at u and the modes at rest. */
  private unbalanced(
    samples: readonly SolidSample[],
    count: number,
    u?: Float64Array,
    free?: FreeStrain,
  ): Float64Array {
    const { D, alpha } = this.material;
    const P = vector(count);
    samples.forEach(({ gradients, volume }, p) => {
      const rise = free ? dot(this.cell.stiffnessRule[p].N, free.rise) : 0;
      addStressForces(
        P,
        -volume,
        gradients,
        solidStress(D, u ? solidStrain(gradients, u) : NO_STRAIN, alpha, rise),
      );
    });
    return P;
  }

  /** u, followed by the amplitudes that leave the modes unloaded. */
  private withModes(u: Float64Array, free?: FreeStrain): Float64Array {
    const samples = this.samples();
    const K = lowerStiffness(samples, this.material.D, this.points.length);
    const all = vector(u.length + K.rows);
    all.set(u);
    all.set(condense(K, 0).expand(vector(0), this.unbalanced(samples, K.rows, u, free)), u.length);
    return all;
  }
}

function solid(cell: () => Cell, modes: 0 | 3 = 0): Formulation<Elastic, SolidResponse> {
  return {
    components: 3,
    element: (points, material) => new Solid(cell(), modes, points, material),
  };
}

/** The plain trilinear brick, which is too stiff in bending. */
export const trilinearBrick = solid(cube8);
export const brick8 = solid(cube8, 3);
export const brick20 = solid(cube20);
