import { eliminationCost } from '../ordering/elimination-tree.ts';
import { type Fronts, heightOf, pivotsOf } from './fronts.ts';

/** The fronts from `first` to `last`: whole subtrees, which one thread does alone. */
export interface Subtree {
  first: number;
  last: number;
  cost: number;
}

/** Threads take the subtrees side by side, dearest first, and then share each of the top fronts. */
export interface Stage {
  subtrees: Subtree[];
  top: number[];
}

/** Work below this is not worth dividing. */
const SMALLEST_COST = 2e7;

/** The time of a front, in operations; moving an entry costs many. */
export function frontCost(fronts: Fronts, f: number): number {
  const height = heightOf(fronts, f);
  return eliminationCost(height, pivotsOf(fronts, f)) + 30 * height ** 2 + 20_000;
}

/** Cuts the tree into subtrees of no more than `share` of the work. Both lists are in postorder. */
function cutTree(fronts: Fronts, share: number): Stage {
  const { count, parent, firstChild } = fronts;
  const below = new Float64Array(count);
  const first = new Int32Array(count);
  let cost = 0;
  for (let f = 0; f < count; f++) {
    below[f] += frontCost(fronts, f);
    first[f] = firstChild[f] < 0 ? f : first[firstChild[f]];
    if (parent[f] < 0) cost += below[f];
    else below[parent[f]] += below[f];
  }

  const limit = Math.max(SMALLEST_COST, share * cost);
  const subtrees: Subtree[] = [];
  const top: number[] = [];
  for (let f = 0; f < count; f++) {
    if (below[f] > limit) top.push(f);
    else if (parent[f] < 0 || below[parent[f]] > limit) {
      // Small neighbours make one task.
      const previous = subtrees.at(-1);
      if (previous?.last === first[f] - 1 && previous.cost + below[f] < limit / 4) {
        previous.last = f;
        previous.cost += below[f];
      } else subtrees.push({ first: first[f], last: f, cost: below[f] });
    }
  }
  return { subtrees, top };
}

function dearestFirst({ subtrees, top }: Stage): Stage {
  return { subtrees: subtrees.toSorted((a, b) => b.cost - a.cost), top };
}

/** The quickest schedule, but the updates of all its subtrees are held at once. */
export function singleStage(fronts: Fronts): Stage {
  return dearestFirst(cutTree(fronts, 1 / 32));
}

/** A schedule that keeps close to postorder, and so holds few updates at a time. */
export function frugalStages(fronts: Fronts, threads: number): Stage[] {
  const { subtrees, top } = cutTree(fronts, 1 / 2000);
  const stages: Stage[] = [];
  const perStage = 4 * threads;
  for (let i = 0, done = 0; i < subtrees.length || done < top.length; i += perStage) {
    const next = subtrees[i + perStage]?.first ?? Infinity;
    const from = done;
    while (top[done] < next) done++;
    stages.push(
      dearestFirst({ subtrees: subtrees.slice(i, i + perStage), top: top.slice(from, done) }),
    );
  }
  return stages;
}
