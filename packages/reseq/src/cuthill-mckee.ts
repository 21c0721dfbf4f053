import type { Graph, Order } from './graph.ts';
import { byDegree } from './levels.ts';

/** An order that grows by the neighbours of the nodes in it, lowest degree first. */
export class Numbering {
  readonly order: Order;
  readonly isNumbered: Uint8Array;
  count = 0;
  private readonly compare: (a: number, b: number) => number;

  constructor(private readonly graph: Graph) {
    this.order = new Int32Array(graph.size);
    this.isNumbered = new Uint8Array(graph.size);
    this.compare = byDegree(graph);
  }

  add(node: number): void {
    this.isNumbered[(this.order[this.count++] = node)] = 1;
  }

  /** Adds the neighbours of the k-th node; given `levels`, only those of one level. */
  addNeighbours(k: number, levels?: Int32Array, level?: number): void {
    const { starts, neighbours } = this.graph;
    const [node, first] = [this.order[k], this.count];
    for (let at = starts[node]; at < starts[node + 1]; at++) {
      const other = neighbours[at];
      if (!this.isNumbered[other] && levels?.[other] === level) this.add(other);
    }
    if (this.count > first + 1) this.order.subarray(first, this.count).sort(this.compare);
  }
}

/** Cuthill and McKee (1969): breadth first from `root`. The graph must be connected. */
export function cuthillMcKee(graph: Graph, root: number): Order {
  const numbering = new Numbering(graph);
  numbering.add(root);
  for (let k = 0; k < numbering.count; k++) numbering.addNeighbours(k);
  return numbering.order;
}
