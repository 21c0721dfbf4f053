import type { Team } from '../threads/team.ts';
import { compiled } from '../wasm.ts';
import { LEAF_SIZE, nestedDissection } from './dissection.ts';
import { type EliminationTree, eliminationTree } from './elimination-tree.ts';
import { type Graph, withoutEdgesAt } from './graph.ts';
import { Steps } from './steps.ts';

/** In a graph up to this size minimum degree goes first; in a larger one it seldom wins. */
const SMALL_GRAPH = 5000;
/** Factorising takes as long for this many operations as dissection does for one edge. */
const OPERATIONS_PER_EDGE = 5000;

/** The better of nested dissection and minimum degree, where trying both can repay the time. */
export function fillReducingOrder(graph: Graph, team: Team): EliminationTree {
  const { size, start } = graph;
  if (size === 0) return eliminationTree(graph, new Int32Array());
  // Hubs, joined to much of the graph, go last: they would slow both methods and mislead them.
  const hubDegree = 40 + 10 * Math.sqrt(size);
  const isHub = (v: number): boolean => start[v + 1] - start[v] > hubDegree;
  const hubs: number[] = [];
  for (let v = 0; v < size; v++) if (isHub(v)) hubs.push(v);
  const rest = hubs.length > 0 ? withoutEdgesAt(graph, isHub) : graph;
  const count = size - hubs.length;

  const module = compiled('ordering');
  const steps = (team.desk.steps = new Steps(module, rest));
  steps.run.sweep();
  const swept = steps.order.slice();
  if (hubs.length > 0) swept.set([...swept.filter((v) => !isHub(v)), ...hubs]);

  const byDissection = (): EliminationTree =>
    eliminationTree(graph, nestedDissection(module, rest, swept, count, team));
  const byDegree = (): EliminationTree => {
    steps.order.set(swept);
    steps.run.orderByDegree(0, count);
    return eliminationTree(graph, steps.order);
  };
  if (count <= LEAF_SIZE) return byDegree();
  const small = size <= SMALL_GRAPH;
  const first = small ? byDegree() : byDissection();
  // Where dissection leaves little fill, the graph is slender, which is where minimum degree wins.
  const perEdge = first.operations / start[size];
  if (small ? perEdge < OPERATIONS_PER_EDGE : perEdge > 4 * OPERATIONS_PER_EDGE) return first;
  const second = small ? byDissection() : byDegree();
  return second.operations < first.operations ? second : first;
}
