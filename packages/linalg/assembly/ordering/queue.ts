// The priority queue of vertices, least key first: a binary heap whose keys can change.
import { filled, NO_LIST, unfilled } from './list';

let length = 0;
let vertices = NO_LIST;
let keys = NO_LIST;
/** Counted from 1; 0 for a vertex that is not in the queue. */
let place = NO_LIST;

export function newQueue(size: i32): void {
  length = 0;
  vertices = unfilled(size + 1);
  keys = unfilled(size + 2);
  place = filled(size, 0);
}

export function queueLength(): i32 {
  return length;
}

export function keyOf(v: i32): i32 {
  return keys[place[v]];
}

function settle(hole: i32, v: i32, key: i32): void {
  const heap = vertices;
  const held = keys;
  const where = place;
  for (; hole > 1 && held[hole >> 1] >= key; hole >>= 1) {
    held[hole] = held[hole >> 1];
    heap[hole] = heap[hole >> 1];
    where[heap[hole]] = hole;
  }
  for (let child = 2 * hole; child <= length; hole = child, child *= 2) {
    child += i32(child < length) & i32(held[child + 1] < held[child]);
    if (held[child] >= key) break;
    held[hole] = held[child];
    heap[hole] = heap[child];
    where[heap[hole]] = hole;
  }
  held[hole] = key;
  heap[hole] = v;
  where[v] = hole;
}

/** Adds v, or changes its key. It goes ahead of the equal keys that it meets. */
export function enqueue(v: i32, key: i32): void {
  settle(place[v] > 0 ? place[v] : ++length, v, key);
}

export function remove(v: i32): void {
  const hole = place[v];
  const last = length--;
  place[v] = 0;
  if (hole < last) settle(hole, vertices[last], keys[last]);
}

export function dequeue(): i32 {
  const v = vertices[1];
  remove(v);
  return v;
}

export function clearQueue(): void {
  for (; length > 0; length--) place[vertices[length]] = 0;
}
