// A light separator is found on a much coarsened graph, and refined on each finer one in turn.
// Each function here fills in `side`, and gives the separator's cost.
import { contract, matchStrongEdges } from './coarsen';
import { breadthFirst, Graph, randomBelow } from './graph';
import { copy, List, NO_LIST, popTo, stackTop, unfilled } from './list';
import { refine, SEPARATOR } from './refine';

const COARSEST = 60;
const TRIES = 3;
/** In a graph this large, the several tries start where it is coarsened by the ratio below. */
const LARGE = 2000;
const TRIAL_RATIO = 12;

/** Side 0 starts as the half of the graph that is nearest to a random vertex. */
function grow(graph: Graph, side: List, total: i32): f64 {
  const nearest = breadthFirst(graph, randomBelow(graph.size));
  for (let v = 0; v < graph.size; v++) side[v] = 1;
  for (let i = 0, grown = 0; 2 * grown < total; i++) {
    const v = nearest[i];
    grown += graph.weight[v];
    side[v] = 0;
    for (let e = graph.start[v]; e < graph.start[v + 1]; e++) {
      if (side[graph.adjacent[e]] === 1) side[graph.adjacent[e]] = SEPARATOR;
    }
  }
  return refine(graph, side);
}

function bestOfSeveral(graph: Graph, strength: List, side: List, total: i32): f64 {
  const trial = unfilled(graph.size);
  const before = stackTop();
  let best = Infinity;
  for (let i = 0; i < TRIES; i++) {
    const cost = throughLevels(graph, strength, trial, total, 0);
    popTo(before);
    if (i > 0 && cost >= best) continue;
    best = cost;
    copy(trial, side, graph.size);
  }
  return best;
}

/** The several tries start at the first level that has no more than `trialSize` vertices. */
function throughLevels(graph: Graph, strength: List, side: List, total: i32, trialSize: i32): f64 {
  if (graph.size <= trialSize) return bestOfSeveral(graph, strength, side, total);
  if (graph.size <= COARSEST) return grow(graph, side, total);
  const before = stackTop();
  const mate = matchStrongEdges(graph, strength, 3 * (total / COARSEST));
  const image = unfilled(graph.size);
  const sums = unfilled(graph.start[graph.size]);
  const coarse = contract(graph, strength, mate, image, sums);
  if (coarse.size > graph.size - graph.size / 10) return grow(graph, side, total);
  const coarseSide = unfilled(coarse.size);
  throughLevels(coarse, sums, coarseSide, total, trialSize);
  for (let v = 0; v < graph.size; v++) side[v] = coarseSide[image[v]];
  popTo(before);
  return refine(graph, side);
}

export function separate(graph: Graph, side: List): f64 {
  let total = 0;
  for (let v = 0; v < graph.size; v++) total += graph.weight[v];
  const trialSize = graph.size > LARGE ? graph.size / TRIAL_RATIO : COARSEST;
  return throughLevels(graph, NO_LIST, side, total, trialSize);
}
