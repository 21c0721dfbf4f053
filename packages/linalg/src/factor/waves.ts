import type { Arena } from '../kernels/arena.ts';
import type { Structure } from './fronts.ts';
import type { Stage } from './schedule.ts';

/**
 * Parts of the tree that a substitution can take at the same time. Going forward, each part sums
 * what it owes to later unknowns in slots of its own, which follow the unknowns in the block. Adding
 * the slots up after the wave keeps the order of every sum fixed.
 */
export interface Wave {
  parts: { first: number; last: number }[];
  /** The unknown of each slot: a list of `slotCount` integers in the arena. */
  slotRows: number;
  slotCount: number;
}

/** The subtrees, and then the top fronts by their height above the subtrees. */
function partsByWave({ fronts }: Structure, { subtrees, top }: Stage): Wave['parts'][] {
  const waves: Wave['parts'][] = [subtrees];
  const waveOf = new Map<number, number>();
  for (const f of top) {
    const wave = waveOf.get(f) ?? 1;
    (waves[wave] ??= []).push({ first: f, last: f });
    waveOf.set(fronts.parent[f], Math.max(wave + 1, waveOf.get(fronts.parent[f]) ?? 0));
  }
  return waves;
}

/** Gives the waves, and for each row of each front the unknown or slot that it sums into. */
export function planWaves(
  structure: Structure,
  stage: Stage,
  arena: Arena,
): { waves: Wave[]; slots: number } {
  const { fronts, rows, original } = structure;
  const slots = arena.storeIntegers(rows);
  const slotOfRow = arena.integers.subarray(slots, slots + rows.length);
  const slotOf = new Int32Array(original.length);
  const owner = new Int32Array(original.length).fill(-1);
  const waves = partsByWave(structure, stage).map((parts) => {
    const slotRows: number[] = [];
    for (const { first, last } of parts.length > 1 ? parts : []) {
      const outside = fronts.firstPivot[last + 1];
      for (let e = fronts.rowStart[first], end = fronts.rowStart[last + 1]; e < end; e++) {
        const row = rows[e];
        if (row < outside) continue;
        if (owner[row] !== first) slotOf[row] = original.length + slotRows.push(row) - 1;
        owner[row] = first;
        slotOfRow[e] = slotOf[row];
      }
    }
    return { parts, slotRows: arena.storeIntegers(slotRows), slotCount: slotRows.length };
  });
  return { waves, slots };
}
