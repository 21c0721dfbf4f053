import { type Cells, type CellShape, cornerLists, reordered, TOPOLOGIES } from '@strake/results';

/** Cells in VTK's terms. */
export interface VtkCells {
  readonly types: Uint8Array;
  /** Where each cell's points end in `connectivity`. */
  readonly offsets: Int32Array;
  readonly connectivity: Int32Array;
}

/** VTK's number for each shape, by its count of points. */
const CELL_TYPES: Readonly<Record<CellShape, Readonly<Record<number, number>>>> = {
  point: { 1: 1 },
  line: { 2: 3, 3: 21 },
  triangle: { 3: 5, 6: 22 },
  quadrilateral: { 4: 9, 8: 23, 9: 28 },
  tetrahedron: { 4: 10, 10: 24 },
  pyramid: { 5: 14, 13: 27 },
  wedge: { 6: 13, 15: 26 },
  hexahedron: { 8: 12, 20: 25 },
};

/**
 * Where VTK's order is not NASTRAN's. Its mid-sides go bottom, top, upright; and its wedge, alone
 * among solids, has a first face that runs anticlockwise seen from outside.
 */
const ORDERS: Partial<Record<CellShape, readonly number[]>> = {
  wedge: reordered(TOPOLOGIES.wedge, [0, 2, 1, 3, 5, 4], cornerLists('01 12 20 34 45 53 03 14 25')),
  hexahedron: reordered(
    TOPOLOGIES.hexahedron,
    [0, 1, 2, 3, 4, 5, 6, 7],
    cornerLists('01 12 23 30 45 56 67 74 04 15 26 37'),
  ),
};

export function vtkCells({ shapes, starts, points }: Cells): VtkCells {
  const types = new Uint8Array(shapes.length);
  const connectivity = new Int32Array(points.length);
  shapes.forEach((shape, cell) => {
    const [start, count, order] = [starts[cell], starts[cell + 1] - starts[cell], ORDERS[shape]];
    types[cell] = CELL_TYPES[shape][count];
    for (let i = 0; i < count; i++) connectivity[start + i] = points[start + (order?.[i] ?? i)];
  });
  return { types, offsets: Int32Array.from(starts).subarray(1), connectivity };
}
