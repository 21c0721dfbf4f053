// An edge's strength is the number of original edges that it stands for.
import { Graph, newGraph, randomBelow } from './graph';
import { filled, List, NO_LIST, popTo, stackTop, unfilled } from './list';

function strengthOf(strength: List, e: i32): i32 {
  return strength === NO_LIST ? 1 : strength[e];
}

/** Pairs each vertex with its free neighbour across the strongest edge, or else with itself. */
export function matchStrongEdges(graph: Graph, strength: List, heaviest: i32): List {
  const size = graph.size;
  const adjacent = graph.adjacent;
  const weight = graph.weight;
  const mate = filled(size, -1);
  for (let i = 0, v = randomBelow(size); i < size; i++, v = v + 1 < size ? v + 1 : 0) {
    if (mate[v] >= 0) continue;
    let best = v;
    let strongest: f32 = 0;
    for (let e = graph.start[v], end = graph.start[v + 1]; e < end; e++) {
      const u = adjacent[e];
      if (mate[u] >= 0 || weight[u] + weight[v] > heaviest) continue;
      const pull = f32(strengthOf(strength, e)) / f32(weight[u]);
      if (pull <= strongest) continue;
      best = u;
      strongest = pull;
    }
    mate[v] = best;
    mate[best] = v;
  }
  return mate;
}

/** Merges the pairs. Fills in where each vertex went, and the strengths of the new edges. */
export function contract(graph: Graph, strength: List, mate: List, image: List, sums: List): Graph {
  const neighbours = graph.adjacent;
  let size = 0;
  for (let v = 0; v < graph.size; v++) image[v] = mate[v] < v ? image[mate[v]] : size++;

  const edgeTo = filled(size, -1);
  const coarse = newGraph(size, 0);
  const adjacent = coarse.adjacent;
  const withoutEdges = stackTop();
  unfilled(graph.start[graph.size]);
  let edges = 0;
  for (let first = 0; first < graph.size; first++) {
    if (mate[first] < first) continue;
    const c = image[first];
    const own = edges;
    coarse.weight[c] = 0;
    for (let v = first; v >= 0; v = v === mate[first] ? -1 : mate[first]) {
      coarse.weight[c] += graph.weight[v];
      for (let e = graph.start[v], end = graph.start[v + 1]; e < end; e++) {
        const d = image[neighbours[e]];
        if (d === c) continue;
        if (edgeTo[d] < own) {
          edgeTo[d] = edges;
          sums[edges] = 0;
          adjacent[edges++] = d;
        }
        sums[edgeTo[d]] += strengthOf(strength, e);
      }
    }
    coarse.start[c + 1] = edges;
  }
  popTo(withoutEdges);
  unfilled(edges);
  return coarse;
}
