import type { Face } from '../interpolation/faces.ts';
import { gauss } from '../interpolation/quadrature.ts';
import { nodalBasis, once, serendipity, SQUARE, withMidsides } from '../interpolation/shapes.ts';

/** A face of the cubic brick, with two grids along each side. It takes a uniform pressure only. */
export const cubicFace = once((): Face => {
  const sides = SQUARE.map((_, k) => [k, (k + 1) % 4] as const);
  const basis = nodalBasis(withMidsides(SQUARE, sides, 3), serendipity(3, 2));
  const rule = gauss(4, 2).map((point) => ({
    ...point,
    N: basis.values(point.at),
    dN: basis.gradients(point.at),
  }));
  return { ...basis, corners: 4, midsides: [0, 0, 1, 1, 2, 2, 3, 3], centre: [0, 0], rule };
});
