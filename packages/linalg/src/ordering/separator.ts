import { coarsen, type Level } from './coarsen.ts';
import { breadthFirst, type Graph, totalWeight } from './graph.ts';
import { Refiner, SEPARATOR } from './refine.ts';

interface Split {
  side: Uint8Array;
  cost: number;
}

const COARSEST = +(process.env.CO ?? 60);
const SEEDS = +(process.env.SE ?? 3);
/** In a large graph, the levels below this fraction of its size are tried several times over. */
const RETRY_FRACTION = 1 / +(process.env.RF ?? 12);
const RETRY_ABOVE = +(process.env.RA ?? 2000);
const RETRIES = +(process.env.RE ?? 4);

function bestOf(tries: number, attempt: () => Split): Split {
  let best = attempt();
  for (let i = 1; i < tries; i++) {
    const next = attempt();
    if (next.cost < best.cost) best = next;
  }
  return best;
}

/** Side 0 is the half of the graph nearest to `seed`, and its neighbours are the separator. */
function growFrom(graph: Graph, seed: number, half: number): Uint8Array {
  const { size, start, adjacent, weight } = graph;
  const side = new Uint8Array(size).fill(1);
  let grown = 0;
  for (const v of breadthFirst(graph, seed)) {
    if (grown >= half) break;
    grown += weight[v];
    for (let e = start[v]; e < start[v + 1]; e++) if (side[adjacent[e]] === 1) side[v] = SEPARATOR;
    if (side[v] === 1) side[v] = 0;
  }
  return side;
}

/**
 * The side of each vertex about a light separator. It is found on a much coarsened graph, and
 * refined on each finer one in turn.
 */
export function separate(whole: Graph, random: () => number): Uint8Array {
  const refiner = new Refiner(whole.size);
  const total = totalWeight(whole);

  const splitDirectly = (graph: Graph): Split =>
    bestOf(SEEDS, () => {
      const side = growFrom(graph, Math.floor(random() * graph.size), total / 2);
      return { side, cost: refiner.refine(graph, side) };
    });

  const split = (graph: Level, retryBelow: number): Split => {
    if (graph.size <= COARSEST) return splitDirectly(graph);
    if (graph.size <= retryBelow) return bestOf(RETRIES, () => split(graph, 0));
    const { coarse, image } = coarsen(graph, (3 * total) / COARSEST, random);
    if (coarse.size > 0.9 * graph.size) return splitDirectly(graph);
    const coarseSide = split(coarse, retryBelow).side;
    const side = new Uint8Array(graph.size);
    for (let v = 0; v < graph.size; v++) side[v] = coarseSide[image[v]];
    return { side, cost: refiner.refine(graph, side) };
  };

  return split(whole, whole.size > RETRY_ABOVE ? RETRY_FRACTION * whole.size : 0).side;
}
