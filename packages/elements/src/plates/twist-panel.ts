import { apply, congruent, type Matrix, scale, scaled, type Vec3, zeros } from '@strake/linalg';
import type { Formulation } from '../element.ts';
import { lumpedAt } from '../mass.ts';
import type { ShearResponse } from '../response.ts';
import { cornerAreas, planeOf } from '../surfaces/plane.ts';
import { shearPanel, type ShearSection } from '../surfaces/shear-panel.ts';

/** The translation θ × arm of the point at the end of the same arm from each of four grids. */
function swing([x, y, z]: Vec3, height: number): Matrix {
  const T = zeros(12, 24);
  for (let a = 0; a < 4; a++) {
    [
      [0, z, -y],
      [-z, 0, x],
      [y, -x, 0],
    ].forEach((row, i) => T.data.set(scaled(height, row), (3 * a + i) * 24 + 6 * a + 3));
  }
  return T;
}

/**
 * TWIST: a stack of shear panels, each moved by the rotations of the grids. Its stresses are those
 * of its upper face, and its flows are the twisting moments ∫ zτ dz = τt²/6.
 */
export const twistPanel: Formulation<Omit<ShearSection, 'f1' | 'f2'>, ShearResponse> = {
  components: 6,
  element(points, section) {
    const { material, thickness: t, nsm } = section;
    const { stiffness, recover } = shearPanel.element(points, section) as Required<
      ReturnType<typeof shearPanel.element>
    >;
    const upperFace = (): Matrix => swing(planeOf(points).axes[2], t / 2);
    return {
      stiffness: () => scale(1 / 3, congruent(upperFace(), stiffness())),
      mass: () => lumpedAt(scaled(material.rho * t + nsm, cornerAreas(points)), 6),
      recover(u) {
        const face = recover(apply(upperFace(), u));
        return { ...face, shearFlows: face.shearFlows.map((flow) => (flow * t) / 6) };
      },
    };
  },
};
