import { sharedIntegers } from '../kernels/arena.ts';
import type { SymmetricMatrix } from '../sparse/symmetric.ts';

/** Undirected, without loops. The neighbours of v are adjacent[start[v]] up to adjacent[start[v + 1]]. */
export interface Graph {
  size: number;
  start: Int32Array;
  adjacent: Int32Array;
  /** How many unknowns each vertex stands for. */
  weight: Int32Array;
}

/** Turns counts, held one place to the right, into starts. */
export function accumulate(counts: Int32Array): void {
  for (let i = 1; i < counts.length; i++) counts[i] += counts[i - 1];
}

export function inverse(permutation: Int32Array): Int32Array {
  const result = new Int32Array(permutation.length);
  for (let i = 0; i < permutation.length; i++) result[permutation[i]] = i;
  return result;
}

/** The first unknown of each run of equal labels, and then `size`. */
export function groupStarts(size: number, labels?: Int32Array): Int32Array {
  const starts = new Int32Array(size + 1);
  let count = 0;
  for (let i = 0; i < size; i++) {
    if (i === 0 || !labels || labels[i] !== labels[i - 1]) starts[count++] = i;
  }
  starts[count] = size;
  return starts.slice(0, count + 1);
}

/** The graph whose vertices are groups of unknowns, joined where any matrix couples them. */
export function groupGraph(matrices: SymmetricMatrix[], first: Int32Array): Graph {
  const size = first.length - 1;
  const groupOf = new Int32Array(first[size]);
  const weight = sharedIntegers(size);
  for (let g = 0; g < size; g++) {
    groupOf.fill(g, first[g], first[g + 1]);
    weight[g] = first[g + 1] - first[g];
  }

  // Only the part of this that is written takes memory.
  const later = new Int32Array(matrices.reduce((sum, A) => sum + A.columnStart[A.size], 0));
  const laterStart = new Int32Array(size + 1);
  const start = sharedIntegers(size + 1);
  const seenBy = new Int32Array(size).fill(-1);
  let edges = 0;
  for (let g = 0; g < size; g++) {
    seenBy[g] = g;
    for (const { columnStart, rowIndex } of matrices) {
      for (let e = columnStart[first[g]], end = columnStart[first[g + 1]]; e < end; e++) {
        const h = groupOf[rowIndex[e]];
        if (seenBy[h] === g) continue;
        seenBy[h] = g;
        later[edges++] = h;
        start[g + 1]++;
        start[h + 1]++;
      }
    }
    laterStart[g + 1] = edges;
  }

  accumulate(start);
  const adjacent = sharedIntegers(2 * edges);
  const next = start.slice();
  for (let g = 0; g < size; g++) {
    for (let e = laterStart[g]; e < laterStart[g + 1]; e++) {
      adjacent[next[g]++] = later[e];
      adjacent[next[later[e]]++] = g;
    }
  }
  return { size, start, adjacent, weight };
}

export function withoutEdgesAt(graph: Graph, isCut: (v: number) => boolean): Graph {
  const start = sharedIntegers(graph.size + 1);
  const adjacent = sharedIntegers(graph.adjacent.length);
  for (let v = 0, edges = 0; v < graph.size; v++) {
    for (let e = graph.start[v]; e < graph.start[v + 1]; e++) {
      if (!isCut(v) && !isCut(graph.adjacent[e])) adjacent[edges++] = graph.adjacent[e];
    }
    start[v + 1] = edges;
  }
  return { ...graph, start, adjacent };
}

export function sharedCopy(list: Int32Array): Int32Array {
  const copy = sharedIntegers(list.length);
  copy.set(list);
  return copy;
}
