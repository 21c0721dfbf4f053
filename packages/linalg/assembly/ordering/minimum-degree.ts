// Greedy ordering on the quotient graph. An eliminated vertex becomes a clique, the list of the
// variables that it joined, so fill takes no storage. Variables with the same neighbours merge.
import { Graph } from './graph';
import { copy, filled, List, NO_LIST, popTo, stackTop, tail, unfilled } from './list';
import { dequeue, enqueue, newQueue, queueLength, remove } from './queue';

const BUCKETS = 1024;

/** A variable's neighbours, variables and cliques mixed. The list never grows. */
let start = NO_LIST;
let end = NO_LIST;
let adjacent = NO_LIST;
/** Of a variable or a whole clique; 0 once it is merged into another. */
let weight = NO_LIST;
/** A clique's variables are in `members`, from here up to a −1. For a variable it is −1. */
let firstMember = NO_LIST;
let members = NO_LIST;
/** The next variable in a ring of merged ones. */
let twin = NO_LIST;
/** The last pivot whose clique held this variable, or met this clique. */
let metBy = NO_LIST;
/** The weight of a clique, or of a variable's neighbours, outside the newest clique. */
let outside = NO_LIST;
/** The last variable whose neighbours had each checksum. */
let buckets = NO_LIST;
let marks = NO_LIST;
let mark = 0;

/** The fill that eliminating a variable makes, for each of its unknowns. A clique is full already. */
function score(v: i32, inClique: i32): i32 {
  const beyond = outside[v] as f32;
  // The bits of positive floats sort as the floats do.
  return reinterpret<i32>((beyond * (beyond + 2 * (inClique as f32))) / (weight[v] as f32));
}

function join(v: i32, pivot: i32, clique: List, size: i32): i32 {
  if (metBy[v] === pivot || weight[v] === 0) return size;
  metBy[v] = pivot;
  weight[pivot] += weight[v];
  clique[size] = v;
  return size + 1;
}

/** Lists the pivot's variables and those of its cliques, which it absorbs. Gives their number. */
function formClique(pivot: i32, clique: List): i32 {
  let size = 0;
  metBy[pivot] = pivot;
  weight[pivot] = 0;
  for (let e = start[pivot]; e < end[pivot]; e++) {
    const u = adjacent[e];
    if (firstMember[u] < 0) size = join(u, pivot, clique, size);
    else if (weight[u] > 0) {
      for (let m = firstMember[u]; members[m] >= 0; m++)
        size = join(members[m], pivot, clique, size);
      weight[u] = 0;
    }
  }
  clique[size] = -1;
  return size;
}

function measureCliquesOf(v: i32, pivot: i32): void {
  for (let e = start[v], last = end[v]; e < last; e++) {
    const u = adjacent[e];
    if (u === pivot || firstMember[u] < 0) continue;
    outside[u] = (metBy[u] === pivot ? outside[u] : weight[u]) - weight[v];
    metBy[u] = pivot;
  }
}

/** Drops the neighbours of v that the new clique covers, adds that clique, and gives a checksum. */
function prune(v: i32, pivot: i32): i32 {
  let kept = start[v];
  let degree = 0;
  let checksum = 0;
  for (let e = kept, last = end[v]; e < last; e++) {
    const u = adjacent[e];
    if (u === pivot || weight[u] === 0) continue;
    const beyond = firstMember[u] >= 0 ? outside[u] : metBy[u] === pivot ? 0 : weight[u];
    if (beyond === 0) continue;
    degree += beyond;
    checksum += u * (u + 0x9e3779b);
    adjacent[kept++] = u;
  }
  adjacent[kept] = pivot;
  end[v] = kept + 1;
  outside[v] = degree;
  return (checksum >>> 8) % BUCKETS;
}

function sameNeighbours(u: i32, v: i32): bool {
  if (end[u] - start[u] !== end[v] - start[v] || outside[u] !== outside[v]) return false;
  mark++;
  for (let e = start[u]; e < end[u]; e++) marks[adjacent[e]] = mark;
  for (let e = start[v]; e < end[v]; e++) if (marks[adjacent[e]] !== mark) return false;
  return true;
}

function mergeIfTwin(v: i32, pivot: i32, bucket: i32): void {
  const u = buckets[bucket];
  if (
    u < 0 ||
    u === v ||
    firstMember[u] >= 0 ||
    weight[u] === 0 ||
    metBy[u] !== pivot ||
    !sameNeighbours(u, v)
  ) {
    buckets[bucket] = v;
    return;
  }
  weight[u] += weight[v];
  weight[v] = 0;
  const next = twin[u];
  twin[u] = twin[v];
  twin[v] = next;
  remove(v);
}

function prepare(graph: Graph, eliminable: i32): void {
  const size = graph.size;
  start = graph.start;
  end = copy(tail(start, 1), unfilled(size), size);
  adjacent = copy(graph.adjacent, unfilled(start[size]), start[size]);
  weight = copy(graph.weight, unfilled(size), size);
  firstMember = filled(size, -1);
  twin = unfilled(size);
  metBy = filled(size, -1);
  outside = filled(size, 0);
  buckets = filled(BUCKETS, -1);
  marks = filled(size, 0);
  mark = 0;
  newQueue(size);
  for (let v = 0; v < eliminable; v++) {
    twin[v] = v;
    for (let e = start[v]; e < end[v]; e++) outside[v] += weight[adjacent[e]];
    enqueue(v, score(v, 0));
  }
}

/** Orders the first `eliminable` vertices. The others count in the degrees, and come later. */
export function minimumDegree(graph: Graph, eliminable: i32, order: List): void {
  const before = stackTop();
  prepare(graph, eliminable);
  const checksums = unfilled(graph.size);
  // The cliques are last on the stack, which always has room for one more.
  members = unfilled(graph.size + 1);
  for (let ordered = 0, used = 0; queueLength() > 0;) {
    const pivot = dequeue();
    for (let v = twin[pivot]; v !== pivot; v = twin[v]) order[ordered++] = v;
    order[ordered++] = pivot;
    const clique = tail(members, used);
    const size = formClique(pivot, clique);
    firstMember[pivot] = used;
    used += size + 1;
    unfilled(size + 1);
    for (let i = 0; i < size; i++) measureCliquesOf(clique[i], pivot);
    for (let i = 0; i < size; i++) checksums[i] = prune(clique[i], pivot);
    for (let i = 0; i < size; i++)
      if (clique[i] < eliminable) mergeIfTwin(clique[i], pivot, checksums[i]);
    for (let i = 0; i < size; i++) {
      const v = clique[i];
      if (v < eliminable && weight[v] > 0) enqueue(v, score(v, weight[pivot] - weight[v]));
    }
  }
  popTo(before);
}
