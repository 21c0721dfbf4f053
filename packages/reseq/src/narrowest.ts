import { cuthillMcKee } from './cuthill-mckee.ts';
import { gibbsPooleStockmeyer } from './gibbs-poole-stockmeyer.ts';
import { connectedParts, type Graph, identity, type Order, subgraph } from './graph.ts';
import { byDegree, type Levels, levelsFrom, pseudoDiameter } from './levels.ts';
import { type Criterion, isBetter, measure } from './measures.ts';
import { sloan } from './sloan.ts';

export const METHODS = ['cm', 'gps', 'sloan'] as const;
export type Method = (typeof METHODS)[number];

export interface Search {
  readonly criterion: Criterion;
  readonly methods: readonly Method[];
  /** Nodes from which Cuthill-McKee starts, in place of its own choice. */
  readonly starts?: readonly number[];
}

/** How much the growth of the front counts against distance. No one value suits every mesh. */
const SLOAN_WEIGHTS = [0.5, 2, 16];
/** A small graph is also tried from further roots, until about this many edges have been walked. */
const SPARE_EFFORT = 1_000_000;
const MOST_SPARE_ROOTS = 64;

/** Pairs of far-apart nodes: a pseudo-diameter both ways, then from other nodes of low degree. */
function* endPairs(graph: Graph, spareRoots: number): Generator<[Levels, Levels]> {
  const [start, end] = pseudoDiameter(graph);
  yield [start, end];
  yield [end, start];
  if (spareRoots === 0) return;
  for (const root of identity(graph.size).sort(byDegree(graph)).subarray(0, spareRoots)) {
    const near = levelsFrom(graph, root);
    yield [near, levelsFrom(graph, near.order[graph.size - 1])];
  }
}

function* candidates(
  graph: Graph,
  { methods, starts = [] }: Search,
  spareRoots: number,
): Generator<[Method, Order]> {
  const uses = (method: Method): boolean => methods.includes(method);
  if (uses('cm')) for (const root of starts) yield ['cm', cuthillMcKee(graph, root)];
  for (const [start, end] of endPairs(graph, spareRoots)) {
    if (uses('cm') && starts.length === 0) yield ['cm', cuthillMcKee(graph, start.root)];
    if (uses('gps') && start.depth === end.depth)
      yield ['gps', gibbsPooleStockmeyer(graph, start, end)];
    if (uses('sloan')) {
      for (const weight of SLOAN_WEIGHTS)
        yield ['sloan', sloan(graph, start.root, end.distances, weight)];
    }
  }
}

function bestOfPart(
  graph: Graph,
  search: Search,
  spareRoots: number,
): { order: Order; method?: Method } {
  let best: ReturnType<typeof bestOfPart> = { order: identity(graph.size) };
  let record = measure(graph, best.order);
  for (const [method, forward] of candidates(graph, search, spareRoots)) {
    // Reversal keeps the bandwidth, and changes the rest.
    for (const order of [forward, forward.toReversed()]) {
      const measures = measure(graph, order);
      if (isBetter(measures, record, search.criterion))
        [best, record] = [{ order, method }, measures];
    }
  }
  return best;
}

/**
 * The best order found, and the methods that gave it. Each connected part is ordered by itself,
 * and its present order competes, so the result is never worse than 0, 1, 2, ...
 */
export function narrowest(graph: Graph, search: Search): { order: Order; winners: Set<Method> } {
  const [order, scratch] = [new Int32Array(graph.size), new Int32Array(graph.size)];
  const winners = new Set<Method>();
  const spareRoots = Math.min(
    MOST_SPARE_ROOTS,
    Math.floor(SPARE_EFFORT / (graph.size + graph.neighbours.length)),
  );
  let count = 0;
  for (const part of connectedParts(graph)) {
    if (part.length <= 2) order.set(part, count);
    else {
      const starts = search.starts?.map((node) => part.indexOf(node)).filter((node) => node >= 0);
      const best = bestOfPart(subgraph(graph, part, scratch), { ...search, starts }, spareRoots);
      order.set(
        best.order.map((node) => part[node]),
        count,
      );
      if (best.method) winners.add(best.method);
    }
    count += part.length;
  }
  return { order, winners };
}
