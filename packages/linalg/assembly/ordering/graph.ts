import { filled, List, push, unfilled } from './list';

/** The neighbours of v are adjacent[start[v]] up to adjacent[start[v + 1]]. */
@unmanaged
export class Graph {
  size: i32;
  start: List;
  adjacent: List;
  weight: List;
}

/** Its lists are for the caller to fill. */
export function newGraph(size: i32, edges: i32): Graph {
  const graph = changetype<Graph>(push(offsetof<Graph>()));
  graph.size = size;
  graph.start = unfilled(size + 1);
  graph.weight = unfilled(size);
  graph.adjacent = unfilled(edges);
  graph.start[0] = 0;
  return graph;
}

/** The graph on some vertices, numbered by their places. `place` is all −1 before and after. */
export function subgraph(graph: Graph, vertices: List, size: i32, place: List): Graph {
  const start = graph.start;
  const adjacent = graph.adjacent;
  let bound = 0;
  for (let i = 0; i < size; i++) {
    place[vertices[i]] = i;
    bound += start[vertices[i] + 1] - start[vertices[i]];
  }
  const part = newGraph(size, bound);
  const kept = part.adjacent;
  for (let i = 0, edges = 0; i < size; i++) {
    const v = vertices[i];
    for (let e = start[v], end = start[v + 1]; e < end; e++) {
      const u = place[adjacent[e]];
      if (u >= 0) kept[edges++] = u;
    }
    part.start[i + 1] = edges;
    part.weight[i] = graph.weight[v];
  }
  for (let i = 0; i < size; i++) place[vertices[i]] = -1;
  return part;
}

/** All the vertices, breadth first from `root`, and then from any that it does not reach. */
export function breadthFirst(graph: Graph, root: i32): List {
  const adjacent = graph.adjacent;
  const queue = unfilled(graph.size);
  const seen = filled(graph.size, 0);
  for (let head = 0, length = 0, unseen = 0; head < graph.size; head++) {
    if (head === length) {
      while (seen[unseen]) unseen++;
      queue[length++] = head === 0 ? root : unseen;
      seen[queue[head]] = 1;
    }
    for (let e = graph.start[queue[head]], end = graph.start[queue[head] + 1]; e < end; e++) {
      const u = adjacent[e];
      if (seen[u]) continue;
      seen[u] = 1;
      queue[length++] = u;
    }
  }
  return queue;
}

let state: u64 = 0;

export function seedRandom(seed: i32): void {
  state = seed;
}

/** A repeatable number from 0 to count − 1, by a linear congruence. */
export function randomBelow(count: i32): i32 {
  state = (state * 0x2545f491 + 0x3c6ef35f) * 0x9e3779b9;
  return (((state >> 32) * count) >> 32) as i32;
}
