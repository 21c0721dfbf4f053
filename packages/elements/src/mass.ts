import { addAt, congruent, diagonal, type Matrix, type Vec3, zeros } from '@strake/linalg';
import type { Formulation } from './element.ts';
import { rigidArm } from './motion.ts';

/** A mass at each grid, without rotary inertia. */
export function lumpedAt(masses: ArrayLike<number>, components: 3 | 6): Matrix {
  const M = zeros(masses.length * components);
  for (let k = 0; k < masses.length; k++) {
    for (let i = k * components; i < k * components + 3; i++) M.data[i * (M.rows + 1)] = masses[k];
  }
  return M;
}

/** Spreads a matrix of ∫ ρ Nᵢ Nⱼ over the three translations. */
export function inEachDirection(scalar: Matrix, components: 3 | 6): Matrix {
  const M = zeros(scalar.rows * components);
  for (let direction = 0; direction < 3; direction++) {
    const places = Array.from({ length: scalar.rows }, (_, k) => k * components + direction);
    addAt(M, places, places, scalar);
  }
  return M;
}

/** The 6 × 6 mass, about a grid, of a body with this inertia tensor about its own centre. */
export function rigidBodyMass(mass: number, inertia: Matrix, centre: Vec3): Matrix {
  const own = addAt(diagonal([mass, mass, mass, 0, 0, 0]), [3, 4, 5], [3, 4, 5], inertia);
  return congruent(rigidArm(centre), own);
}

/** A concentrated mass. Its section is its 6 × 6 matrix in basic axes. */
export const pointMass: Formulation<Matrix> = {
  components: 6,
  element: (_, matrix) => ({ mass: () => matrix }),
};
