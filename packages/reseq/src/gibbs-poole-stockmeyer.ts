import { Numbering } from './cuthill-mckee.ts';
import { connectedParts, type Graph, identity, type Order } from './graph.ts';
import { byDegree, type Levels } from './levels.ts';

/**
 * One narrow level structure from those of the two ends of a diameter. Nodes on which they agree
 * keep their level; each connected piece of the rest, largest first, follows whichever end leaves
 * the widest level that it touches narrower.
 */
function mergeLevels(graph: Graph, start: Levels, end: Levels): Int32Array {
  const forward = start.distances;
  const backward = end.distances.map((distance) => end.depth - distance);
  const levels = forward.slice();
  const [counts, added] = [new Int32Array(start.depth + 1), new Int32Array(start.depth + 1)];
  const agree = new Uint8Array(graph.size).map((_, node) =>
    Number(forward[node] === backward[node]),
  );
  agree.forEach((agrees, node) => (counts[levels[node]] += agrees));

  const widestWith = (piece: Int32Array, choice: Int32Array): number => {
    let widest = 0;
    for (const node of piece)
      widest = Math.max(widest, counts[choice[node]] + ++added[choice[node]]);
    for (const node of piece) added[choice[node]] = 0;
    return widest;
  };
  for (const piece of connectedParts(graph, agree).sort((a, b) => b.length - a.length)) {
    const excess =
      widestWith(piece, forward) - widestWith(piece, backward) || start.width - end.width;
    for (const node of piece) counts[(levels[node] = (excess > 0 ? backward : forward)[node])]++;
  }
  return levels;
}

/** Gibbs, Poole and Stockmeyer (1976): level by level, along a diameter of a connected graph. */
export function gibbsPooleStockmeyer(graph: Graph, start: Levels, end: Levels): Order {
  const levels = mergeLevels(graph, start, end);
  const compare = byDegree(graph);
  const spares = identity(graph.size).sort((a, b) => levels[a] - levels[b] || compare(a, b));
  const numbering = new Numbering(graph);
  numbering.add(start.root);
  for (let level = 0, first = 0, spare = 0; level <= start.depth; level++) {
    for (let k = first; ;) {
      for (; k < numbering.count; k++) numbering.addNeighbours(k, levels, level);
      while (spare < graph.size && numbering.isNumbered[spares[spare]]) spare++;
      if (spare === graph.size || levels[spares[spare]] !== level) break;
      numbering.add(spares[spare]);
    }
    for (const last = numbering.count; first < last; first++)
      numbering.addNeighbours(first, levels, level + 1);
  }
  return numbering.order;
}
