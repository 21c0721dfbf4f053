/** An undirected graph in compressed rows. No node is its own neighbour. */
export interface Graph {
  readonly size: number;
  /** The neighbours of node i are `neighbours[starts[i]]` up to `neighbours[starts[i + 1]]`. */
  readonly starts: Int32Array;
  readonly neighbours: Int32Array;
}

/** The nodes in their new sequence: `order[k]` comes k-th. */
export type Order = Int32Array;

/** Sets of nodes that are all joined to one another, stored end to end. */
export class Cliques {
  readonly nodes: number[] = [];
  readonly starts = [0];

  /** Makes a clique of the nodes pushed since the last. */
  close(): void {
    this.starts.push(this.nodes.length);
  }

  add(nodes: Iterable<number>): void {
    for (const node of nodes) this.nodes.push(node);
    this.close();
  }
}

export function degree({ starts }: Graph, node: number): number {
  return starts[node + 1] - starts[node];
}

export function neighboursOf({ starts, neighbours }: Graph, node: number): Int32Array {
  return neighbours.subarray(starts[node], starts[node + 1]);
}

export function identity(size: number): Order {
  return new Int32Array(size).map((_, index) => index);
}

/** The cliques of each node, in compressed rows. */
function memberships(size: number, { nodes, starts }: Cliques): [Int32Array, Int32Array] {
  const firsts = new Int32Array(size + 1);
  for (const node of nodes) firsts[node]++;
  for (let node = 0; node < size; node++) firsts[node + 1] += firsts[node];
  const members = new Int32Array(nodes.length);
  for (let clique = starts.length - 2; clique >= 0; clique--) {
    for (let at = starts[clique]; at < starts[clique + 1]; at++)
      members[--firsts[nodes[at]]] = clique;
  }
  return [firsts, members];
}

export function graphOf(size: number, cliques: Cliques): Graph {
  const [firsts, members] = memberships(size, cliques);
  const starts = new Int32Array(size + 1);
  const lastSeenBy = new Int32Array(size).fill(-1);
  const neighbours: number[] = [];
  for (let node = 0; node < size; node++) {
    lastSeenBy[node] = node;
    for (let member = firsts[node]; member < firsts[node + 1]; member++) {
      const clique = members[member];
      for (let at = cliques.starts[clique]; at < cliques.starts[clique + 1]; at++) {
        const other = cliques.nodes[at];
        if (lastSeenBy[other] !== node) neighbours.push(other);
        lastSeenBy[other] = node;
      }
    }
    starts[node + 1] = neighbours.length;
  }
  return { size, starts, neighbours: Int32Array.from(neighbours) };
}

/** The graph among these nodes, in which `nodes[k]` is node k. */
export function subgraph(
  graph: Graph,
  nodes: Int32Array,
  scratch = new Int32Array(graph.size),
): Graph {
  let most = 0;
  nodes.forEach((node, index) => {
    scratch[node] = index + 1;
    most += degree(graph, node);
  });
  const [starts, neighbours] = [new Int32Array(nodes.length + 1), new Int32Array(most)];
  let count = 0;
  nodes.forEach((node, index) => {
    for (let at = graph.starts[node]; at < graph.starts[node + 1]; at++) {
      const other = scratch[graph.neighbours[at]];
      if (other > 0) neighbours[count++] = other - 1;
    }
    starts[index + 1] = count;
  });
  for (const node of nodes) scratch[node] = 0;
  return { size: nodes.length, starts, neighbours: neighbours.subarray(0, count) };
}

/** The connected parts among the nodes that are not marked in `done`, each in rising order. */
export function connectedParts(
  { size, starts, neighbours }: Graph,
  done = new Uint8Array(size),
): Int32Array[] {
  const queue = new Int32Array(size);
  const parts = [];
  for (let root = 0, count = 0; root < size; root++) {
    if (done[root]) continue;
    const first = count;
    done[(queue[count++] = root)] = 1;
    for (let next = first; next < count; next++) {
      for (let at = starts[queue[next]]; at < starts[queue[next] + 1]; at++) {
        if (!done[neighbours[at]]) done[(queue[count++] = neighbours[at])] = 1;
      }
    }
    parts.push(queue.subarray(first, count).sort());
  }
  return parts;
}
