import { degree, type Graph, type Order } from './graph.ts';

/** The nodes of a connected graph by their distance from a root. */
export interface Levels {
  readonly root: number;
  readonly distances: Int32Array;
  /** The nodes as a breadth-first search meets them. */
  readonly order: Order;
  /** The greatest distance, and the most nodes at one distance. */
  readonly depth: number;
  readonly width: number;
}

export function levelsFrom({ size, starts, neighbours }: Graph, root: number): Levels {
  const distances = new Int32Array(size).fill(-1);
  const [order, counts] = [new Int32Array(size), new Int32Array(size)];
  distances[(order[0] = root)] = 0;
  let width = 0;
  for (let next = 0, count = 1; next < count; next++) {
    const node = order[next];
    width = Math.max(width, ++counts[distances[node]]);
    for (let at = starts[node]; at < starts[node + 1]; at++) {
      if (distances[neighbours[at]] < 0)
        distances[(order[count++] = neighbours[at])] = distances[node] + 1;
    }
  }
  return { root, distances, order, depth: distances[order[size - 1]], width };
}

export function byDegree(graph: Graph): (a: number, b: number) => number {
  return (a, b) => degree(graph, a) - degree(graph, b) || a - b;
}

const MOST_ENDS_TRIED = 5;

/** Of the farthest nodes, one of each of the lowest degrees. */
function farthest(graph: Graph, { order, distances, depth }: Levels): Int32Array {
  return order
    .filter((node) => distances[node] === depth)
    .sort(byDegree(graph))
    .filter(
      (node, index, all) => index === 0 || degree(graph, node) > degree(graph, all[index - 1]),
    )
    .subarray(0, MOST_ENDS_TRIED);
}

/** Two nodes about as far apart as any, found by going to the far end until it gets no farther. */
export function pseudoDiameter(graph: Graph): [Levels, Levels] {
  let root = 0;
  for (let node = 1; node < graph.size; node++)
    if (degree(graph, node) < degree(graph, root)) root = node;
  for (let start = levelsFrom(graph, root); ;) {
    const [end] = Array.from(farthest(graph, start), (node) => levelsFrom(graph, node)).sort(
      (a, b) => b.depth - a.depth || a.width - b.width,
    );
    if (end.depth <= start.depth) return [start, end];
    start = end;
  }
}
