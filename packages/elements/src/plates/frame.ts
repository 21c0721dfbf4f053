import { type Axes, type Matrix, outOf, type Vec3, zeros } from '@strake/linalg';
import type { ShellResponse } from '../response.ts';
import { type Plane, planeOf } from '../surfaces/plane.ts';

/** The mean plane of the corners, with x at an angle from side 1-2. */
export function materialPlane(corners: readonly Vec3[], angle: number): Plane {
  const plane = planeOf(corners);
  if (angle === 0) return plane;
  return planeOf(corners, outOf(plane.axes, [Math.cos(angle), Math.sin(angle), 0]));
}

/** Results are in axes along side 1-2, the same all over the element. */
export function resultAxes(
  corners: readonly Vec3[],
  materialAngle: number,
): ShellResponse['axesAt'] {
  return () => ({ axes: planeOf(corners).axes, materialAngle });
}

/** Components in a plate's own axes, counted from 0 as a grid's six are. */
export const [IN_PLANE, TRANSLATIONS, BENDING] = [
  [0, 1],
  [0, 1, 2],
  [2, 3, 4],
];

/** From the motion of some grids in basic axes to the chosen components of each, in other axes. */
export function componentsIn(
  axes: Axes,
  chosen: readonly number[],
  grids: number,
  components = 6,
): Matrix {
  const T = zeros(chosen.length * grids, components * grids);
  for (let a = 0; a < grids; a++) {
    chosen.forEach((c, k) =>
      T.data.set(axes[c % 3], (chosen.length * a + k) * T.columns + components * a + c - (c % 3)),
    );
  }
  return T;
}
