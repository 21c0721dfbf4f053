/**
 * Forward and backward substitution on a block: `lanes` vectors, a multiple of four, interleaved so
 * that the values of one unknown lie together. It has the plan's `blockRows`.
 */
import type { Arena } from '../kernels/arena.ts';
import type { Job, Seat, Team } from '../threads/team.ts';
import { heightOf, pivotsOf } from './fronts.ts';
import { PANEL, panelCount, panelOffset } from './panels.ts';
import type { Plan } from './plan.ts';
import { loadPanel } from './store.ts';
import type { Wave } from './waves.ts';

interface Sweep {
  plan: Plan;
  block: number;
  lanes: number;
  forward: boolean;
  parts: Wave['parts'];
}

interface Factored {
  plan: Plan;
  waves: Wave[];
  arena: Arena;
  team: Team;
}

/** A block that any solve may use, until the next factorisation. */
export function spareBlock({ sweeps, threads, sweepSize }: Plan): number {
  return sweeps + threads * sweepSize;
}

function sweepPanel(
  { plan, block, lanes, forward }: Sweep,
  f: number,
  p: number,
  { arena, thread }: Seat,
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

export const sweepParts: Job<Sweep> = {
  name: 'sweep',
  run(sweep, task, seat) {
    const { first, last } = sweep.parts[task];
    for (let i = 0; i <= last - first; i++) {
      const f = sweep.forward ? first + i : last - i;
      const panels = panelCount(pivotsOf(sweep.plan.fronts, f));
      for (let p = 0; p < panels; p++)
        sweepPanel(sweep, f, sweep.forward ? p : panels - 1 - p, seat);
    }
  },
};

/** x ← S L⁻¹ x. */
export function sweepForward(
  { plan, waves, arena, team }: Factored,
  block: number,
  lanes: number,
): void {
  const slots = block + plan.size * lanes;
  for (const { parts, slotRows, slotCount } of waves) {
    arena.kernels.clear(slots, slotCount * lanes);
    team.run(sweepParts, { plan, block, lanes, parts, forward: true }, parts.length);
    arena.kernels.scatter(lanes, slotCount, slots, slotRows, block);
  }
}

/** x ← L⁻ᵀ x. */
export function sweepBackward({ plan, waves, team }: Factored, block: number, lanes: number): void {
  for (const { parts } of waves.toReversed()) {
    team.run(sweepParts, { plan, block, lanes, parts, forward: false }, parts.length);
  }
}
