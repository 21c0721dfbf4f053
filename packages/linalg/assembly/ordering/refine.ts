// Improves a vertex separator by the method of Fiduccia and Mattheyses. A pass pushes the separator
// one way: the vertex that costs least joins one side, and draws in its neighbours from the other.
// It goes on through losses, and then returns to the best state that it saw.
import { Graph } from './graph';
import { filled, List, NO_LIST, popTo, stackTop, unfilled } from './list';
import { clearQueue, dequeue, enqueue, keyOf, newQueue, queueLength } from './queue';

/** The side of a vertex is 0, 1 or this. No edge joins side 0 to side 1. */
export const SEPARATOR = 2;

const MOST_PASSES = 12;
/** A pass gives up after so many moves without gain, or on a cost this far above its best. */
const PATIENCE = 400;

const WORST_EXCURSION = 1.5;

/** The weights of the two sides and of the separator. */
let weights = NO_LIST;
/** v for a vertex that left the separator, ~v for one that entered it. */
let moves = NO_LIST;

/** The separator's weight, divided by a measure of balance that is 1 for equal sides. */
function cost(): f64 {
  const first = weights[0] as f64;
  const second = weights[1] as f64;
  if (first * second === 0) return Infinity;
  return ((weights[SEPARATOR] + 1e-3) * (first + second) * (first + second)) / (4 * first * second);
}

function move(side: List, v: i32, weight: i32, to: i32): void {
  weights[side[v]] -= weight;
  weights[to] += weight;
  side[v] = to;
}

/** How much heavier the separator gets if v leaves it. */
function loss(graph: Graph, side: List, v: i32, from: i32): i32 {
  const adjacent = graph.adjacent;
  const weight = graph.weight;
  let sum = -weight[v];
  for (let e = graph.start[v], end = graph.start[v + 1]; e < end; e++) {
    const u = adjacent[e];
    sum += weight[u] & -i32(side[u] === from);
  }
  return sum;
}

/** Brings v into the separator, so that its neighbours there no longer pay for it. */
function draw(graph: Graph, side: List, v: i32, from: i32): void {
  const adjacent = graph.adjacent;
  const weight = graph.weight;
  let sum = -weight[v];
  for (let e = graph.start[v], end = graph.start[v + 1]; e < end; e++) {
    const u = adjacent[e];
    sum += weight[u] & -i32(side[u] === from);
    if (side[u] === SEPARATOR) enqueue(u, keyOf(u) - weight[v]);
  }
  move(side, v, weight[v], SEPARATOR);
  enqueue(v, sum);
}

/** One pass; says whether it gained. */
function pushTowards(graph: Graph, side: List, to: i32): bool {
  const adjacent = graph.adjacent;
  const weight = graph.weight;
  const from = 1 - to;
  clearQueue();
  for (let v = 0, size = graph.size; v < size; v++) {
    if (side[v] === SEPARATOR) enqueue(v, loss(graph, side, v, from));
  }
  const patience = min(3 * queueLength(), PATIENCE);
  let best = cost();
  let made = 0;
  let kept = 0;
  for (let idle = 0; queueLength() > 0 && idle < patience; idle++) {
    const v = dequeue();
    move(side, v, weight[v], to);
    moves[made++] = v;
    for (let e = graph.start[v], end = graph.start[v + 1]; e < end; e++) {
      if (side[adjacent[e]] !== from) continue;
      draw(graph, side, adjacent[e], from);
      moves[made++] = ~adjacent[e];
    }
    const now = cost();
    if (now > WORST_EXCURSION * best) break;
    if (now >= best) continue;
    best = now;
    kept = made;
    idle = 0;
  }
  while (made > kept) {
    const v = moves[--made];
    if (v < 0) move(side, ~v, weight[~v], from);
    else move(side, v, weight[v], SEPARATOR);
  }
  return kept > 0;
}

/** Changes `side` in place, and gives its cost. */
export function refine(graph: Graph, side: List): f64 {
  const before = stackTop();
  newQueue(graph.size);
  moves = unfilled(2 * graph.size);
  weights = filled(3, 0);
  for (let v = 0; v < graph.size; v++) weights[side[v]] += graph.weight[v];
  let to = weights[0] < weights[1] ? 0 : 1;
  for (let pass = 0, failures = 0; pass < MOST_PASSES && failures < 2; pass++, to = 1 - to) {
    failures = pushTowards(graph, side, to) ? 0 : failures + 1;
  }
  const result = cost();
  popTo(before);
  return result;
}
