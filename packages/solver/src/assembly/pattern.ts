import type { SymmetricMatrix } from '@strake/linalg';
import { SLOTS } from '@strake/model';

/** Lists of points, end to end: list i is `members[starts[i]]` up to `members[starts[i + 1]]`. */
export interface Lists {
  readonly starts: Int32Array;
  readonly members: Int32Array;
}

/** For each point, the lists that hold it. */
function inverted({ starts, members }: Lists, pointCount: number): Lists {
  const first = new Int32Array(pointCount + 1);
  for (const point of members) first[point + 1]++;
  for (let point = 0; point < pointCount; point++) first[point + 1] += first[point];
  const next = first.slice();
  const lists = new Int32Array(members.length);
  for (let list = 0; list + 1 < starts.length; list++) {
    for (let k = starts[list]; k < starts[list + 1]; k++) lists[next[members[k]]++] = list;
  }
  return { starts: first, members: lists };
}

/** For each point: itself, and then the later points that share a clique with it, ascending. */
function laterNeighbours(cliques: Lists, pointCount: number): Lists {
  const owners = inverted(cliques, pointCount);
  const starts = new Int32Array(pointCount + 1);
  const members: number[] = [];
  const seenFrom = new Int32Array(pointCount).fill(-1);
  for (let p = 0; p < pointCount; p++) {
    members.push(p);
    for (let o = owners.starts[p]; o < owners.starts[p + 1]; o++) {
      const clique = owners.members[o];
      for (let k = cliques.starts[clique]; k < cliques.starts[clique + 1]; k++) {
        const q = cliques.members[k];
        if (q <= p || seenFrom[q] === p) continue;
        seenFrom[q] = p;
        let place = members.push(q) - 1;
        for (; members[place - 1] > q; place--) members[place] = members[place - 1];
        members[place] = q;
      }
    }
    starts[p + 1] = members.length;
  }
  return { starts, members: new Int32Array(members) };
}

/**
 * A matrix on all freedoms, with a dense block for each pair of points that share a clique.
 * A point's blocks cover its first `widths[point]` freedoms, so a solid stores no rotations.
 */
export class BlockMatrix {
  readonly matrix: SymmetricMatrix;
  private readonly widths: Uint8Array;
  private readonly neighbours: Lists;
  /** How many rows come before each neighbour's in a point's first column. */
  private readonly offsets: Int32Array;

  constructor(widths: Uint8Array, cliques: Lists) {
    const { starts, members } = laterNeighbours(cliques, widths.length);
    const offsets = new Int32Array(members.length);
    const columnStart = new Int32Array(SLOTS * widths.length + 1);
    widths.forEach((width, p) => {
      let rows = 0;
      for (let k = starts[p]; k < starts[p + 1]; rows += widths[members[k++]]) offsets[k] = rows;
      for (let i = 0, j = SLOTS * p; i < SLOTS; i++, j++)
        columnStart[j + 1] = columnStart[j] + (i < width ? rows - i : 0);
    });
    const size = SLOTS * widths.length;
    this.matrix = {
      size,
      columnStart,
      rowIndex: new Int32Array(columnStart[size]),
      values: new Float64Array(columnStart[size]),
    };
    this.widths = widths;
    this.neighbours = { starts, members };
    this.offsets = offsets;
    this.numberRows();
  }

  private numberRows(): void {
    const {
      widths,
      neighbours: { starts, members },
      matrix: { rowIndex },
    } = this;
    let next = 0;
    for (let p = 0; p < widths.length; p++) {
      for (let i = 0; i < widths[p]; i++) {
        for (let k = starts[p]; k < starts[p + 1]; k++) {
          const q = members[k];
          for (let j = q === p ? i : 0; j < widths[q]; j++) rowIndex[next++] = SLOTS * q + j;
        }
      }
    }
  }

  /** The offset of point q's rows in point p's columns, for q ≥ p. */
  private offset(p: number, q: number): number {
    const { starts, members } = this.neighbours;
    let [low, high] = [starts[p], starts[p + 1] - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (members[middle] < q) low = middle + 1;
      else high = middle;
    }
    return members[low] === q ? this.offsets[low] : -1;
  }

  /** Adds a symmetric matrix that has `each` freedoms at each point. Blocks not held must be zero. */
  addElement(points: readonly number[], each: number, data: Float64Array): void {
    const { columnStart, values } = this.matrix;
    const n = points.length * each;
    for (let a = 0; a < points.length; a++) {
      for (let b = 0; b < points.length; b++) {
        const p = points[a];
        const offset = points[b] < p ? -1 : this.offset(p, points[b]);
        if (offset < 0) continue;
        for (let i = 0; i < each; i++) {
          const to = columnStart[SLOTS * p + i] + offset - i;
          const from = (a * each + i) * n + b * each;
          for (let j = points[b] === p ? i : 0; j < each; j++) values[to + j] += data[from + j];
        }
      }
    }
  }

  /** Adds a symmetric matrix on single freedoms. */
  addDirect(freedoms: readonly number[], data: Float64Array): void {
    const { columnStart, values } = this.matrix;
    freedoms.forEach((column, a) =>
      freedoms.forEach((row, b) => {
        if (row < column) return;
        const offset = this.offset(Math.floor(column / SLOTS), Math.floor(row / SLOTS));
        values[columnStart[column] + offset - (column % SLOTS) + (row % SLOTS)] +=
          data[a * freedoms.length + b];
      }),
    );
  }
}
