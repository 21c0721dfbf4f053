import type { Graph } from './graph.ts';

/** An edge's weight is the number of original edges that it stands for; absent, 1. */
export interface Level extends Graph {
  edgeWeight?: Int32Array;
}

/** Pairs each vertex with its free neighbour across the heaviest edge, or else with itself. */
function matchHeavyEdges(graph: Level, heaviest: number, random: () => number): Int32Array {
  const { size, start, adjacent, weight, edgeWeight } = graph;
  const mate = new Int32Array(size).fill(-1);
  const offset = Math.floor(random() * size);
  for (let i = 0; i < size; i++) {
    const v = i + offset < size ? i + offset : i + offset - size;
    if (mate[v] >= 0) continue;
    let best = v;
    let strongest = 0;
    for (let e = start[v], end = start[v + 1]; e < end; e++) {
      const u = adjacent[e];
      if (mate[u] >= 0 || weight[u] + weight[v] > heaviest) continue;
      const strength = (edgeWeight ? edgeWeight[e] : 1) / weight[u];
      if (strength <= strongest) continue;
      best = u;
      strongest = strength;
    }
    mate[v] = best;
    mate[best] = v;
  }
  return mate;
}

/** A graph of about half the size, with no vertex over `heaviest`, and where each vertex went. */
export function coarsen(
  graph: Level,
  heaviest: number,
  random: () => number,
): { coarse: Level; image: Int32Array } {
  const mate = matchHeavyEdges(graph, heaviest, random);
  const { start: from, adjacent: neighbours, edgeWeight: strength } = graph;
  const image = new Int32Array(graph.size);
  let size = 0;
  for (let v = 0; v < graph.size; v++) image[v] = mate[v] < v ? image[mate[v]] : size++;

  const start = new Int32Array(size + 1);
  const weight = new Int32Array(size);
  const adjacent = new Int32Array(from[graph.size]);
  const edgeWeight = new Int32Array(from[graph.size]);
  const edgeTo = new Int32Array(size).fill(-1);
  let edges = 0;
  for (let first = 0; first < graph.size; first++) {
    if (mate[first] < first) continue;
    const c = image[first];
    const own = edges;
    for (let v = first; ; v = mate[first]) {
      weight[c] += graph.weight[v];
      for (let e = from[v], end = from[v + 1]; e < end; e++) {
        const d = image[neighbours[e]];
        if (d === c) continue;
        if (edgeTo[d] < own) adjacent[(edgeTo[d] = edges++)] = d;
        edgeWeight[edgeTo[d]] += strength ? strength[e] : 1;
      }
      if (v === mate[first]) break;
    }
    start[c + 1] = edges;
  }
  return { coarse: { size, start, adjacent, weight, edgeWeight }, image };
}
