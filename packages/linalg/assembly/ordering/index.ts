// The steps of ordering one graph. Each thread has a copy of this module, with its own memory.
// The caller writes the graph and some of its vertices, and the steps rearrange those vertices.
import { breadthFirst, Graph, newGraph, seedRandom, subgraph } from './graph';
import { copy, filled, List, NO_LIST, popTo, stackTop, tail, unfilled } from './list';
import { minimumDegree } from './minimum-degree';
import { separate } from './separator';

const EMPTY = stackTop();

let graph = changetype<Graph>(NO_LIST);
let order = NO_LIST;
let place = NO_LIST;
let sizes = NO_LIST;

/** Gives the address of the addresses of: start, adjacent, weight, the order, and the sides' sizes. */
export function allocate(size: i32, edges: i32): List {
  popTo(EMPTY);
  graph = newGraph(size, edges);
  order = unfilled(size);
  place = filled(size, -1);
  sizes = unfilled(3);
  const addresses = unfilled(5);
  addresses[0] = changetype<i32>(graph.start);
  addresses[1] = changetype<i32>(graph.adjacent);
  addresses[2] = changetype<i32>(graph.weight);
  addresses[3] = changetype<i32>(order);
  addresses[4] = changetype<i32>(sizes);
  return addresses;
}

/** Sets the order to a sweep from one end of the graph. Parts of it then have neighbours together. */
export function sweep(): void {
  const before = stackTop();
  copy(breadthFirst(graph, breadthFirst(graph, 0)[graph.size - 1]), order, graph.size);
  popTo(before);
}

/** Orders a range by minimum degree, with the vertices around it in view. */
export function orderByDegree(from: i32, to: i32): void {
  const before = stackTop();
  const vertices = tail(order, from);
  const count = to - from;
  const seen = copy(vertices, unfilled(graph.size), count);
  let size = count;
  for (let i = 0; i < count; i++) place[seen[i]] = i;
  for (let i = 0; i < count; i++) {
    for (let e = graph.start[seen[i]], end = graph.start[seen[i] + 1]; e < end; e++) {
      const u = graph.adjacent[e];
      if (place[u] >= 0) continue;
      place[u] = size;
      seen[size++] = u;
    }
  }
  const local = unfilled(count);
  minimumDegree(subgraph(graph, seen, size, place), count, local);
  for (let i = 0; i < count; i++) vertices[i] = seen[local[i]];
  popTo(before);
}

/** Rearranges a range into one side, the other side and their separator, and sets their sizes. */
export function bisect(from: i32, to: i32): void {
  const before = stackTop();
  const vertices = tail(order, from);
  const count = to - from;
  const side = unfilled(count);
  seedRandom(from + to);
  separate(subgraph(graph, vertices, count, place), side);
  const given = copy(vertices, unfilled(count), count);
  for (let s = 0, next = 0; s < 3; s++) {
    const first = next;
    for (let i = 0; i < count; i++) if (side[i] === s) vertices[next++] = given[i];
    sizes[s] = next - first;
  }
  popTo(before);
}
