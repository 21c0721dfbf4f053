import type { Job, Team } from '../threads/team.ts';
import { type Arena, ARENA_DOUBLES } from './arena.ts';

const PAGE_INTEGERS = 1024;
const TASK_DOUBLES = 2 ** 18;

export const touchPages: Job<undefined> = {
  name: 'touch pages',
  run(_, task, { arena: { integers } }) {
    const end = 2 * TASK_DOUBLES * (task + 1);
    // Adding nothing, atomically, cannot disturb another thread's writing.
    for (let i = 2 * TASK_DOUBLES * task; i < end; i += PAGE_INTEGERS) Atomics.add(integers, i, 0);
  },
};

/**
 * While the caller plans alone, has the workers pay for the first touch of the `doubles` that the
 * arena is sure to need. Nothing is sure where they come near the `spare` bytes.
 */
export function touchAhead(arena: Arena, team: Team, doubles: number, spare: number): void {
  if (team.size === 1 || doubles > ARENA_DOUBLES * 0.7 || 8 * doubles > spare / 4) return;
  arena.growTo(doubles);
  team.offer(touchPages, undefined, Math.floor(doubles / TASK_DOUBLES));
}
