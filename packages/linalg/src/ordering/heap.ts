/** A priority queue of the vertices 0 to size − 1, least key first, whose keys can change. */
export class Heap {
  length = 0;
  private readonly vertices: Int32Array;
  private readonly keys: Float64Array;
  /** Counted from 1; 0 for a vertex that is not in the queue. */
  private readonly place: Int32Array;

  constructor(size: number) {
    this.vertices = new Int32Array(size + 1);
    this.keys = new Float64Array(size + 1);
    this.place = new Int32Array(size);
  }

  keyOf(v: number): number {
    return this.keys[this.place[v]];
  }

  /** Adds v, or changes its key. It goes ahead of the equal keys that it meets. */
  set(v: number, key: number): void {
    this.settle(this.place[v] || ++this.length, v, key);
  }

  remove(v: number): void {
    const hole = this.place[v];
    if (hole === 0) return;
    this.place[v] = 0;
    const last = this.length--;
    if (hole < last) this.settle(hole, this.vertices[last], this.keys[last]);
  }

  pop(): number {
    const v = this.vertices[1];
    this.remove(v);
    return v;
  }

  clear(): void {
    for (; this.length > 0; this.length--) this.place[this.vertices[this.length]] = 0;
  }

  private settle(hole: number, v: number, key: number): void {
    const { vertices, keys, place, length } = this;
    for (; hole > 1 && keys[hole >> 1] >= key; hole >>= 1) {
      keys[hole] = keys[hole >> 1];
      place[(vertices[hole] = vertices[hole >> 1])] = hole;
    }
    for (let child = 2 * hole; child <= length; hole = child, child *= 2) {
      if (child < length && keys[child + 1] < keys[child]) child++;
      if (keys[child] >= key) break;
      keys[hole] = keys[child];
      place[(vertices[hole] = vertices[child])] = hole;
    }
    keys[hole] = key;
    place[(vertices[hole] = v)] = hole;
  }
}
