import { type Arena, indexOf, sharedIntegers } from '../kernels/arena.ts';
import type { EliminationTree } from '../ordering/elimination-tree.ts';
import { accumulate, type Graph, inverse, sharedCopy } from '../ordering/graph.ts';

/**
 * The tree of dense fronts, in postorder, with unknowns numbered in order of elimination. A front's
 * rows are its pivots and then its boundary, the later unknowns that they are coupled to.
 */
export interface Fronts {
  count: number;
  /** Front f eliminates the unknowns from firstPivot[f] up to firstPivot[f + 1]. */
  firstPivot: Int32Array;
  /** Its rows are those from rowStart[f] up to rowStart[f + 1] in the list of all fronts' rows. */
  rowStart: Int32Array;
  /** These three are −1 where there is none. */
  parent: Int32Array;
  firstChild: Int32Array;
  nextSibling: Int32Array;
}

export interface Structure {
  fronts: Fronts;
  /** The rows of each front, ascending, in the arena. */
  rows: Int32Array;
  /** The caller's number for each unknown. */
  original: Int32Array;
}

export function pivotsOf({ firstPivot }: Fronts, f: number): number {
  return firstPivot[f + 1] - firstPivot[f];
}

export function heightOf({ rowStart }: Fronts, f: number): number {
  return rowStart[f + 1] - rowStart[f];
}

/** Weighs, in operations, the zeros that a merger stores against the copying and calls it saves. */
function worthMerging(pivots: number, boundary: number, parentHeight: number): boolean {
  const zeros = pivots * (parentHeight - boundary);
  return zeros * (parentHeight + boundary + pivots + 100) < 10 * boundary ** 2 + 20_000;
}

/** Lets each vertex join the front of its child with the largest boundary, and numbers the fronts. */
function amalgamate(
  { weight }: Graph,
  { order, parent, height }: EliminationTree,
): { frontOf: Int32Array; tops: number[]; pivots: Int32Array } {
  const size = order.length;
  const boundary = (j: number): number => height[j] - weight[order[j]];
  const pivots = new Int32Array(size);
  const heir = new Int32Array(size).fill(-1);
  const merged = new Uint8Array(size);
  for (let j = 0; j < size; j++) {
    const child = heir[j];
    pivots[j] = weight[order[j]];
    if (child >= 0 && worthMerging(pivots[child], boundary(child), height[j])) {
      merged[child] = 1;
      pivots[j] += pivots[child];
    }
    const p = parent[j];
    if (p >= 0 && (heir[p] < 0 || boundary(j) >= boundary(heir[p]))) heir[p] = j;
  }
  const tops: number[] = [];
  const frontOf = new Int32Array(size);
  for (let j = 0; j < size; j++) if (!merged[j]) frontOf[j] = tops.push(j) - 1;
  for (let j = size - 1; j >= 0; j--) if (merged[j]) frontOf[j] = frontOf[parent[j]];
  return { frontOf, tops, pivots };
}

function linkFronts(
  graph: Graph,
  tree: EliminationTree,
): { fronts: Fronts; order: Int32Array; firstVertex: Int32Array } {
  const { frontOf, tops, pivots } = amalgamate(graph, tree);
  const count = tops.length;
  const none = (): Int32Array => sharedCopy(new Int32Array(count).fill(-1));
  const [firstPivot, rowStart] = [sharedIntegers(count + 1), sharedIntegers(count + 1)];
  const [parent, firstChild, nextSibling] = [none(), none(), none()];
  for (let f = count - 1; f >= 0; f--) {
    const top = tops[f];
    firstPivot[f + 1] = pivots[top];
    rowStart[f + 1] = pivots[top] + tree.height[top] - graph.weight[tree.order[top]];
    if (tree.parent[top] < 0) continue;
    parent[f] = frontOf[tree.parent[top]];
    nextSibling[f] = firstChild[parent[f]];
    firstChild[parent[f]] = f;
  }
  const firstVertex = new Int32Array(count + 1);
  for (let j = 0; j < graph.size; j++) firstVertex[frontOf[j] + 1]++;
  [firstPivot, rowStart, firstVertex].forEach(accumulate);
  const order = new Int32Array(graph.size);
  const next = firstVertex.slice();
  for (let j = 0; j < graph.size; j++) order[next[frontOf[j]]++] = tree.order[j];
  return {
    fronts: { count, firstPivot, rowStart, parent, firstChild, nextSibling },
    order,
    firstVertex,
  };
}

/** The symbolic factorisation. Vertex g of the graph is the unknowns from groupStart[g] on. */
export function findFronts(
  graph: Graph,
  tree: EliminationTree,
  groupStart: Int32Array,
  arena: Arena,
): Structure {
  const { size, start, adjacent, weight } = graph;
  const { fronts, order, firstVertex } = linkFronts(graph, tree);
  const place = inverse(order);
  const original = new Int32Array(groupStart[size]);
  const firstUnknown = new Int32Array(size + 1);
  for (let j = 0, i = 0; j < size; j++) {
    for (let k = 0; k < weight[order[j]]; k++) original[i++] = groupStart[order[j]] + k;
    firstUnknown[j + 1] = i;
  }

  // A front's vertices are its own, their later neighbours, and the later ones of its children.
  const rows = arena.newIntegers(fronts.rowStart[fronts.count]);
  const vertices = new Int32Array(rows.length);
  const vertexStart = new Int32Array(fronts.count + 1);
  const seenBy = new Int32Array(size).fill(-1);
  let end = 0;
  const add = (f: number, j: number): void => {
    if (j < firstVertex[f] || seenBy[j] === f) return;
    seenBy[j] = f;
    vertices[end++] = j;
  };
  for (let f = 0, row = 0; f < fronts.count; f++) {
    for (let j = firstVertex[f]; j < firstVertex[f + 1]; j++) {
      add(f, j);
      for (let e = start[order[j]]; e < start[order[j] + 1]; e++) add(f, place[adjacent[e]]);
    }
    for (let c = fronts.firstChild[f]; c >= 0; c = fronts.nextSibling[c]) {
      for (let e = vertexStart[c]; e < vertexStart[c + 1]; e++) add(f, vertices[e]);
    }
    vertexStart[f + 1] = end;
    vertices.subarray(vertexStart[f], end).sort();
    for (let e = vertexStart[f]; e < end; e++) {
      for (let i = firstUnknown[vertices[e]]; i < firstUnknown[vertices[e] + 1]; i++)
        rows[row++] = i;
    }
  }
  return { fronts, rows, original };
}

/** For each boundary row of each front, its place among the rows of the parent. */
export function placesInParents({ fronts, rows }: Structure, arena: Arena): number {
  const { count, rowStart, parent } = fronts;
  const places = arena.newIntegers(rows.length);
  for (let f = 0; f < count; f++) {
    if (parent[f] < 0) continue;
    const above = rowStart[parent[f]];
    for (let e = rowStart[f] + pivotsOf(fronts, f), place = 0; e < rowStart[f + 1]; e++) {
      while (rows[above + place] !== rows[e]) place++;
      places[e] = place;
    }
  }
  return indexOf(places);
}
