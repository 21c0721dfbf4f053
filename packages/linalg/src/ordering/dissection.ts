import { sharedIntegers } from '../kernels/arena.ts';
import type { Job, Team } from '../threads/team.ts';
import type { Compiled } from '../wasm.ts';
import { type Graph, sharedCopy } from './graph.ts';
import { Steps } from './steps.ts';

/** Parts of this many vertices or fewer are left to minimum degree. */
export const LEAF_SIZE = 120;

/** A range of places in the order. */
type Part = [from: number, to: number];

interface Round {
  module: Compiled;
  graph: Graph;
  order: Int32Array;
  parts: Part[];
  /** Where to leave the sizes of each part's two sides. Absent, each is dissected to the end. */
  sizes?: Int32Array;
}

/** Gives the sizes of a part's sides. A part that is small or has no separator is finished instead. */
function divide(steps: Steps, [from, to]: Part): [number, number] {
  if (to - from > LEAF_SIZE) {
    steps.run.bisect(from, to);
    const [first, second] = steps.sizes;
    if (first > 0 && second > 0) return [first, second];
  }
  steps.run.orderByDegree(from, to);
  return [0, 0];
}

function sidesOf([from]: Part, first: number, second: number): Part[] {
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
  run({ module, graph, order, parts, sizes }, task, { board, desk }) {
    const steps = (desk.steps ??= new Steps(module, graph));
    const [from, to] = parts[task];
    steps.order.set(order.subarray(from, to), from);
    const pending = [parts[task]];
    for (let part; (part = pending.pop()); board.pulse()) {
      const sides = divide(steps, part);
      if (sizes) sizes.set(sides, 2 * task);
      else pending.push(...sidesOf(part, ...sides));
    }
    order.set(steps.order.subarray(from, to), from);
  },
};

/** Reorders the first `count` vertices so that each separator follows the two sides that it parts. */
export function nestedDissection(
  module: Compiled,
  graph: Graph,
  given: Int32Array,
  count: number,
  team: Team,
): Int32Array {
  const order = sharedCopy(given);
  let parts: Part[] = [[0, count]];
  while (parts.length > 0 && parts.length < 4 * team.size) {
    const sizes = sharedIntegers(2 * parts.length);
    team.run(dissectParts, { module, graph, order, parts, sizes }, parts.length);
    parts = parts.flatMap((part, i) => sidesOf(part, sizes[2 * i], sizes[2 * i + 1]));
  }
  parts.sort((a, b) => b[1] - b[0] - (a[1] - a[0]));
  team.run(dissectParts, { module, graph, order, parts }, parts.length);
  return order;
}
