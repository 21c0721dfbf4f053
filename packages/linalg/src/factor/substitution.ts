/**
 * Forward and backward substitution on a block: `lanes` vectors, a multiple of four, interleaved so
 * that the values of one unknown lie together.
 */
import type { Arena } from '../kernels/arena.ts';
import type { Job, Team } from '../threads/team.ts';
import { heightOf, pivotsOf } from './fronts.ts';
import { PANEL, panelCount, panelOffset } from './panels.ts';
import type { Plan } from './plan.ts';
import { loadPanel } from './store.ts';

export interface Sweep {
  plan: Plan;
  /** It has room for the plan's slots after its unknowns. */
  block: number;
  lanes: number;
}

/** A block that any solve may use, until the next factorisation. */
export function spareBlock({ sweeps, threads, sweepSize }: Plan): number {
  return sweeps + threads * sweepSize;
}

function sweepPanel(
  { plan, block, lanes }: Sweep,
  f: number,
  p: number,
  forward: boolean,
  arena: Arena,
  thread: number,
): void {
  const { fronts, layout, store } = plan;
  const { kernels, products, doubles } = arena;
  const column = p * PANEL;
  const height = heightOf(fronts, f) - column;
  const width = Math.min(PANEL, pivotsOf(fronts, f) - column);
  const below = height - width;
  const rowsBelow = fronts.rowStart[f] + column + width;
  const first = fronts.firstPivot[f] + column;
  const x = block + first * lanes;
  const gathered = plan.sweeps + thread * plan.sweepSize;
  const position = layout.factorAt[f] + panelOffset(height + column, p);
  const l = loadPanel(store, position, height * width, arena, gathered + plan.tallest * lanes);
  if (forward) {
    kernels.forward(lanes, width, l, height, x);
    kernels.clear(gathered, below * lanes);
    products.spread(lanes, below, width, -1, x, l + width, height, gathered);
    kernels.scatter(lanes, below, gathered, plan.slots + rowsBelow, block);
    for (let j = 0; j < width; j++) {
      if (doubles[plan.pivots + first + j] >= 0) continue;
      for (let i = x + j * lanes; i < x + (j + 1) * lanes; i++) doubles[i] = -doubles[i];
    }
  } else {
    kernels.gather(lanes, below, block, plan.rows + rowsBelow, gathered);
    products.collect(lanes, below, width, -1, gathered, l + width, height, x);
    kernels.backward(lanes, width, l, height, x);
  }
}

function sweepFront(sweep: Sweep, f: number, forward: boolean, arena: Arena, thread: number): void {
  const panels = panelCount(pivotsOf(sweep.plan.fronts, f));
  for (let p = 0; p < panels; p++)
    sweepPanel(sweep, f, forward ? p : panels - 1 - p, forward, arena, thread);
}

export const sweepSubtrees: Job<Sweep & { forward: boolean }> = {
  name: 'sweep subtrees',
  run(sweep, task, { arena, thread }) {
    const { first, last } = sweep.plan.schedule.subtrees[task];
    for (let i = 0; i <= last - first; i++) {
      sweepFront(sweep, sweep.forward ? first + i : last - i, sweep.forward, arena, thread);
    }
  },
};

/** x ← S L⁻¹ x. Subtrees sum into slots of their own, so the order of the sums is fixed. */
export function sweepForward(sweep: Sweep, arena: Arena, team: Team): void {
  const { plan, block, lanes } = sweep;
  const slots = block + plan.size * lanes;
  arena.kernels.clear(slots, plan.slotCount * lanes);
  team.run(sweepSubtrees, { ...sweep, forward: true }, plan.schedule.subtrees.length);
  arena.kernels.scatter(lanes, plan.slotCount, slots, plan.slotRows, block);
  for (const f of plan.schedule.top) sweepFront(sweep, f, true, arena, 0);
}

/** x ← L⁻ᵀ x. */
export function sweepBackward(sweep: Sweep, arena: Arena, team: Team): void {
  const { subtrees, top } = sweep.plan.schedule;
  for (const f of top.toReversed()) sweepFront(sweep, f, false, arena, 0);
  team.run(sweepSubtrees, { ...sweep, forward: false }, subtrees.length);
}
