import type { Graph } from './graph.ts';
import { Heap } from './heap.ts';

/**
 * A graph under elimination. An eliminated vertex becomes a clique, the list of the variables that
 * it joined, so fill takes no storage. Variables with the same neighbours merge into one.
 */
class QuotientGraph {
  readonly order: number[] = [];
  readonly queue: Heap;
  private readonly eliminable: number;
  private readonly start: Int32Array;
  /** A variable's neighbours, variables and cliques mixed. The list never grows. */
  private readonly adjacent: Int32Array;
  private readonly end: Int32Array;
  /** Of a variable or a whole clique; 0 once it is merged into another. */
  private readonly weight: Int32Array;
  private readonly members: (number[] | undefined)[];
  /** The next variable in a ring of merged ones. */
  private readonly twin: Int32Array;
  /** The last pivot whose clique held this variable, or met this clique. */
  private readonly metBy: Int32Array;
  /** The weight of a clique, or of a variable's neighbours, outside the newest clique. */
  private readonly outside: Int32Array;
  private readonly checksum: Int32Array;

  constructor({ size, start, adjacent, weight }: Graph, eliminable: number) {
    this.eliminable = eliminable;
    this.start = start;
    this.adjacent = adjacent.slice();
    this.end = start.slice(1);
    this.weight = weight.slice();
    this.members = new Array(size).fill(undefined);
    this.twin = new Int32Array(size);
    this.metBy = new Int32Array(size).fill(-1);
    this.outside = new Int32Array(size);
    this.checksum = new Int32Array(size);
    this.queue = new Heap(size);
    for (let v = 0; v < eliminable; v++) {
      this.twin[v] = v;
      let degree = 0;
      for (let e = start[v]; e < start[v + 1]; e++) degree += weight[adjacent[e]];
      this.queue.set(v, (degree * degree) / weight[v]);
    }
  }

  eliminate(pivot: number): void {
    const { weight, outside, twin } = this;
    for (let v = twin[pivot]; v !== pivot; v = twin[v]) this.order.push(v);
    this.order.push(pivot);
    const clique = this.formClique(pivot);
    this.measureCliques(pivot, clique);
    for (const v of clique) this.prune(v, pivot);
    this.mergeTwins(clique);
    for (const v of clique) {
      if (v >= this.eliminable || weight[v] === 0) continue;
      // The fill that eliminating v would make, for each of its unknowns: the clique is full already.
      const inside = weight[pivot] - weight[v];
      this.queue.set(v, ((inside + outside[v]) ** 2 - inside ** 2) / weight[v]);
    }
  }

  /** The pivot's variables and those of its cliques, which the new clique absorbs. */
  private formClique(pivot: number): number[] {
    const { adjacent, weight, members, metBy } = this;
    const clique: number[] = [];
    let total = 0;
    metBy[pivot] = pivot;
    for (let e = this.start[pivot]; e < this.end[pivot]; e++) {
      const u = adjacent[e];
      if (weight[u] === 0) continue;
      const absorbed = members[u];
      for (let i = 0; i < (absorbed ? absorbed.length : 1); i++) {
        const v = absorbed ? absorbed[i] : u;
        if (metBy[v] === pivot || weight[v] === 0) continue;
        metBy[v] = pivot;
        total += weight[v];
        clique.push(v);
      }
      if (absorbed) weight[u] = 0;
      members[u] = undefined;
    }
    weight[pivot] = total;
    return (members[pivot] = clique);
  }

  private measureCliques(pivot: number, clique: number[]): void {
    const { adjacent, weight, members, metBy, outside } = this;
    for (const v of clique) {
      for (let e = this.start[v], end = this.end[v]; e < end; e++) {
        const u = adjacent[e];
        if (u === pivot || !members[u]) continue;
        outside[u] = (metBy[u] === pivot ? outside[u] : weight[u]) - weight[v];
        metBy[u] = pivot;
      }
    }
  }

  /** Drops the neighbours of v that the new clique covers, and adds that clique. */
  private prune(v: number, pivot: number): void {
    const { adjacent, weight, members, metBy, outside } = this;
    let kept = this.start[v];
    let degree = 0;
    let checksum = 0;
    for (let e = kept, end = this.end[v]; e < end; e++) {
      const u = adjacent[e];
      if (u === pivot || weight[u] === 0) continue;
      const beyond = members[u] ? outside[u] : metBy[u] === pivot ? 0 : weight[u];
      if (beyond === 0) continue;
      degree += beyond;
      checksum = (checksum + Math.imul(u + 1, u + 0x9e3779b)) | 0;
      adjacent[kept++] = u;
    }
    adjacent[kept] = pivot;
    this.end[v] = kept + 1;
    outside[v] = degree;
    this.checksum[v] = checksum & 0x3fffffff;
  }

  private mergeTwins(clique: number[]): void {
    const { weight, twin, checksum } = this;
    const seen = new Map<number, number>();
    for (const v of clique) {
      if (v >= this.eliminable) continue;
      const u = seen.get(checksum[v]);
      if (u === undefined) seen.set(checksum[v], v);
      else if (this.sameNeighbours(u, v)) {
        weight[u] += weight[v];
        weight[v] = 0;
        [twin[u], twin[v]] = [twin[v], twin[u]];
        this.queue.remove(v);
      }
    }
  }

  private sameNeighbours(u: number, v: number): boolean {
    const { adjacent, start, end } = this;
    if (end[u] - start[u] !== end[v] - start[v]) return false;
    for (let e = start[u]; e < end[u]; e++) {
      let f = start[v];
      while (f < end[v] && adjacent[f] !== adjacent[e]) f++;
      if (f === end[v]) return false;
    }
    return true;
  }
}

/**
 * Orders the first `eliminable` vertices greedily, by approximate degree less the fill that exists
 * already. The other vertices count in the degrees, and come later.
 */
export function minimumDegree(graph: Graph, eliminable: number = graph.size): Int32Array {
  const quotient = new QuotientGraph(graph, eliminable);
  while (quotient.queue.length > 0) quotient.eliminate(quotient.queue.pop());
  return Int32Array.from(quotient.order);
}
