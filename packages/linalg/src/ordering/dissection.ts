import { sharedIntegers } from '../kernels/arena.ts';
import { randomStream } from '../random.ts';
import type { Job, Team } from '../threads/team.ts';
import { type Graph, sharedCopy, subgraph } from './graph.ts';
import { minimumDegree } from './minimum-degree.ts';
import { separate } from './separator.ts';

/** Parts of this many vertices or fewer are left to minimum degree. */
export const LEAF_SIZE = +(process.env.LE ?? 120);

/** A range of places in the order. */
type Part = [from: number, to: number];

interface Round {
  graph: Graph;
  order: Int32Array;
  parts: Part[];
  /** Where to leave the sizes of each part's two halves. Absent, each is dissected to the end. */
  halves?: Int32Array;
}

/** Orders the vertices by minimum degree, with the separators around them in view. */
function orderLeaf(graph: Graph, vertices: Int32Array, place: Int32Array): void {
  const { start, adjacent } = graph;
  const seen = Array.from(vertices);
  for (const v of vertices) place[v] = 0;
  for (const v of vertices) {
    for (let e = start[v]; e < start[v + 1]; e++) {
      if (place[adjacent[e]] < 0) place[adjacent[e]] = seen.push(adjacent[e]);
    }
  }
  const order = minimumDegree(subgraph(graph, Int32Array.from(seen), place), vertices.length);
  for (let i = 0; i < order.length; i++) vertices[i] = seen[order[i]];
}

/**
 * Rearranges a part into one side, the other side and their separator, and gives the sizes of the
 * sides. A part that is small, or has no separator, gets its final order and no sides.
 */
function bisect({ graph, order }: Round, [from, to]: Part, place: Int32Array): [number, number] {
  const vertices = order.subarray(from, to);
  if (vertices.length > LEAF_SIZE) {
    const side = separate(subgraph(graph, vertices, place), randomStream(from + to));
    const sizes = [0, 0, 0];
    for (let i = 0; i < side.length; i++) sizes[side[i]]++;
    if (sizes[0] > 0 && sizes[1] > 0) {
      const next = [0, sizes[0], sizes[0] + sizes[1]];
      const before = vertices.slice();
      for (let i = 0; i < side.length; i++) vertices[next[side[i]]++] = before[i];
      return [sizes[0], sizes[1]];
    }
  }
  orderLeaf(graph, vertices, place);
  return [0, 0];
}

function halvesOf([from]: Part, first: number, second: number): Part[] {
  const middle = from + first;
  return first === 0
    ? []
    : [
        [from, middle],
        [middle, middle + second],
      ];
}

export const dissectParts: Job<Round> = {
  name: 'dissect',
  run(round, task, { board }) {
    const place = new Int32Array(round.graph.size).fill(-1);
    const pending = [round.parts[task]];
    for (let part; (part = pending.pop()); board.pulse()) {
      const sizes = bisect(round, part, place);
      if (round.halves) round.halves.set(sizes, 2 * task);
      else pending.push(...halvesOf(part, ...sizes));
    }
  },
};

/** Nested dissection: each separator comes after the two sides that it parts. */
export function nestedDissection({ size, start, adjacent, weight }: Graph, team: Team): Int32Array {
  const graph = {
    size,
    start: sharedCopy(start),
    adjacent: sharedCopy(adjacent),
    weight: sharedCopy(weight),
  };
  const order = sharedIntegers(size);
  for (let v = 0; v < size; v++) order[v] = v;
  let parts: Part[] = [[0, size]];
  while (parts.length > 0 && parts.length < 4 * team.size) {
    const halves = sharedIntegers(2 * parts.length);
    team.run(dissectParts, { graph, order, parts, halves }, parts.length);
    parts = parts.flatMap((part, i) => halvesOf(part, halves[2 * i], halves[2 * i + 1]));
  }
  parts.sort((a, b) => b[1] - b[0] - (a[1] - a[0]));
  team.run(dissectParts, { graph, order, parts }, parts.length);
  return order;
}
