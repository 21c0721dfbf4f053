import { eliminationCost } from '../ordering/elimination-tree.ts';
import { type Fronts, heightOf, pivotsOf } from './fronts.ts';

/** The fronts from `first` to `last`: whole subtrees, which one thread does alone. */
export interface Subtree {
  first: number;
  last: number;
  cost: number;
}

export interface Schedule {
  /** Dearest first. */
  subtrees: Subtree[];
  /** The fronts above them, in postorder. All threads share each of these. */
  top: number[];
  cost: number;
}

/** No subtree has more of the work. It is the same for any number of threads, so the sums are. */
const LARGEST_SHARE = 1 / 32;
/** Work below this is not worth dividing. */
const SMALLEST_COST = 2e7;

/** The time of a front, in operations; moving an entry costs many. */
export function frontCost(fronts: Fronts, f: number): number {
  const height = heightOf(fronts, f);
  return eliminationCost(height, pivotsOf(fronts, f)) + 30 * height ** 2 + 20_000;
}

export function scheduleFronts(fronts: Fronts): Schedule {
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

  const limit = Math.max(SMALLEST_COST, LARGEST_SHARE * cost);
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
  return { subtrees: subtrees.sort((a, b) => b.cost - a.cost), top, cost };
}
