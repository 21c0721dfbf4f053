import {
  addScaled,
  apply,
  dot,
  type Matrix,
  scaled,
  type Vec3,
  vector,
  zeros,
} from '@strake/linalg';
import { condense } from '../condensation.ts';
import type { Formulation, FreeStrain, MassKind } from '../element.ts';
import { once } from '../interpolation/shapes.ts';
import { inEachDirection, lumpedAt } from '../mass.ts';
import type { Elastic } from '../materials.ts';
import type { SolidPoint, SolidResponse } from '../response.ts';
import { type Cell, cube20, cube8, type Station } from './cells.ts';
import { addStressForces, solidStiffness, solidStrain } from './elasticity.ts';
import { type Jacobian, jacobian, mapped, type SolidGradients } from './mapping.ts';

/** Adds columns of gradients for displacement modes that belong to the element alone. */
type Enrichment = (plain: SolidGradients, station: Station, centre: Jacobian) => SolidGradients;

/**
 * Wilson's modes 1 − ξ², 1 − η² and 1 − ζ², which let a brick bend. Taylor's correction maps them
 * with the Jacobian of the centre, so that they do no work on a uniform stress: the patch test.
 */
const bendingModes: Enrichment = ({ gradients, volume }, { at }, centre) => {
  const n = gradients.columns;
  const ratio = Math.abs(centre.determinant) / volume;
  const all = zeros(3, n + 3);
  for (let i = 0; i < 3; i++) {
    for (let a = 0; a < n; a++) all.data[i * (n + 3) + a] = gradients.data[i * n + a];
    for (let m = 0; m < 3; m++)
      all.data[i * (n + 3) + n + m] = -2 * at[m] * ratio * centre.inverse.data[3 * i + m];
  }
  return { gradients: all, volume };
};

/** Coupled: ∫ ρ Nₐ N_b. Lumped: ∫ ρ Nₐ, or, where that can be negative, shares in ∫ ρ Nₐ². */
function solidMass(
  { massRule, corners }: Cell,
  points: readonly Vec3[],
  rho: number,
  kind: MassKind,
): Matrix {
  const n = points.length;
  const masses = massRule.map(
    ({ dN, weight }) => rho * weight * Math.abs(jacobian(dN, points).determinant),
  );
  if (kind === 'coupled') {
    const M = zeros(n);
    massRule.forEach(({ N }, p) =>
      N.forEach((value, a) => addScaled(M.data.subarray(a * n), masses[p] * value, N)),
    );
    return inEachDirection(M, 3);
  }
  const shares = vector(n);
  massRule.forEach(({ N }, p) =>
    addScaled(shares, masses[p], n === corners.length ? N : N.map((value) => value * value)),
  );
  const total = (values: ArrayLike<number>): number => Array.from(values).reduce((a, b) => a + b);
  return lumpedAt(rho === 0 ? shares : scaled(total(masses) / total(shares), shares), 3);
}

/** An isoparametric solid: K = ∫ BᵀDB dV, with temperature interpolated like displacement. */
function solid(cellOf: () => Cell, enrich?: Enrichment): Formulation<Elastic, SolidResponse> {
  return {
    components: 3,
    element(points, { D, alpha, rho }) {
      const cell = cellOf();
      const centre = jacobian(cell.centre.dN, points);
      const sample = (station: Station): SolidGradients => {
        const plain = mapped(station.dN, points, centre);
        const { gradients, volume } = enrich ? enrich(plain, station, centre) : plain;
        return { gradients, volume: volume * station.weight };
      };
      const samples = once(() => cell.stiffnessRule.map(sample));
      const condensed = once(() => condense(solidStiffness(samples(), D), 3 * points.length));
      const thermalLoad = ({ rise }: FreeStrain): Float64Array => {
        const stress = apply(D, alpha);
        return samples().reduce(
          (P, { gradients, volume }, p) =>
            addStressForces(P, volume * dot(cell.stiffnessRule[p].N, rise), gradients, stress),
          vector(3 * samples()[0].gradients.columns),
        );
      };

      return {
        stiffness() {
          for (const corner of cell.corners) mapped(corner.dN, points, centre);
          return condensed().stiffness();
        },
        mass: (kind) => solidMass(cell, points, rho, kind),
        strainLoad: (strain) => condensed().load(thermalLoad(strain)),
        recover(u, strain) {
          const all = enrich ? condensed().expand(u, strain && thermalLoad(strain)) : u;
          const stateAt = (station: Station, node?: number): SolidPoint => {
            const total = solidStrain(sample(station).gradients, all);
            const elastic = strain
              ? addScaled(scaled(-dot(station.N, strain.rise), alpha), 1, total)
              : total;
            return { node, stress: apply(D, elastic), strain: total };
          };
          return { family: 'solid', points: [stateAt(cell.centre), ...cell.corners.map(stateAt)] };
        },
      };
    },
  };
}

/** The plain trilinear brick, which is too stiff in bending. */
export const trilinearBrick = solid(cube8);
export const brick8 = solid(cube8, bendingModes);
export const brick20 = solid(cube20);
