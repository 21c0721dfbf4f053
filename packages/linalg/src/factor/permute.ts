import type { Arena } from '../kernels/arena.ts';
import { accumulate } from '../ordering/graph.ts';
import type { SymmetricMatrix } from '../sparse/symmetric.ts';

/** A lower triangle by columns, as indices into the arena. Its rows are in no order. */
export interface ArenaMatrix {
  columnStart: number;
  rowIndex: number;
  values: number;
  diagonal: number;
}

export function roomFor({ size, columnStart }: SymmetricMatrix, arena: Arena): ArenaMatrix {
  return {
    columnStart: arena.allocateIntegers(size + 1),
    rowIndex: arena.allocateIntegers(columnStart[size]),
    values: arena.allocate(columnStart[size]),
    diagonal: arena.allocate(size),
  };
}

function countColumns(
  { size, columnStart, rowIndex, values }: SymmetricMatrix,
  place: Int32Array,
): Int32Array {
  const start = new Int32Array(size + 1);
  for (let j = 0; j < size; j++) {
    const column = place[j];
    for (let e = columnStart[j], end = columnStart[j + 1]; e < end; e++) {
      if (values[e] !== 0) start[Math.min(column, place[rowIndex[e]]) + 1]++;
      if (!Number.isFinite(values[e])) {
        throw new RangeError(`entry (${rowIndex[e]}, ${j}) of the matrix is ${values[e]}`);
      }
    }
  }
  accumulate(start);
  return start;
}

/** Copies A into the arena without its zeros, with unknown i renumbered as place[i]. */
export function permute(
  A: SymmetricMatrix,
  place: Int32Array,
  arena: Arena,
  copy: ArenaMatrix,
): void {
  const { size, columnStart, rowIndex, values } = A;
  const next = countColumns(A, place);
  arena.integers.set(next, copy.columnStart);
  const newRows = arena.integers.subarray(copy.rowIndex, copy.rowIndex + next[size]);
  const newValues = arena.view(copy.values, next[size]);
  const diagonal = arena.view(copy.diagonal, size);
  for (let j = 0; j < size; j++) {
    const column = place[j];
    for (let e = columnStart[j], end = columnStart[j + 1]; e < end; e++) {
      if (values[e] === 0) continue;
      const row = place[rowIndex[e]];
      const at = next[Math.min(row, column)]++;
      newRows[at] = Math.max(row, column);
      newValues[at] = values[e];
      if (row === column) diagonal[row] += values[e];
    }
  }
}
