/** MacNeal and Harder's patch: a rectangle of five distorted cells. Grids 1 to 4 are its corners. */
export const PATCH = [
  [0, 0],
  [0.24, 0],
  [0.24, 0.12],
  [0, 0.12],
  [0.04, 0.02],
  [0.18, 0.03],
  [0.16, 0.08],
  [0.08, 0.08],
];
export const PATCH_CELLS = [
  [1, 2, 6, 5],
  [2, 3, 7, 6],
  [3, 4, 8, 7],
  [4, 1, 5, 8],
  [5, 6, 7, 8],
];
export const PATCH_TRIANGLES = PATCH_CELLS.flatMap(([a, b, c, d]) => [
  [a, b, c],
  [a, c, d],
]);
