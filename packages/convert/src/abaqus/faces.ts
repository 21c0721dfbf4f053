import type { Shape } from '../meshes/cells.ts';

/** The corners of faces 1, 2, 3 and so on. */
const FACES: Readonly<Partial<Record<Shape, string>>> = {
  tetrahedron: '012 013 123 023',
  wedge: '012 345 0143 1254 2035',
  hexahedron: '0123 4567 0154 1265 2376 3047',
};

export function faceCorners(shape: Shape, face: number): number[] | undefined {
  return FACES[shape]?.split(' ')[face - 1]?.split('').map(Number);
}
