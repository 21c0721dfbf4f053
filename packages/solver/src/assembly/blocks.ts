import { preferHugePages, type SymmetricMatrix } from '@strake/linalg';
import { pointOf, SLOTS } from '@strake/model';
import { laterNeighbours, type Lists } from './neighbours.ts';

/**
 * A matrix on all freedoms while it is assembled, with a dense block for each pair of points that
 * share a clique. A point's blocks cover its first `widths[point]` freedoms, so a solid stores no
 * rotations. Threads share the values.
 */
export interface Blocks extends Omit<SymmetricMatrix, 'rowIndex'> {
  readonly widths: Uint8Array;
  readonly neighbours: Lists;
  /** How many rows come before each neighbour's in a point's first column. */
  readonly offsets: Int32Array;
}

export function emptyBlocks(widths: Uint8Array, cliques: Lists): Blocks {
  const neighbours = laterNeighbours(cliques, widths.length);
  const { starts, members } = neighbours;
  const size = SLOTS * widths.length;
  const offsets = new Int32Array(members.length);
  const columnStart = new Int32Array(size + 1);
  for (let p = 0, j = 0; p < widths.length; p++) {
    let rows = 0;
    for (let k = starts[p]; k < starts[p + 1]; rows += widths[members[k++]]) offsets[k] = rows;
    for (let i = 0; i < SLOTS; i++, j++)
      columnStart[j + 1] = columnStart[j] + (i < widths[p] ? rows - i : 0);
  }
  const values = new Float64Array(new SharedArrayBuffer(8 * columnStart[size]));
  preferHugePages(values.buffer);
  return { size, columnStart, values, widths, neighbours, offsets };
}

export function matrixOfBlocks({
  size,
  columnStart,
  values,
  widths,
  neighbours: { starts, members },
}: Blocks): SymmetricMatrix {
  const rowIndex = new Int32Array(values.length);
  preferHugePages(rowIndex.buffer);
  for (let p = 0, next = 0; p < widths.length; p++) {
    for (let i = 0; i < widths[p]; i++) {
      for (let k = starts[p]; k < starts[p + 1]; k++) {
        const q = members[k];
        for (let j = q === p ? i : 0; j < widths[q]; j++) rowIndex[next++] = SLOTS * q + j;
      }
    }
  }
  return { size, columnStart, rowIndex, values };
}

/** The offset of point q's rows in point p's columns, for q ≥ p; −1 where there is no block. */
function offsetOf(
  { neighbours: { starts, members }, offsets }: Blocks,
  p: number,
  q: number,
): number {
  let low = starts[p];
  for (let high = starts[p + 1] - 1; low < high;) {
    const middle = (low + high) >> 1;
    if (members[middle] < q) low = middle + 1;
    else high = middle;
  }
  return members[low] === q ? offsets[low] : -1;
}

/**
 * Adds a symmetric matrix with `each` freedoms at each point, but only to the columns of the points
 * that are `owned`. Where there is no block, the matrix must be zero.
 */
export function addElement(
  blocks: Blocks,
  points: readonly number[],
  each: number,
  data: Float64Array,
  owned: Uint8Array,
): void {
  const { columnStart, values } = blocks;
  const n = points.length * each;
  for (let a = 0; a < points.length; a++) {
    const p = points[a];
    for (let b = 0; owned[p] && b < points.length; b++) {
      const offset = points[b] < p ? -1 : offsetOf(blocks, p, points[b]);
      for (let i = 0; offset >= 0 && i < each; i++) {
        const to = columnStart[SLOTS * p + i] + offset - i;
        const from = (a * each + i) * n + b * each;
        for (let j = points[b] === p ? i : 0; j < each; j++) values[to + j] += data[from + j];
      }
    }
  }
}

/** Adds a symmetric matrix on single freedoms. */
export function addDirect(blocks: Blocks, freedoms: readonly number[], data: Float64Array): void {
  freedoms.forEach((column, a) =>
    freedoms.forEach((row, b) => {
      if (row < column) return;
      const first = blocks.columnStart[column] + offsetOf(blocks, pointOf(column), pointOf(row));
      blocks.values[first - (column % SLOTS) + (row % SLOTS)] += data[a * freedoms.length + b];
    }),
  );
}
