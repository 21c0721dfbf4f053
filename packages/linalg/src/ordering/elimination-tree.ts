import { type Graph, inverse } from './graph.ts';

/** An order of elimination in which every subtree is consecutive. Indices are places in `order`. */
export interface EliminationTree {
  order: Int32Array;
  /** −1 for a root. */
  parent: Int32Array;
  /** The rows in the first column of L of each vertex, its own unknowns included. */
  height: Int32Array;
  entries: number;
  /** The sum over the columns of L of the square of their length. */
  operations: number;
}

/** The operations that eliminate the first `pivots` unknowns of a dense matrix. */
export function eliminationCost(height: number, pivots: number): number {
  const squares = (n: number): number => (n * (n + 1) * (2 * n + 1)) / 6;
  return squares(height) - squares(height - pivots);
}

function parentsOf({ size, start, adjacent }: Graph, order: Int32Array): Int32Array {
  const place = inverse(order);
  const parent = new Int32Array(size).fill(-1);
  const shortcut = new Int32Array(size).fill(-1);
  for (let j = 0; j < size; j++) {
    for (let e = start[order[j]], end = start[order[j] + 1]; e < end; e++) {
      for (let i = place[adjacent[e]]; i >= 0 && i < j;) {
        const above = shortcut[i];
        shortcut[i] = j;
        if (above < 0) parent[i] = j;
        i = above;
      }
    }
  }
  return parent;
}

/** The place of each vertex in a postorder. */
function postorderPlaces(parent: Int32Array): Int32Array {
  const size = parent.length;
  const descendants = new Int32Array(size).fill(1);
  for (let j = 0; j < size; j++) if (parent[j] >= 0) descendants[parent[j]] += descendants[j];
  const place = new Int32Array(size);
  // The end of the places still free under each vertex, and last under the whole forest.
  const free = new Int32Array(size + 1).fill(size);
  for (let j = size - 1; j >= 0; j--) {
    const above = parent[j] < 0 ? size : parent[j];
    free[j] = place[j] = free[above] - 1;
    free[above] -= descendants[j];
  }
  return place;
}

/**
 * Row i of L fills the paths from i's earlier neighbours up to i. Adding its weight at each of them,
 * and taking it off where two paths meet and above i, makes each height a sum over a subtree.
 */
function heightsOf(graph: Graph, order: Int32Array, parent: Int32Array): Int32Array {
  const { size, start, adjacent, weight } = graph;
  const place = inverse(order);
  const height = new Int32Array(size);
  const lastNeighbour = new Int32Array(size).fill(-1);
  const ancestor = new Int32Array(size);
  for (let j = 0; j < size; j++) ancestor[j] = j;
  for (let j = 0; j < size; j++) {
    const v = order[j];
    for (let e = start[v], end = start[v + 1]; e < end; e++) {
      const i = place[adjacent[e]];
      if (i < j) continue;
      height[j] += weight[adjacent[e]];
      let meeting = lastNeighbour[i];
      lastNeighbour[i] = j;
      if (meeting < 0) continue;
      while (ancestor[meeting] !== meeting)
        meeting = ancestor[meeting] = ancestor[ancestor[meeting]];
      height[meeting] -= weight[adjacent[e]];
    }
    if (lastNeighbour[j] < 0) height[j] += weight[v];
    if (parent[j] < 0) continue;
    ancestor[j] = parent[j];
    height[parent[j]] += height[j] - weight[v];
  }
  return height;
}

export function eliminationTree(graph: Graph, given: Int32Array): EliminationTree {
  const givenParent = parentsOf(graph, given);
  const place = postorderPlaces(givenParent);
  const order = new Int32Array(graph.size);
  const parent = new Int32Array(graph.size);
  for (let j = 0; j < graph.size; j++) {
    order[place[j]] = given[j];
    parent[place[j]] = givenParent[j] < 0 ? -1 : place[givenParent[j]];
  }
  const height = heightsOf(graph, order, parent);
  let entries = 0;
  let operations = 0;
  for (let j = 0; j < graph.size; j++) {
    const pivots = graph.weight[order[j]];
    entries += pivots * (height[j] - (pivots - 1) / 2);
    operations += eliminationCost(height[j], pivots);
  }
  return { order, parent, height, entries, operations };
}
