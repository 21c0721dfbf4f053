import type { Graph } from './graph.ts';
import { Heap } from './heap.ts';

/** The side of a vertex is 0, 1 or this. No edge joins side 0 to side 1. */
export const SEPARATOR = 2;

const MOST_PASSES = 12;

/** The separator's weight, divided by a measure of balance that is 1 for equal sides. */
function costOf(first: number, second: number, separator: number): number {
  const balance = (4 * first * second) / (first + second) ** 2;
  return balance > 0 ? (separator + 1e-3) / balance : Infinity;
}

/**
 * Improves vertex separators by the method of Fiduccia and Mattheyses. A pass pushes the separator
 * one way: the vertex that costs least joins one side and draws in its neighbours from the other.
 * It goes on through losses, and then returns to the best state that it saw.
 */
export class Refiner {
  private readonly queue: Heap;
  /** v for a vertex that left the separator, ~v for one that entered it. */
  private readonly moves: Int32Array;
  private readonly weights = new Int32Array(3);

  constructor(largestSize: number) {
    this.queue = new Heap(largestSize);
    this.moves = new Int32Array(2 * largestSize);
  }

  /** Changes `side` in place, and gives its cost. */
  refine(graph: Graph, side: Uint8Array): number {
    const { weights } = this;
    weights.fill(0);
    for (let v = 0; v < graph.size; v++) weights[side[v]] += graph.weight[v];
    let to = weights[0] < weights[1] ? 0 : 1;
    for (let pass = 0, failures = 0; pass < MOST_PASSES && failures < 2; pass++, to = 1 - to) {
      failures = this.push(graph, side, to) ? 0 : failures + 1;
    }
    return costOf(weights[0], weights[1], weights[SEPARATOR]);
  }

  private push(graph: Graph, side: Uint8Array, to: number): boolean {
    const { queue, moves, weights } = this;
    const { size, start, adjacent, weight } = graph;
    const from = 1 - to;
    queue.clear();
    for (let v = 0; v < size; v++) {
      if (side[v] === SEPARATOR) queue.set(v, this.loss(graph, side, v, from));
    }
    const patience = Math.min(3 * queue.length, 400);
    let best = costOf(weights[0], weights[1], weights[SEPARATOR]);
    let made = 0;
    let kept = 0;
    for (let idle = 0; queue.length > 0 && idle < patience; idle++) {
      const v = queue.pop();
      this.move(side, v, weight[v], to);
      moves[made++] = v;
      for (let e = start[v], end = start[v + 1]; e < end; e++) {
        const u = adjacent[e];
        if (side[u] !== from) continue;
        this.draw(graph, side, u, from);
        moves[made++] = ~u;
      }
      const cost = costOf(weights[0], weights[1], weights[SEPARATOR]);
      if (cost < best) {
        best = cost;
        kept = made;
        idle = 0;
      } else if (cost > 1.5 * best) break;
    }
    while (made > kept) {
      const v = moves[--made];
      if (v < 0) this.move(side, ~v, weight[~v], from);
      else this.move(side, v, weight[v], SEPARATOR);
    }
    return kept > 0;
  }

  /** How much heavier the separator gets if v leaves it. */
  private loss(
    { start, adjacent, weight }: Graph,
    side: Uint8Array,
    v: number,
    from: number,
  ): number {
    let loss = -weight[v];
    for (let e = start[v], end = start[v + 1]; e < end; e++) {
      if (side[adjacent[e]] === from) loss += weight[adjacent[e]];
    }
    return loss;
  }

  /** Brings v into the separator, so that its neighbours there no longer pay for it. */
  private draw(
    { start, adjacent, weight }: Graph,
    side: Uint8Array,
    v: number,
    from: number,
  ): void {
    const { queue } = this;
    let loss = -weight[v];
    for (let e = start[v], end = start[v + 1]; e < end; e++) {
      const u = adjacent[e];
      if (side[u] === from) loss += weight[u];
      else if (side[u] === SEPARATOR) queue.set(u, queue.keyOf(u) - weight[v]);
    }
    this.move(side, v, weight[v], SEPARATOR);
    queue.set(v, loss);
  }

  private move(side: Uint8Array, v: number, weight: number, to: number): void {
    this.weights[side[v]] -= weight;
    this.weights[to] += weight;
    side[v] = to;
  }
}
