import { degree, type Graph, type Order } from './graph.ts';

/** A binary heap of nodes whose priorities only rise. */
class Candidates {
  private readonly heap: Int32Array;
  /** Where each node is in the heap; -1 before it enters, and -2 once it has left. */
  private readonly places: Int32Array;
  size = 0;

  constructor(private readonly priorities: Float64Array) {
    this.heap = new Int32Array(priorities.length);
    this.places = new Int32Array(priorities.length).fill(-1);
  }

  /** Raises a node's priority, and makes it a candidate if it has not been one. */
  raise(node: number, amount: number): void {
    const { heap, places, priorities } = this;
    if (places[node] === -2) return;
    priorities[node] += amount;
    let at = places[node] < 0 ? this.size++ : places[node];
    for (; at > 0 && priorities[heap[(at - 1) >> 1]] < priorities[node]; at = (at - 1) >> 1) {
      places[(heap[at] = heap[(at - 1) >> 1])] = at;
    }
    places[(heap[at] = node)] = at;
  }

  pop(): number {
    const { heap, places, priorities } = this;
    const [best, moved] = [heap[0], heap[--this.size]];
    let at = 0;
    for (let child = 1; child < this.size; at = child, child = 2 * child + 1) {
      if (child + 1 < this.size && priorities[heap[child + 1]] > priorities[heap[child]]) child++;
      if (priorities[heap[child]] <= priorities[moved]) break;
      places[(heap[at] = heap[child])] = at;
    }
    places[(heap[at] = moved)] = at;
    places[best] = -2;
    return best;
  }
}

/**
 * Sloan (1986): of the nodes in or beside the front, take that with the greatest
 * (distance to the end) - weight × (nodes that it would bring into the front).
 */
export function sloan(
  graph: Graph,
  root: number,
  distancesToEnd: Int32Array,
  weight: number,
): Order {
  const { size, starts, neighbours } = graph;
  const priorities = new Float64Array(size);
  for (let node = 0; node < size; node++)
    priorities[node] = distancesToEnd[node] - weight * (degree(graph, node) + 1);
  const candidates = new Candidates(priorities);
  const hasEntered = new Uint8Array(size);
  const enter = (node: number): void => {
    hasEntered[node] = 1;
    candidates.raise(node, weight);
    for (let at = starts[node]; at < starts[node + 1]; at++)
      candidates.raise(neighbours[at], weight);
  };

  const order = new Int32Array(size);
  candidates.raise(root, 0);
  for (let count = 0; count < size; count++) {
    const node = (order[count] = candidates.pop());
    if (!hasEntered[node]) enter(node);
    for (let at = starts[node]; at < starts[node + 1]; at++)
      if (!hasEntered[neighbours[at]]) enter(neighbours[at]);
  }
  return order;
}
