import { silentLog } from '@strake/filter';
import { expect, it, vi } from 'vitest';
import { cellsOf } from './cells.ts';
import { outerFaces } from './faces.ts';
import { sampleMesh } from './testing.ts';

const id = (i, j, k) => 1 + i + 4 * j + 16 * k;
const range = [0, 1, 2, 3];
const lattice = Object.fromEntries(
  range.flatMap((i) => range.flatMap((j) => range.map((k) => [id(i, j, k), [i, j, k]]))),
);
const square = (i, j, k) => [id(i, j, k), id(i + 1, j, k), id(i + 1, j + 1, k), id(i, j + 1, k)];
const brick = (i, j, k) => [1, 'solid', 'hexahedron', [...square(i, j, k), ...square(i, j, k + 1)]];
const cells = (elements, log = silentLog) => cellsOf(sampleMesh(lattice, elements), log);

it('a block of 3 × 3 × 3 bricks shows 54 faces', () => {
  const bricks = [0, 1, 2].flatMap((i) =>
    [0, 1, 2].flatMap((j) => [0, 1, 2].map((k) => brick(i, j, k))),
  );
  expect(outerFaces(cells(bricks))).toHaveLength(54);
});

it('a pyramid hides the face of the brick that it stands on', () => {
  const pyramid = [2, 'solid', 'pyramid', [...square(0, 0, 1), id(0, 0, 2)]];
  expect(outerFaces(cells([brick(0, 0, 0), pyramid]))).toHaveLength(5 + 4);
});

it('a solid numbered the other way round is turned', () => {
  const tetrahedron = (grids) => cells([[1, 'solid', 'tetrahedron', grids]]).points;
  expect(tetrahedron([1, 2, 5, 17])).toEqual([0, 1, 4, 16]);
  expect(tetrahedron([1, 5, 2, 17])).toEqual([0, 1, 4, 16]);
});

it('mid-side grids lie between their corners, and count only when all are there', () => {
  const ring = (grids) => outerFaces(cells([[1, 'shell', 'triangle', grids]]))[0].ring;
  expect(ring([1, 3, 9, 2, 6, 5])).toEqual([0, 1, 2, 5, 8, 4]);
  expect(ring([1, 3, 9, 2, 0, 5])).toEqual([0, 2, 8]);
});

it('a star is lines, and a spring to ground is a point', () => {
  const { shapes, elements } = cells([
    [1, 'rigid', 'star', [1, 2, 3]],
    [2, 'spring', 'line', [4, 0]],
  ]);
  expect(shapes).toEqual(['line', 'line', 'point']);
  expect(elements).toEqual([0, 0, 1]);
});

it('an unknown shape, and an element between scalar points, are remarked on', () => {
  const log = { ...silentLog, warn: vi.fn(), note: vi.fn() };
  const elements = [
    [1, 'shell', 'heptagon', [1, 2]],
    [2, 'spring', 'line', [900, 901]],
  ];
  expect(cells(elements, log).shapes).toEqual(['point', 'point']);
  expect(log.warn).toHaveBeenCalledWith(expect.stringContaining("'heptagon'"));
  expect(log.note).toHaveBeenCalledWith(expect.stringContaining('CSPRING 2'));
});
