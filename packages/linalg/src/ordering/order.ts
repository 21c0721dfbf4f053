import type { Team } from '../threads/team.ts';
import { LEAF_SIZE, nestedDissection } from './dissection.ts';
import { type EliminationTree, eliminationTree } from './elimination-tree.ts';
import { breadthFirst, type Graph, subgraph } from './graph.ts';
import { minimumDegree } from './minimum-degree.ts';

/** In a graph up to this size minimum degree goes first; in a larger one it seldom wins. */
const SMALL_GRAPH = 5000;
/** Factorising takes as long for this many operations as dissection does for one edge. */
const OPERATIONS_PER_EDGE = 5000;

/** The better of nested dissection and minimum degree, where trying both can repay the time. */
export function fillReducingOrder(graph: Graph, team: Team): EliminationTree {
  const { size, start } = graph;
  // Hubs, joined to much of the graph, go last: they would slow both methods and mislead them.
  const isHub = (v: number): boolean => start[v + 1] - start[v] > 40 + 10 * Math.sqrt(size);
  // Breadth-first numbers put neighbours near one another in memory.
  const swept = breadthFirst(graph, breadthFirst(graph, 0)[size - 1]);
  const ordinary = swept.filter((v) => !isHub(v));
  const rest = subgraph(graph, ordinary, new Int32Array(size).fill(-1));
  const treeOf = (partial: Int32Array): EliminationTree => {
    const order = new Int32Array(size);
    for (let i = 0; i < partial.length; i++) order[i] = ordinary[partial[i]];
    order.set(swept.filter(isHub), partial.length);
    return eliminationTree(graph, order);
  };
  const byDegree = (): EliminationTree => treeOf(minimumDegree(rest));
  const byDissection = (): EliminationTree => treeOf(nestedDissection(rest, team));

  if (rest.size <= LEAF_SIZE) return byDegree();
  const small = size <= SMALL_GRAPH;
  const first = small ? byDegree() : byDissection();
  if (first.operations < (small ? 1 : 100) * OPERATIONS_PER_EDGE * start[size]) return first;
  const second = small ? byDissection() : byDegree();
  return second.operations < first.operations ? second : first;
}
